/** One number of a time, date or address. */
export interface Field {
  readonly min: number;
  readonly max: number;
  /** The most digits that can be typed. */
  readonly digits: number;
  /** What stands before it, such as a colon. */
  readonly prefix: string;
  /** Its text. Default: the number with leading zeros. */
  readonly show?: (value: number) => string;
}

/** How a kind of value is taken apart into fields, and put together again. */
export interface FieldFormat {
  /** The fields as shown. A field's limits may depend on those before it. */
  fields(values: readonly number[]): Field[];
  /** Undefined for a text that is not of this kind. */
  parse(value: string): number[] | undefined;
  join(values: readonly number[]): string;
  /** Where an editor starts from when the value cannot be parsed. */
  readonly start: readonly number[];
  /** The fields' true limits, if those of `fields` are looser. */
  strict?(values: readonly number[]): Field[];
}

export function showField({ show, digits }: Field, value: number): string {
  return show ? show(value) : String(value).padStart(digits, '0');
}

/** The text of a value in its row. One that cannot be parsed shows as it is, so that nothing is hidden. */
export function showFields(format: FieldFormat, value: string): string {
  const values = format.parse(value);
  if (!values) return value === '' ? '--' : value;
  const texts = format.fields(values).map((field, at) => field.prefix + showField(field, values[at]));
  return texts.join('');
}

/** The index of the first value outside its field's limits, or -1. */
export function firstFault(fields: readonly Field[], values: readonly number[]): number {
  return fields.findIndex(({ min, max }, at) => !(values[at] >= min && values[at] <= max));
}

/** Steps one field round its range, and keeps those after it within theirs: 31 January becomes 28 February. */
export function stepField(format: FieldFormat, values: readonly number[], at: number, steps: number): number[] {
  const { min, max } = format.fields(values)[at];
  const size = max - min + 1;
  const outside = values[at] < min || values[at] > max;
  const stepped = outside ? Math.max(min, Math.min(max, values[at])) : min + ((values[at] - min + steps + size) % size);
  const next = values.with(at, stepped);
  return format.fields(next).map((field, index) => (index > at ? Math.min(field.max, next[index]) : next[index]));
}
