import fc from 'fast-check';
import { expect, test } from 'vitest';
import { jsonLine } from '../../src/cli/json.js';

const DEPTH = 20_000;

test('data too deep for JSON.stringify is written as it would have written it', () => {
  const property = fc.property(fc.jsonValue(), (value) => {
    const core = { value, absent: undefined, holes: [undefined] };
    let deep: object = core;
    for (let level = 0; level < DEPTH; level++) deep = [deep];
    expect(jsonLine(deep).join('')).toBe(`${'['.repeat(DEPTH)}${JSON.stringify(core)}${']'.repeat(DEPTH)}\n`);
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});
