import type { Key } from '@nematic/renderer';

/** The keys that raise and lower a value. */
export const TURN: Partial<Record<Key, 1 | -1>> = { up: 1, cw: 1, down: -1, ccw: -1 };

/** The keys that go along a line. In an editor of one field they raise and lower too. */
export const SIDEWAYS: Partial<Record<Key, 1 | -1>> = { right: 1, left: -1 };
