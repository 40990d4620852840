import type { WordList } from '../../words/english.js';
import { type Field, type FieldFormat, firstFault } from './fields.js';

export type DateOrder = 'ymd' | 'dmy' | 'mdy';

const YEARS = { min: 1900, max: 2199 };
const LEAP_YEAR = 2000;
const LONG_MONTH = 1;

function numbersIn(value: string, form: RegExp): number[] | undefined {
  return form.exec(value.trim())?.slice(1).filter(Boolean).map(Number);
}

function valid(fields: readonly Field[], values: number[]): number[] | undefined {
  return firstFault(fields, values) < 0 ? values : undefined;
}

const pad = (value: number, digits = 2): string => String(value).padStart(digits, '0');

export const IP_FORMAT: FieldFormat = {
  start: [0, 0, 0, 0],
  fields: () => ['', '.', '.', '.'].map((prefix) => ({ min: 0, max: 255, digits: 3, prefix, show: String })),
  parse(value) {
    const values = numbersIn(value, /^(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})$/);
    return values && valid(this.fields(values), values);
  },
  join: (values) => values.join('.'),
};

/** `halves` gives a 12-hour clock. The value is in 24 hours either way. */
export function timeFormat(seconds: boolean, halves?: Pick<WordList, 'am' | 'pm'>): FieldFormat {
  const sixty: Field = { min: 0, max: 59, digits: 2, prefix: ':' };
  const clock: Field[] = [{ min: 0, max: 23, digits: 2, prefix: '' }, sixty, ...(seconds ? [sixty] : [])];
  const parse = (value: string): number[] | undefined => {
    const values = numbersIn(value, /^(\d{1,2}):(\d\d)(?::(\d\d))?$/);
    return values && valid(clock, [...values, 0].slice(0, clock.length));
  };
  const join = (values: readonly number[]): string => values.map((value) => pad(value)).join(':');
  if (!halves) return { start: clock.map(() => 0), fields: () => clock, parse, join };

  const half: Field = { min: 0, max: 1, digits: 1, prefix: ' ', show: (value) => (value ? halves.pm : halves.am) };
  const split = ([hour, ...rest]: number[]): number[] => [hour % 12 || 12, ...rest, Math.floor(hour / 12)];
  return {
    start: split(clock.map(() => 0)),
    fields: () => [{ ...clock[0], min: 1, max: 12 }, ...clock.slice(1), half],
    parse(value) {
      const values = parse(value);
      return values && split(values);
    },
    join: (values) => join([(values[0] % 12) + 12 * values[clock.length], ...values.slice(1, -1)]),
  };
}

export function dateFormat(order: DateOrder): FieldFormat {
  const [y, m, d] = [...'ymd'].map((part) => order.indexOf(part));
  const separator = { ymd: '-', dmy: '.', mdy: '/' }[order];
  const arrange = (parts: readonly number[]): number[] => [...order].map((part) => parts['ymd'.indexOf(part)]);
  const fieldsFor = (year: number, month: number): Field[] => {
    // Day 0 of a month is the last day of the one before.
    const limits = [YEARS, { min: 1, max: 12 }, { min: 1, max: new Date(Date.UTC(year, month, 0)).getUTCDate() }];
    return arrange([0, 1, 2]).map((part, at) => ({
      ...limits[part],
      digits: part ? 2 : 4,
      prefix: at ? separator : '',
    }));
  };
  const strict = (values: readonly number[]): Field[] => fieldsFor(values[y], values[m]);
  return {
    start: arrange([LEAP_YEAR, 1, 1]),
    // A day that is set before its month or year must be free to go as far as any of them allows.
    fields: (values) => fieldsFor(y < d ? values[y] : LEAP_YEAR, m < d ? values[m] : LONG_MONTH),
    strict,
    parse(value) {
      const parts = numbersIn(value, /^(\d{4})-(\d\d?)-(\d\d?)$/);
      return parts && valid(strict(arrange(parts)), arrange(parts));
    },
    join: (values) => `${pad(values[y], 4)}-${pad(values[m])}-${pad(values[d])}`,
  };
}
