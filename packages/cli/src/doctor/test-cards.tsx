import { characterRom, findModule, type Module, type Setting, withSettings } from '@nematic/display';
import { Bitmap } from '@nematic/graphics';
import { Box, Picture, Text } from '@nematic/renderer';
import type { ReactElement } from 'react';

/** A picture whose ways of going wrong each point to one cause. */
export interface TestCard {
  readonly title: string;
  readonly element: ReactElement;
  /** Settings that the card needs, whatever the wiring says. */
  readonly settings?: Readonly<Record<string, Setting>>;
  /** What may be seen instead, and what mends it. */
  readonly faults: readonly (readonly [seen: string, remedy: string])[];
}

const set = (name: string, value: Setting): string => `set "${name}": ${JSON.stringify(value)}`;

/** Advice about a setting, if the module has it. */
function advise(module: Module, name: string, seen: string, change: (now: Setting) => Setting): [string, string][] {
  const now = module.settings[name];
  return now === undefined ? [] : [[seen, set(name, change(now))]];
}
const flip = (now: Setting): boolean => !now;

export function testCards(module: Module): TestCard[] {
  if (module.cells) return [rowsCard(module, module.cells), ...(module.settings.rom === undefined ? [] : [romCard()])];
  return [
    ...(module.settings.select === undefined ? [] : [chipsCard(module)]),
    frameCard(module),
    ...(module.bus.style === 'serial' ? [] : [gridCard(module)]),
  ];
}

function chipsCard(module: Module): TestCard {
  const numbers = Array.from({ length: module.chips }, (_, chip) => chip + 1);
  const opposite = (now: Setting): string => (now === 'active-low' ? 'active-high' : 'active-low');
  return {
    title: `Chips: ${numbers.join(', ')} from the left, each in its own box`,
    element: (
      <Box flexDirection="row" flexGrow={1}>
        {numbers.map((number) => (
          <Box key={number} flex={1} margin={2} borderWidth={1} alignItems="center" justifyContent="center">
            <Text font="digits">{number}</Text>
          </Box>
        ))}
      </Box>
    ),
    faults: [
      ...advise(module, 'reverseChips', 'The numbers run from the right', flip),
      ...advise(
        module,
        'select',
        'Nothing, or noise, though the contrast is right: the select polarity is wrong',
        opposite,
      ),
      [
        'One part is dead, or two are alike',
        `check the select wires. With fewer select pins than chips, ${set('select', module.chips > 2 ? 'encoded' : 'one-line')}`,
      ],
      ['Nothing with any setting, and the board has a PSB pin', 'it is an ST7920: use --module st7920-128x64'],
    ],
  };
}

function frameCard(module: Module): TestCard {
  return {
    title: 'Frame: a line along all four edges, and two words in their corners',
    element: (
      <Box flexGrow={1} borderWidth={1} padding={2} justifyContent="space-between">
        <Text>Top left</Text>
        <Text align="right">Bottom right</Text>
      </Box>
    ),
    faults: [
      ...advise(module, 'mirrorX', 'Left and right are mirrored', flip),
      ...advise(module, 'mirrorY', 'Top and bottom are mirrored', flip),
      ...advise(module, 'columnOffset', 'The left edge is lost, with noise at the right', (now) => Number(now) + 2),
      ...advise(module, 'comPins', 'The words are interlaced, or lack every other row', (now) =>
        now === 'sequential' ? 'alternative' : 'sequential',
      ),
      ...advise(module, 'layers', 'Specks flicker four times a second', () => 'graphics'),
      ...advise(module, 'tcr', 'A dark line, or an unsteady picture', (now) => Math.min(255, Number(now) + 16)),
      ...(module.controller === 'ssd1306'
        ? [['Only the top 8 rows are right', 'it is an SH1106: use --module sh1106-128x64'] as const]
        : []),
      ['Upside down', 'run with --rotate 180'],
      [
        'Blank, or all dark',
        module.settings.contrast === undefined
          ? 'turn the contrast trimmer, and check the reset wire'
          : 'change "contrast", and check the reset wire',
      ],
    ],
  };
}

function gridCard(module: Module): TestCard {
  const bitmap = new Bitmap(module.width, module.height);
  for (let y = 0; y < bitmap.height; y++) for (let x = 0; x < bitmap.width; x++) bitmap.set(x, y, (x + y) % 8 === 0);
  return {
    title: 'Data lines: straight diagonals, evenly spaced',
    element: <Picture bitmap={bitmap} />,
    faults: [
      ['Every diagonal has the same kink or gap', 'two data wires are exchanged, or one is loose'],
      ...advise(module, 'waitUs', 'Stretches are shifted at random', (now) => Math.max(2, Number(now) * 3)),
    ],
  };
}

function rowsCard(module: Module, { columns, rows }: NonNullable<Module['cells']>): TestCard {
  const ruler = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcd';
  const lines = Array.from({ length: rows }, (_, row) =>
    (rows > 1 ? `Row ${row + 1} ${ruler}` : ruler).slice(0, columns),
  );
  const { waitUs, clearUs } = module.settings;
  return {
    title: 'Rows: every cell filled, in order',
    element: <Text wrap="clip">{lines.join('\n')}</Text>,
    faults: [
      ...advise(module, 'split', 'Only the left half shows: it is the other type of one-row module', flip),
      ...(module.chips > 1
        ? [
            [
              'Rows 3 and 4 are above rows 1 and 2, or one pair is dead',
              'exchange or check the E1 and E2 wires',
            ] as const,
          ]
        : []),
      [
        'Blocks and no text',
        'the controller has power but hears nothing: check RS, E and the pin map, and tie R/W low',
      ],
      ['Nothing at all', 'turn the contrast trimmer'],
      [
        'Letters are missing or scrambled',
        `${set('waitUs', 2 * Number(waitUs))} and "clearUs": ${2 * Number(clearUs)}`,
      ],
    ],
  };
}

/** Codes on which the ROMs differ. */
const TELLING_CODES = [0xe0, 0xe1, 0xe4];

function romCard(): TestCard {
  const shownBy = (rom: string): string => {
    const { characters } = characterRom(withSettings(findModule('hd44780-16x2'), { rom }));
    return TELLING_CODES.map((code) => characters[code]).join(' ');
  };
  return {
    title: 'Character ROM: three signs, which differ from one ROM to the next',
    element: <Text>{shownBy('A00')}</Text>,
    settings: { rom: 'A00' },
    faults: [
      ...['A00', 'A02', 'cyrillic'].map((rom) => [shownBy(rom), set('rom', rom)] as const),
      ['Anything else', set('rom', 'common')],
    ],
  };
}
