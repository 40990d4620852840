export * from './indicators/index.js';
export * from './menu/index.js';
export * from './screens/index.js';
