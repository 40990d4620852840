import { BusClock, CELL_HEIGHT, CELL_WIDTH, type ModulePlugin } from '@nematic/display';
import { Bitmap } from '@nematic/graphics';

const LETTERS = 'ABCDEFGHKMRSTWabcdehknorstz0123456789.:-+%';
const NO_LETTER = '#.#.#\n##..#\n...##\n#.##.\n.#...\n#..##\n.##.#\n#...#';

/**
 * The cells that a character module shows without using a glyph: a blank, and whatever takes the place of a
 * meaningless pattern once a hint calls it a plain letter. Graphic modules have none.
 */
export function learnRom(plugin: ModulePlugin): Bitmap[] {
  const { module } = plugin;
  if (!module.cells) return [];
  const driver = plugin.createDriver(module);
  const emulator = plugin.createEmulator(module);
  const clock = new BusClock(module);
  const pattern = Bitmap.fromArt(NO_LETTER);
  const picture = new Bitmap(module.width, module.height);
  picture.draw(pattern, 0, 0);
  const rest = new Array<undefined>(module.cells.columns * module.cells.rows - 1).fill(undefined);

  const shown = [...LETTERS].map((text) => {
    clock.play(driver.update({ picture, cells: [{ text, plain: true }, ...rest] }), emulator);
    const cell = new Bitmap(CELL_WIDTH, CELL_HEIGHT);
    cell.draw(emulator.picture(), 0, 0);
    return cell;
  });
  return [new Bitmap(CELL_WIDTH, CELL_HEIGHT), ...shown.filter((cell) => !cell.equals(pattern))];
}
