import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { wiringSchema } from './wiring-schema.js';

const FILE = new URL('../../assets/wiring.schema.json', import.meta.url);

test('the JSON schema that editors use is the one that wirings are checked with', () => {
  const schema = {
    ...z.toJSONSchema(wiringSchema, { target: 'draft-7' }),
    allowComments: true,
    allowTrailingCommas: true,
  };
  if (process.env.WRITE_SCHEMA) writeFileSync(FILE, JSON.stringify(schema));
  const remedy = 'Run this test with WRITE_SCHEMA=1, then "biome check --write".';
  expect(JSON.parse(readFileSync(FILE, 'utf8')), remedy).toEqual(schema);
});
