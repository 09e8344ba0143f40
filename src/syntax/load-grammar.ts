// This module loads ohm-js, which takes longer than a small parse. Nothing on the path of `parse` imports it.

import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { CombinationError, combineModels } from '../engine/combine.js';
import { createInterpreter, readGrammars } from '../engine/ohm/index.js';
import { SourceText } from '../source/source-text.js';
import { swiftGrammar } from './grammars/built-in.js';
import { builtInParents } from './grammars/dialects.js';
import { assembleGrammar, grammarFromModel } from './grammars/from-model.js';
import { type LoadedGrammar, MATCHER_OPTIONS } from './grammars/loaded-grammar.js';

export interface LoadGrammarOptions {
  /** Which of the text's grammars to take. The default is the last. */
  readonly name?: string;
  /** What the text's grammars may inherit from, besides `Swift`, `Dex` and `Swift2013`. */
  readonly parents?: readonly LoadedGrammar[];
}

/** A grammar's text cannot be loaded. If the error has a location in the text, `diagnostics` shows it. */
export class GrammarError extends Error {
  override readonly name = 'GrammarError';

  constructor(
    message: string,
    readonly diagnostics: readonly Diagnostic[] = [],
  ) {
    super(message);
  }
}

function failure(diagnostics: readonly Diagnostic[]): GrammarError {
  const [{ file, line, column, message }] = diagnostics;
  return new GrammarError(`${file}:${line}:${column}: ${message}`, diagnostics);
}

/** Reads an Ohm grammar for `parse`: a dialect (`Mine <: Swift { … }`), an edited copy of Swift, or any other. */
export function loadGrammar(text: SourceText | string, options: LoadGrammarOptions = {}): LoadedGrammar {
  const source = typeof text === 'string' ? new SourceText('<grammar>', text) : text;
  const parents = Object.fromEntries((options.parents ?? []).map(({ name, model }) => [name, model]));
  const { grammars, diagnostics } = readGrammars(source, { ...builtInParents(source.text), ...parents });
  if (diagnostics.length > 0) throw failure(diagnostics);
  const model = options.name === undefined ? grammars.at(-1) : grammars.find(({ name }) => name === options.name);
  if (model) return grammarFromModel(model);
  const names = grammars.map(({ name }) => name).join(', ');
  throw new GrammarError(`${source.name} has no grammar named '${options.name}'; it has: ${names}`);
}

/** One language of several dialects of one parent. Throws a `GrammarError` that names both if two of them clash. */
export function combineGrammars(first: LoadedGrammar, ...others: readonly LoadedGrammar[]): LoadedGrammar {
  try {
    return grammarFromModel(combineModels([first, ...others].map(({ model }) => model)));
  } catch (error) {
    throw error instanceof CombinationError ? failure([error.diagnostic]) : error;
  }
}

/** The same grammar on ohm-js's own interpreter. It gives the same trees, far more slowly, and is the reference. */
export function interpreted(grammar: LoadedGrammar = swiftGrammar): LoadedGrammar {
  return assembleGrammar(grammar.model, (model) => createInterpreter(model, MATCHER_OPTIONS));
}
