import { expect, it } from 'vitest';
import { readLibraryFiles } from '../../scripts/build/steps/library.js';
import { parse } from '../../src/syntax/index.js';

const libraryFiles = readLibraryFiles();

it('holds the six modules', () => {
  const modules = new Set(libraryFiles.map(({ module }) => module));
  expect(modules).toEqual(
    new Set(['Swift', '_Concurrency', '_StringProcessing', 'RegexBuilder', 'Foundation', 'Glibc']),
  );
});

it.each(libraryFiles)('parses $module/$name', ({ text }) => {
  expect(parse(text).diagnostics).toEqual([]);
});
