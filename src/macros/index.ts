// Runs macros and the rewrites of dialects on a module, and maps diagnostics back to the user's text. In the Swift
// compiler this is lib/Sema/TypeCheckMacros.cpp with SwiftSyntaxMacroExpansion.
// Macros change a copy of the tree. The copy is printed and parsed again, so the checker sees exactly what `expand`
// prints. A macro that throws, gives the wrong kind of node or expands without end gets a diagnostic at its use.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { SourceText } from '../source/source-text.js';
import { type ExpandOptions, type InputFile, type PreparedFile, prepareModules } from './module.js';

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

export function sourceNamedIn(files: readonly PreparedFile[], name: string): SourceText | undefined {
  return files.flatMap(({ source, map }) => [source, map?.expanded]).find((source) => source?.name === name);
}

/**
 * Runs the macros on the files of one module. Throws a `RangeError` if the grammar is no dialect of Swift, and a
 * `TypeError` if one of `macros` is no macro module.
 */
export function expand(inputs: readonly InputFile[], options: ExpandOptions = {}): ExpandResult {
  const [{ files }] = prepareModules([inputs], options, true);
  return {
    files: files.map(({ source, diagnostics, map }) => ({ source, text: (map?.expanded ?? source).text, diagnostics })),
    sourceNamed: (name) => sourceNamedIn(files, name),
  };
}
