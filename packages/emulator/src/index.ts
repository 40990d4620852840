export { createRandom, fillWithGarbage, type Random } from './random.js';
