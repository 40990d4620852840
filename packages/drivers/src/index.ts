export { createDriver } from './controllers.js';
