import { createRandom } from '@nematic/emulator';
import { describe, expect, test } from 'vitest';
import { bar, type Cell, cellRows, icon, inverse, Panel, romText, text } from './hd44780-panel.js';

const icons = (count: number, standIn?: string) => Array.from({ length: count }, (_, at) => icon(at, standIn));

describe('within eight glyphs', () => {
  test('equal glyphs share a slot', () => {
    const panel = new Panel('hd44780-16x2');
    panel.show(['éèéè', 'èé']);
    expect(panel.lines).toEqual(['₀₁₀₁', '₁₀']);
  });

  test('a glyph in the lower half of a 40x4 goes to the second chip alone', () => {
    const panel = new Panel('pc4004');
    panel.show([]);
    const rows = icon(0).rows.map((row) => `2 d ${row.toString(16).padStart(2, '0')}`);
    expect(panel.show(['', '', [icon(0)]]).toString()).toBe(['2 c 40', ...rows, '2 c 80', '2 d 00'].join(', '));
  });

  test('each half of a 40x4 has eight of its own', () => {
    const panel = new Panel('pc4004');
    const rows = [icons(8), [], [], icons(16).slice(8)];
    panel.show(rows);
    expect(panel.emulator.picture().toArt()).toBe(panel.frame(rows).picture.toArt());
  });

  test('a DDRAM address comes between an upload and a letter', () => {
    const panel = new Panel('hd44780-16x2');
    panel.show([[icon(0), ...text('a')]]);
    const changed = { rows: icon(0).rows.with(7, 0) };
    expect(panel.show([[changed, ...text('b')]]).toString()).toBe('1 c 47, 1 d 00, 1 c 81, 1 d 62');
  });

  test.each(['hd44780-8x2', 'hd44780-16x1'])(
    'on %s no cell that stays ever changes, even between two writes',
    (name) => {
      const panel = new Panel(name);
      const random = createRandom(7);
      const columns = panel.module.width / 5;
      const allDots = () => {
        const picture = panel.emulator.picture();
        return Array.from({ length: 16 }, (_, at) => String(cellRows(picture, at % columns, Math.floor(at / columns))));
      };
      let cells: Cell[] = romText(' '.repeat(16));
      panel.show([]);
      for (let frame = 0; frame < 150; frame++) {
        let next: Cell[];
        do {
          const [from, to] = [cells[random(16)], icon(random(14))];
          next = cells.map((cell) => (String(cell.rows) === String(from.rows) && random(4) > 0 ? to : cell));
          for (let left = random(5); left > 0; left--)
            next[random(16)] = random(4) ? icon(random(14)) : romText('x')[0];
        } while (new Set(next.filter(({ rows }) => rows[7] > 0).map(({ rows }) => String(rows))).size > 8);
        const before = allDots();
        const staying = [...before.keys()].filter((at) => before[at] === String(next[at].rows));
        panel.send(panel.driver.update(panel.frame([next.slice(0, columns), next.slice(columns)])), () => {
          const now = allDots();
          expect(staying.filter((at) => now[at] !== before[at])).toEqual([]);
        });
        expect(allDots()).toEqual(next.map(({ rows }) => String(rows)));
        cells = next;
      }
    },
  );

  test('a slot is redefined only once the cells that want something else have left it', () => {
    const panel = new Panel('hd44780-16x2');
    panel.show([icons(8)]);
    const next = panel.frame([[...text('x'), ...icons(9).slice(1)]]);
    const seen = new Set<string>();
    panel.send(panel.driver.update(next), () => seen.add(String(panel.dots(0))));
    expect([...seen]).toEqual([String(icon(0).rows), String(romText('x')[0].rows)]);
    expect(panel.dots(8)).toEqual(icon(8).rows);
  });
});

describe('past eight glyphs', () => {
  test('nine icons give eight and one stand-in, steadily, and the ninth appears when a slot frees', () => {
    const panel = new Panel('hd44780-16x2');
    const nine = icons(9, '*');
    panel.show([nine]);
    expect(panel.lines[0]).toBe('₀₁₂₃₄₅₆₇*');
    expect(panel.show([nine]).length).toBe(0);
    panel.show([nine.with(2, text(' ')[0])]);
    expect(panel.lines[0]).toBe('₀₁ ₃₄₅₆₇₂');
    expect(panel.dots(8)).toEqual(icon(8).rows);
  });

  test('a newcomer does not take the slot of an equal that is on the screen', () => {
    const panel = new Panel('hd44780-16x2');
    panel.show(['', icons(8, '*')]);
    expect(panel.show([[icon(20, '+'), icon(20, '+')], icons(8, '*')]).length).toBe(3);
    expect(panel.lines).toEqual(['++', '₀₁₂₃₄₅₆₇']);
  });

  test('accents give way to icons', () => {
    const panel = new Panel('hd44780-16x2');
    panel.show(['Crème brûlée Ňő']);
    panel.show(['Crème brûlée Ňő', icons(8, '*')]);
    expect(panel.lines[0]).toBe('Creme brulee No');
    expect(panel.lines[1]).toMatch(/^[₀-₇]{8}$/);
  });

  test('letters with no stand-in are kept, and the others are shown as capitals or look-alikes', () => {
    const panel = new Panel('hd44780-20x4');
    panel.show(['вктм', 'ЖДЛФЫЮЭБ']);
    expect(panel.lines.slice(0, 2)).toEqual(['BKTM', '₀₁₂₃₄₅₆₇']);
  });

  test('the end of a bar becomes the nearest bar', () => {
    const panel = new Panel('hd44780-16x2');
    panel.show([icons(8), [bar(5), bar(4), bar(5), bar(1), ...text('|')]]);
    expect(panel.lines[1]).toBe('███ |');
    panel.show([icons(7), [bar(3), bar(3), bar(2)]]);
    expect(panel.dots(2, 1)).toEqual(bar(3).rows);
  });

  test('the full block keeps its slot where the ROM has none', () => {
    const panel = new Panel('pc0802');
    panel.show([icons(8, '*')]);
    panel.show([icons(8, '*'), [bar(5), bar(4)]]);
    expect([panel.dots(0, 1), panel.dots(1, 1)]).toEqual([bar(5).rows, bar(5).rows]);
  });

  test('with no hints a cell becomes the ROM pattern that is nearest', () => {
    const panel = new Panel('hd44780-16x2');
    panel.show([[{ rows: romText('e')[0].rows.with(0, 0b00010) }, ...icons(8)]]);
    expect(panel.lines[0]).toBe('e₀₁₂₃₄₅₆₇');
  });

  test.each(['A00', 'A02', 'common'])('on %s inverse text turns plain as a whole', (rom) => {
    const panel = new Panel('hd44780-20x4', { rom });
    panel.show([inverse('Boiler Max #8 @ 20% ')]);
    expect(panel.lines[0]).toBe('Boiler Max #8 @ 20%');
  });

  test('every printable character of the built-in font is known for inverse text within a word', () => {
    const panel = new Panel('hd44780-20x4', { rom: 'A02' });
    for (let code = 0x21; code < 0x7f; code++) {
      const line = `Temperatures ${String.fromCharCode(code)} up`;
      panel.show([inverse(line)]);
      expect(panel.lines[0]).toBe(line);
    }
  });

  test('a short inverse run stays inverse beside one that cannot', () => {
    const panel = new Panel('hd44780-16x2');
    panel.show([inverse('Température'), [...text('é '), ...inverse('On')]]);
    expect(panel.lines).toEqual(['Temp₀rature', '₀ ₁₂']);
    expect(panel.dots(4)).toEqual(text('é')[0].rows);
    expect(panel.dots(2, 1)).toEqual(inverse('O')[0].rows);
  });

  test('any overflowing screen costs no write when it is shown again', () => {
    const panel = new Panel('hd44780-16x2');
    const random = createRandom(3);
    const pieces = [...icons(6, '*'), ...icons(12).slice(6), ...[1, 2, 3, 4, 5].map(bar), ...text('éèЖЯж a')].map(
      (cell) => [cell],
    );
    pieces.push(inverse('On'), inverse('Éco '), inverse('Maximum'));
    for (let frame = 0; frame < 150; frame++) {
      const rows = [0, 1].map(() => Array.from({ length: 8 }, () => pieces[random(pieces.length)]).flat());
      panel.show(rows);
      expect(panel.show(rows).toString()).toBe('');
    }
    expect(panel.violations).toEqual([]);
    expect(panel.warnings.length).toBeGreaterThan(0);
  });
});

describe('warnings', () => {
  test('one says what was lost, however long the screen stays', () => {
    const panel = new Panel('hd44780-16x2');
    for (let frame = 0; frame < 20; frame++) panel.show([[...text('é'), ...icons(9 + (frame % 3))]]);
    expect(panel.warnings).toEqual([
      'hd44780-16x2 has room for 8 custom glyphs and the screen needs 10, so stand-ins are shown for "é", the cell ' +
        'at row 0 column 9. Show fewer at once, or set "rom" to the one that your module has.',
    ]);
  });

  test('a screen that returns is not reported again, and there are eight at most', () => {
    const panel = new Panel('hd44780-40x2');
    const visit = (count: number) => {
      panel.show([icons(count)]);
      panel.show([]);
    };
    for (const count of [9, 9, 10, 9]) visit(count);
    expect(panel.warnings).toHaveLength(2);
    for (let count = 11; count < 30; count++) visit(count);
    expect(panel.warnings).toHaveLength(8);
  });
});
