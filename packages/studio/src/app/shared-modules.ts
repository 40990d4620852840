import type { Plugin } from 'esbuild';

/** An app must use the very copies of these that the command itself runs, whatever is installed beside it. */
const SHARED: Readonly<Record<string, () => Promise<object>>> = {
  nematic: () => import('@nematic/runtime'),
  'nematic/driver': () => import('@nematic/runtime/driver'),
  react: () => import('react'),
  'react/jsx-runtime': () => import('react/jsx-runtime'),
  'react/jsx-dev-runtime': async () => {
    // A tsconfig may ask for this, which React's production build leaves empty.
    const { Fragment, jsxDEV } = await import('react/jsx-dev-runtime');
    return { Fragment, jsxDEV: jsxDEV ?? (await import('react/jsx-runtime')).jsx };
  },
};

/** Serves those modules to a bundle through a global, each with its own list of exports, so that a typo is caught. */
export const sharedModules: Plugin = {
  name: 'shared-modules',
  setup(build) {
    build.onResolve({ filter: /^(nematic|react)(\/|$)/ }, ({ path }) =>
      Object.hasOwn(SHARED, path) ? { path, namespace: 'shared' } : undefined,
    );
    build.onLoad({ filter: /./, namespace: 'shared' }, async ({ path }) => {
      const exports = await SHARED[path]();
      const key = `nematic.shared:${path}`;
      Object.assign(globalThis, { [Symbol.for(key)]: exports });
      const names = Object.keys(exports).filter((name) => name !== 'default' && /^\w+$/.test(name));
      const lines = [
        `const shared = globalThis[Symbol.for('${key}')];`,
        `export const { ${names.join(', ')} } = shared;`,
      ];
      return { contents: [...lines, 'default' in exports ? 'export default shared.default;' : ''].join('\n') };
    });
  },
};
