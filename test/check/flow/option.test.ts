import { expect, it } from 'vitest';
import { type CheckOptions, check } from '../../../src/driver/index.js';

const files = [{ name: 'a.swift', text: 'func f() -> Int {}\nlet n: Int = "one"\n' }];
const codesWith = (options: CheckOptions) => check(files, options).files[0].diagnostics.map(({ code }) => code);

it('analyzes the flow of a sound body beside a faulty one, unless it is told to stop', () => {
  expect(codesWith({})).toEqual(['missing-return', 'type-mismatch']);
  expect(codesWith({ flow: false })).toEqual(['type-mismatch']);
});
