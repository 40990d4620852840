import type { Plugin } from 'esbuild';

/** The promise that a built program awaits before it renders. */
export const YOGA_LOADED = "globalThis[Symbol.for('nematic.yoga')]";

/** Replaces the files of React and Yoga that would build, and then fail on the device. */
export const replacedFiles: Plugin = {
  name: 'replaced-files',
  setup({ onLoad }) {
    // A tsconfig may ask for this, which React's production build leaves empty.
    onLoad({ filter: /[\\/]react[\\/]jsx-dev-runtime\.js$/ }, () => ({
      contents: "export { Fragment, jsx as jsxDEV } from './jsx-runtime.js';",
    }));
    // Yoga has a top-level await, which no CommonJS file between it and the app could wait for.
    onLoad({ filter: /[\\/]yoga-layout[\\/]dist[\\/]src[\\/]index\.js$/ }, () => ({
      contents: `import { loadYoga } from './load.js';
        let Yoga;
        ${YOGA_LOADED} = loadYoga().then((loaded) => { Yoga = loaded; });
        export * from './load.js';
        export { Yoga as default };`,
    }));
  },
};
