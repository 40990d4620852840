import { NematicError } from '@nematic/graphics';
import { type Context, createContext, useContext, useMemo } from 'react';
import { usePerDisplay } from './use-per-display.js';
import type { Roster } from './use-roster.js';

/** Moves between the screens of a `Navigator`. The functions never change. */
export interface Navigation {
  /** Opens a screen over the present one. If it is open already, goes back to it. */
  push(name: string): void;
  /** Closes the present screen, unless it is the only one. */
  pop(): void;
  /** Opens a screen in place of the present one. */
  replace(name: string): void;
  /** Closes every screen but the home screen, and answers no to any open question. */
  home(): void;
}

export interface NavigatorState {
  readonly navigation: Navigation;
  readonly roster: Roster;
  /** The names of the open screens, the visible one last. */
  readonly stack: readonly string[];
}

export const NavigatorContext: Context<NavigatorState | undefined> = createContext<NavigatorState | undefined>(
  undefined,
);

const noNavigators = (): Set<Navigation> => new Set();

/** The navigators that are in view and inside no other. */
export function useOutermost(): Set<Navigation> {
  return usePerDisplay(noNavigators);
}

/** Controls the `Navigator` around the component or, with none around it, the outermost one on the display. */
export function useNavigation(): Navigation {
  const around = useContext(NavigatorContext)?.navigation;
  const outermost = useOutermost();
  return useMemo(() => {
    const find = (): Navigation => {
      const [found] = outermost;
      if (found) return found;
      throw new NematicError('useNavigation() found no <Navigator> on the display. Put your screens inside one.');
    };
    return (
      around ?? {
        push: (name) => find().push(name),
        pop: () => find().pop(),
        replace: (name) => find().replace(name),
        home: () => find().home(),
      }
    );
  }, [around, outermost]);
}
