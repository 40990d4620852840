/** @import { PanelSetup } from '../../src/server/views.js' */
import { mountedSize } from './glass-transform.js';

/** The board and the bezel take this many rims across and down, as panel.css lays them out. */
const RIMS_ACROSS = 4.5;
const RIMS_DOWN = 6.5;
const CAPTION = { width: 190, height: 38 };
const GAP = { across: 28, down: 18 };
/** Pitches in CSS pixels. A character module's dots are larger than a graphic one's, as on the real things. */
const LARGEST_PITCH = 7;
const SMALLEST_PITCH = 2;
const CELL_SCALE = 1.25;

/**
 * The largest dots at which all panels fit the room. If none do, the room scrolls.
 * @param {readonly PanelSetup[]} panels
 * @param {{ width: number, height: number }} room
 */
export function fitPanels(panels, room) {
  const rim = room.width < 520 ? 7 : panels.length > 1 ? 9 : 13;
  for (let pitch = LARGEST_PITCH; ; pitch -= 0.125) {
    const pitches = panels.map((panel) => pitchOf(panel, pitch, room.width - RIMS_ACROSS * rim));
    const sizes = panels.map((panel, at) => {
      const { width, height } = mountedSize(panel);
      const scale = pitches[at] / devicePixelRatio;
      return {
        width: Math.max(CAPTION.width, width * scale + RIMS_ACROSS * rim),
        height: height * scale + RIMS_DOWN * rim + CAPTION.height,
      };
    });
    if (pitch <= SMALLEST_PITCH || wrappedHeight(sizes, room.width) <= room.height) return { pitches, rim };
  }
}

/**
 * In the screen's own pixels. Whole ones keep the grid of gaps even, wherever there is room to see it.
 * @param {PanelSetup} panel
 * @param {number} pitch
 * @param {number} maxWidth
 */
function pitchOf(panel, pitch, maxWidth) {
  const scale = panel.cells ? CELL_SCALE : panel.tops.length > 128 ? 0.5 : 1;
  const pixels = Math.min(pitch * scale, maxWidth / mountedSize(panel).width) * devicePixelRatio;
  return pixels >= 2 ? Math.floor(pixels) : Math.max(0.25, pixels);
}

/**
 * @param {{ width: number, height: number }[]} sizes
 * @param {number} roomWidth
 */
function wrappedHeight(sizes, roomWidth) {
  let [x, top, bottom] = [0, 0, 0];
  for (const { width, height } of sizes) {
    if (x > 0 && x + width > roomWidth) [x, top] = [0, bottom + GAP.down];
    x += width + GAP.across;
    bottom = Math.max(bottom, top + height);
  }
  return bottom;
}
