import type { HostNode } from '../tree/host-node.js';

/** A `FocusScope`: a part of the tree that input can be kept in or out of. */
export interface Scope {
  readonly parent: Scope | undefined;
  active: boolean;
}

let mounts = 0;

/** A number that grows with each call. Taken while rendering, it is higher for a child than for its parent. */
export function nextRank(): number {
  return ++mounts;
}

/** A scope that holds all input, and the box that it covers, if any. */
export interface Trap {
  readonly scope: Scope;
  readonly rank: number;
  readonly node?: HostNode;
}

/** Says which scopes input may reach. */
export class Traps {
  readonly all = new Set<Trap>();

  /** The newest trap that is active. */
  get top(): Trap | undefined {
    let top: Trap | undefined;
    for (const trap of this.all) if (isActive(trap.scope) && trap.rank > (top?.rank ?? 0)) top = trap;
    return top;
  }

  reaches(scope: Scope): boolean {
    const { top } = this;
    return isActive(scope) && (!top || isWithin(scope, top.scope));
  }
}

export function isActive(scope: Scope | undefined): boolean {
  return !scope || (scope.active && isActive(scope.parent));
}

function isWithin(scope: Scope | undefined, outer: Scope): boolean {
  return scope !== undefined && (scope === outer || isWithin(scope.parent, outer));
}
