import refresh from 'react-refresh/runtime';

/**
 * Lets Fast Refresh find the renderer. Call it once, with React's development build, before the renderer is first
 * imported. Without it, saving a file still updates the panel, but the app starts afresh.
 */
export function installRefresh(): void {
  refresh.injectIntoGlobalHook(globalThis as unknown as Parameters<typeof refresh.injectIntoGlobalHook>[0]);
}
