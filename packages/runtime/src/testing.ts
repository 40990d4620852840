export type { KeyStep } from './headless/key-script.js';
export { renderTest, type TestOptions, type TestScreen } from './headless/render-test.js';
