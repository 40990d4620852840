import { isEmpty, overlaps, type Rect, union } from '@nematic/graphics';

/** Each area costs a walk of the tree, so past this many one large area is cheaper. */
const MAX_AREAS = 6;

/** The areas that must be painted again. */
export class Damage {
  #areas: Rect[] = [];

  get isEmpty(): boolean {
    return this.#areas.length === 0;
  }

  add(rect: Rect): void {
    if (isEmpty(rect)) return;
    const areas = this.#areas;
    const met = areas.findIndex((area) => overlaps(area, rect));
    if (met >= 0) this.add(union(areas.splice(met, 1)[0], rect));
    else if (areas.length < MAX_AREAS) areas.push(rect);
    else this.#areas = [areas.reduce(union, rect)];
  }

  take(): Rect[] {
    const areas = this.#areas;
    this.#areas = [];
    return areas;
  }
}
