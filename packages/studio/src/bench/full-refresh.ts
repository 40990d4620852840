import type { Module } from '@nematic/display';
import type { Cost } from '../server/views.js';
import { type BusName, cycleNs } from './bus-speeds.js';

/** The writes that set addresses while a whole screen is sent. */
function addressWrites({ controller, cells, chips, height }: Module): number {
  const pages = Math.ceil(height / 8);
  // An address for each row.
  if (cells) return cells.rows;
  // A page and a column for each page of each chip.
  if (controller === 'ks0108') return chips * pages * 2;
  // CSRW, two bytes of address, and MWRITE.
  if (controller === 's1d13700') return 4;
  // Two addresses for each pair of rows.
  if (controller === 'st7920') return height;
  // A page and the two halves of a column.
  return pages * 3;
}

/** What it costs to send every dot or cell again, as a library without a copy of the controller's RAM does. */
export function fullRefresh(module: Module, bus: BusName): Cost {
  const { cells, width, height, chips, settings } = module;
  const bytes = addressWrites(module) + (cells ? cells.columns * cells.rows : Math.ceil((width * height) / 8));
  const strobes = Number(settings.busWidth) === 4 ? 2 : 1;
  const cycleUs = cycleNs(module, bus) / 1000;
  // One chip is written while the others are busy.
  const waitUs = Number(settings.waitUs ?? 0) / chips;
  return { writes: bytes * strobes, busUs: bytes * ((strobes - 1) * cycleUs + Math.max(cycleUs, waitUs)) };
}
