import { type DeviceEvent, NematicError } from '@nematic/display';
import type { Job } from './job.js';

export type Request =
  | { readonly type: 'open'; readonly job: Job; readonly isAgain: boolean }
  | { readonly type: 'send'; readonly packed: Uint32Array }
  | { readonly type: 'backlight'; readonly on: boolean }
  | { readonly type: 'close' };

/** Each request gets one `done`, in order. The others come at any time. */
export type Reply =
  | { readonly type: 'done'; readonly failure?: Failure }
  | { readonly type: 'input'; readonly event: DeviceEvent }
  | { readonly type: 'lost'; readonly failure: Failure };

/** An error loses its class between threads, so a NematicError crosses as its message. */
export type Failure = string | Error;

export const toFailure = (error: unknown): Failure =>
  error instanceof NematicError ? error.message : (error as Error);

export const fromFailure = (failure: Failure): Error =>
  typeof failure === 'string' ? new NematicError(failure) : failure;
