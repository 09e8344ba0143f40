import { expect, it } from 'vitest';
import { readLibraryFiles } from '../../scripts/build/steps/library.js';
import { parse } from '../../src/syntax/index.js';

const libraryFiles = readLibraryFiles();

it.each(libraryFiles)('parses $module/$name', ({ text }) => {
  expect(parse(text).diagnostics).toEqual([]);
});
