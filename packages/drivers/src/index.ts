export { createDriver } from './controllers.js';
export { createPageDriver, type PageController } from './pages/page-driver.js';
