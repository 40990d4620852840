/** One picture of an example, as the `shot` command takes it. */
export interface Shot {
  readonly id: string;
  readonly module: string;
  readonly keys: readonly string[];
}

const SIZES = ['pc0802', 'hd44780-16x2', 'hd44780-20x4', 'pc4004', 'pg12864wrm', 'pg320240'];

/** Its home screen on each size, and then some other screens. */
function shotsOf(name: string, others: readonly [module: string, keys: string][]): Shot[] {
  return [
    ...SIZES.map((module) => ({ id: name, module, keys: [] })),
    ...others.map(([module, keys], at) => ({ id: `${name}-${at + 2}`, module, keys: keys.split(',') })),
  ];
}

/** By their folders in `examples/`. */
export const EXAMPLES: Record<string, readonly Shot[]> = {
  thermostat: shotsOf('thermostat', [
    ['pg12864wrm', 'select'],
    ['pg320240', 'left,select'],
  ]),
  printer: shotsOf('printer', [
    ['pg12864wrm', 'select,down,down,select'],
    ['pg320240', 'select'],
  ]),
  logger: shotsOf('logger', [
    ['pg12864wrm', 'right'],
    ['pg320240', 'right'],
    ['pg320240', 'right,right,down'],
  ]),
};
