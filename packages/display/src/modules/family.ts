import type { Module } from '../module.js';

/** The modules of one controller. */
export interface Family {
  readonly controller: string;
  /** Parts that are known by their own names. */
  readonly parts: readonly Module[];
  /** The sizes to list, as `<width>x<height>`, in cells on character modules. */
  readonly sizes: readonly string[];
  /** The plain module of a size, or undefined if the controller cannot drive it. */
  sized(width: number, height: number): Module | undefined;
}
