import { placeInApp } from '@nematic/studio';

const MINIFIED = /^Minified React error (#\d+);.*/s;

/**
 * React's production build neither spells out its own errors nor records where an element was written. An error that
 * has no position for that reason gets the app's name, and the way to learn more.
 */
export function explainProductionError(error: unknown, file: string): unknown {
  if (process.env.NODE_ENV !== 'production' || !(error instanceof Error)) return error;
  const [, number] = MINIFIED.exec(error.message) ?? [];
  const place = placeInApp(error);
  if (place && !number) return error;
  const [cause, more] = number ? [`React error ${number}.`, 'its message and line'] : [error.message, 'the line'];
  const message = `${place ? '' : `${file}: `}${cause} Run with NODE_ENV=development to see ${more}.`;
  return Object.assign(new Error(message), { stack: error.stack });
}
