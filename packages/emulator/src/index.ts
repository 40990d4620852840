export { type CheckOptions, checkDriver } from './conformance/check-driver.js';
export { injectFault, type PanelFault, type WriteFault, withWriteFault } from './conformance/faults.js';
export { diffPictures } from './conformance/picture-diff.js';
export { createEmulator } from './controllers.js';
export { createRandom, fillWithGarbage, type Random } from './random.js';
export { parseTrace } from './trace/parse-trace.js';
export { replayTrace } from './trace/replay-trace.js';
export type { Strobe, Trace } from './trace/trace.js';
export { TraceWriter } from './trace/trace-writer.js';
