import { NematicError } from '@nematic/graphics';
import { createContext, useContext } from 'react';
import type { Geometry } from './model/geometry.js';
import type { MenuState } from './model/menu-state.js';
import type { Page } from './model/page.js';

/** Where an item stands. It never changes, so no key renders an item through it. */
export interface Place {
  readonly menu: MenuState;
  readonly page: Page;
}

export const PlaceContext = createContext<Place | undefined>(undefined);
export const GeometryContext = createContext<Geometry | undefined>(undefined);
/** Whether submenus end in a Back row. */
export const BackRowContext = createContext(true);

export function usePlace(): Place {
  return useContext(PlaceContext) ?? refuseStray();
}

export function useGeometry(): Geometry {
  return useContext(GeometryContext) ?? refuseStray();
}

function refuseStray(): never {
  throw new NematicError('A menu item is not inside a <Menu>. Wrap it in one.');
}
