import { NematicError } from '@nematic/graphics';
import { type Context, createContext, useContext } from 'react';
import type { ControlStack } from './controls.js';
import type { Router } from './input/router.js';
import type { Scope } from './input/scope.js';
import type { Stage } from './stage.js';

/** The parts of one display that components reach. It never changes, so it causes no render. */
export interface Host {
  readonly stage: Stage;
  readonly router: Router;
  readonly controls: ControlStack;
}

export const HostContext: Context<Host | undefined> = createContext<Host | undefined>(undefined);
export const ScopeContext: Context<Scope> = createContext<Scope>({ parent: undefined, active: true });

export function useHost(): Host {
  const host = useContext(HostContext);
  if (host) return host;
  throw new NematicError('This component works only on a display. Start the app with render() or "nematic run".');
}
