import type { Frame } from '@nematic/display';
import { Bitmap, type Rect, union } from '@nematic/graphics';
import type { Rotation } from '../display-info.js';
import type { Stage } from '../stage.js';
import { NOWHERE } from '../tree/host-node.js';
import { CellSurface } from './cell-surface.js';
import { paintNode } from './paint-node.js';
import { rotateInto, rotateRect } from './rotate.js';
import { dotSurface, type Surface } from './surface.js';

/** A picture as the app draws it, and as the module needs it. They are one bitmap unless the display is turned. */
interface Sheet {
  readonly upright: Bitmap;
  readonly turned: Bitmap;
  readonly surface: Surface;
}

/** Keeps the stage's picture up to date by painting only what is damaged. */
export class FramePainter {
  readonly #stage: Stage;
  readonly #rotation: Rotation;
  readonly #lit: Sheet;
  #dark: Sheet | undefined;

  constructor(stage: Stage, rotation: Rotation) {
    this.#stage = stage;
    this.#rotation = rotation;
    this.#lit = this.#createSheet();
  }

  paint(): Frame {
    const stage = this.#stage;
    const lit = this.#lit;
    const taken = stage.damage.take();
    const areas = stage.display.cells ? taken.map(CellSurface.enclose) : taken;
    for (const area of areas) this.#repaint(lit, area);

    if (!stage.blinks) {
      this.#dark = undefined;
    } else if (this.#dark) {
      for (const area of areas) this.#repaint(this.#dark, area);
    } else {
      this.#dark = this.#createSheet();
      this.#repaint(this.#dark, lit.upright.bounds);
    }
    const [cells, darkCells] = [lit, this.#dark].map((sheet) =>
      sheet?.surface instanceof CellSurface ? sheet.surface : undefined,
    );
    return {
      picture: lit.turned,
      damage: rotateRect(areas.reduce(union, NOWHERE), lit.upright, this.#rotation),
      dark: this.#dark?.turned,
      cells: cells?.hints,
      darkCells: darkCells?.hints,
      cursor: cells?.hardwareCursor,
    };
  }

  #repaint(sheet: Sheet, area: Rect): void {
    const { surface } = sheet;
    surface.cover(area, false);
    paintNode(this.#stage.root, { surface, area, dark: sheet !== this.#lit });
    if (surface instanceof CellSurface) surface.finish(area);
    if (this.#rotation !== 0) rotateInto(sheet.turned, sheet.upright, area, this.#rotation);
  }

  #createSheet(): Sheet {
    const { display } = this.#stage;
    const upright = new Bitmap(display.width, display.height);
    const { width, height } = rotateRect(upright.bounds, upright, this.#rotation);
    const turned = this.#rotation === 0 ? upright : new Bitmap(width, height);
    return { upright, turned, surface: display.cells ? new CellSurface(upright) : dotSurface(upright) };
  }
}
