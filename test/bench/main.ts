import { parseArgs } from 'node:util';
import { measure } from './measure.js';
import { print } from './print.js';

const { json } = parseArgs({ options: { json: { type: 'boolean' } } }).values;
const figures = await measure((stage) => json || console.error(`Measuring ${stage}...`));
console.log(json ? JSON.stringify(figures) : print(figures));
