import { suggest } from '@nematic/display';
import { z } from 'zod';
import { quote, WiringError, type WiringPath } from './wiring-error.js';

/** Names that datasheets and boards print for our signals. The first that the object has is meant. */
const ALIASES = new Map<string, readonly string[]>([
  ...['a0', 'di', 'dc', 'cd', 'rs'].map((name): [string, string[]] => [name, ['rs', 'dc']]),
  ...['e1', 'en', 'enable'].map((name): [string, string[]] => [name, ['e']]),
  ...['rst', 'res'].map((name): [string, string[]] => [name, ['reset']]),
  ...['led', 'bl'].map((name): [string, string[]] => [name, ['backlight']]),
  ['csa', ['cs1']],
  ['csb', ['cs2']],
]);

const fold = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[\s_/$-]/g, '')
    .replace(/^db(?=\d$)/, 'd');

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The value of a key in any spelling. */
export function member(value: Record<string, unknown>, name: string): unknown {
  return Object.entries(value).find(([key]) => fold(key) === name)?.[1];
}

/**
 * Respells what a person typed as the schema has it: any letter case, a datasheet's pin names, and numbers or flags in
 * quotes. Refuses unknown keys and types. All other faults are left for the schema to find.
 */
export function normalise(value: unknown, schema: z.core.$ZodType, path: WiringPath = []): unknown {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodReadonly) {
    return normalise(value, schema.unwrap(), path);
  }
  if (typeof value === 'string') return normaliseText(value.trim(), schema) ?? value;
  if (schema instanceof z.ZodArray && Array.isArray(value)) {
    return value.map((item, at) => normalise(item, schema.element, [...path, at]));
  }
  if (schema instanceof z.ZodObject && isRecord(value)) return normaliseObject(value, schema, path);
  if (schema instanceof z.ZodDiscriminatedUnion && isRecord(value)) {
    return normalise(value, optionFor(member(value, 'type'), schema, [...path, 'type']), path);
  }
  return value;
}

function normaliseText(text: string, schema: z.core.$ZodType): unknown {
  if (schema instanceof z.ZodUnion) {
    // Where text is one of the forms it is meant as text: the address "27" is not the number 27.
    if (schema.options.some((option) => option instanceof z.ZodString)) return text;
    return schema.options.map((option) => normaliseText(text, option)).find((found) => found !== undefined);
  }
  if (schema instanceof z.ZodNumber) {
    const digits = /^(?:gpio|bcm)?\s*(-?\d+(?:\.\d+)?)$/i.exec(text)?.[1];
    return digits === undefined ? undefined : Number(digits);
  }
  const choices = schema instanceof z.ZodBoolean ? [true, false] : choicesOf(schema);
  return choices.find((choice) => fold(String(choice)) === fold(text));
}

function choicesOf(schema: z.core.$ZodType): unknown[] {
  if (schema instanceof z.ZodEnum) return schema.options;
  return schema instanceof z.ZodLiteral ? [...schema.values] : [];
}

function normaliseObject(value: Record<string, unknown>, { shape }: z.ZodObject, path: WiringPath): unknown {
  const names = Object.keys(shape);
  const result: Record<string, unknown> = {};
  for (const [given, item] of Object.entries(value)) {
    if (item === undefined) continue;
    const name =
      names.find((known) => fold(known) === fold(given)) ?? ALIASES.get(fold(given))?.find((known) => known in shape);
    if (name === undefined) {
      throw new WiringError([...path, given], `is unknown. ${suggest(given, names)} The keys are ${names.join(', ')}.`);
    }
    if (name in result) throw new WiringError([...path, given], `gives "${name}" a second time. Remove one.`);
    result[name] = normalise(item, shape[name], [...path, given]);
  }
  return result;
}

function optionFor(type: unknown, union: z.ZodDiscriminatedUnion, path: WiringPath): z.core.$ZodType {
  const typesOf = (option: z.core.$ZodType): string[] =>
    option instanceof z.ZodObject ? choicesOf(option.shape.type).map(String) : [];
  const option = union.options.find((each) => typeof type === 'string' && typesOf(each).includes(fold(type)));
  if (option) return option;
  const found = type === undefined ? 'missing' : quote(type);
  throw new WiringError(path, `is ${found}. Make it one of ${union.options.flatMap(typesOf).join(', ')}.`);
}
