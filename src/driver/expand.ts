import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { InputFile } from '../macros/module.js';
import type { SourceText } from '../source/source-text.js';
import type { CheckOptions } from './index.js';
import { Run } from './run.js';

/** Beyond `grammar` and `macros`, the options matter only to rewrites that ask for types. */
export interface ExpandOptions extends CheckOptions {}

export interface ExpandedFile {
  readonly source: SourceText;
  /** The file as plain Swift. If there is an error, a part of it may be missing. */
  readonly text: string;
  /** Those of the parser and of the macros, in the order of the text. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface ExpandResult {
  readonly files: ExpandedFile[];
  /** The text that a diagnostic or a note names: a file, or its expansion. */
  sourceNamed(name: string): SourceText | undefined;
}

/**
 * Runs the macros on the files of one module. Throws a `RangeError` if the grammar is no dialect of Swift, and a
 * `TypeError` if one of `macros` is no macro module.
 */
export function expand(inputs: readonly InputFile[], options: ExpandOptions = {}): ExpandResult {
  const run = new Run([{ name: null, files: inputs }], null, { ...options, needsText: true });
  return {
    files: run
      .preparedFiles()
      .map(({ source, diagnostics, map }) => ({ source, text: (map?.expanded ?? source).text, diagnostics })),
    sourceNamed: (name) => run.sourceNamed(name),
  };
}
