import type { Module } from '@nematic/display';
import type { Bitmap } from '@nematic/graphics';
import { type Session, shownText } from '@nematic/runtime/host';
import { glassGeometry } from '../glass/geometry.js';
import type { PanelSetup, PanelView, PictureView } from '../server/views.js';
import { fullRefresh } from './full-refresh.js';
import type { Probe } from './probe.js';

const MAX_BOXES = 1000;

export function panelSetup(id: number, module: Module, rotate: number, wired: boolean): PanelSetup {
  const { name, description, glass, connector = [] } = module;
  const { width, height, left, top } = glassGeometry(module);
  return {
    id,
    name,
    description,
    glass,
    width,
    height,
    lefts: Array.from({ length: module.width }, (_, x) => left(x)),
    tops: Array.from({ length: module.height }, (_, y) => top(y)),
    cells: module.cells !== undefined,
    touch: module.touch === true,
    pins: connector,
    rotate,
    wired,
  };
}

export function panelView(id: number, module: Module, session: Session, probe: Probe): PanelView {
  const { emulator, backlight } = probe.panel;
  const usualContrast = Number(module.settings.contrast);
  return {
    ...probe.log.traffic,
    id,
    picture: pictureView(probe.panel.picture()),
    lit: backlight,
    drive: emulator.contrast !== undefined && usualContrast > 0 ? emulator.contrast / usualContrast : 1,
    text: shownText(session, emulator),
    rewritten: pictureView(probe.rewritten),
    boxes: session.root.boxes().slice(0, MAX_BOXES),
    planes: (emulator.planes?.() ?? []).map(({ name, picture }) => ({ name, picture: pictureView(picture) })),
    chips: module.chips,
    fullRefresh: fullRefresh(module, probe.bus),
    healed: probe.healed,
  };
}

function pictureView({ width, height, data }: Bitmap): PictureView {
  return { width, height, data: Buffer.from(data).toString('base64') };
}
