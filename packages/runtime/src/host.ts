// What the command line and the browser emulator build on. It is not part of `nematic`.
export { beforeStop } from './before-stop.js';
export { connectWiring } from './connect-wiring.js';
export { pressEvents } from './device-events.js';
export { HeadlessRun } from './headless/headless-run.js';
export { type Action, parseStep } from './headless/key-script.js';
export { printable, reportError, reportMessage } from './report.js';
export { type ModuleOptions, resolveModule } from './resolve-module.js';
export { EmulatedPanel } from './session/emulated-panel.js';
export type { Output } from './session/output.js';
export { Session } from './session/session.js';
export { settle } from './session/settle.js';
export { shownText } from './session/shown-text.js';
export { copySettings } from './settings-file/find-store.js';
export { plainScreen } from './terminal/plain-screen.js';
