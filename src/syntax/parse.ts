import type { SourceText } from '../source/source-text.js';
import type { Node, SourceFile } from './ast/index.js';
import { withDialectSlip } from './errors/dialect-slips.js';
import { findSyntaxErrors } from './errors/index.js';
import { swiftGrammar } from './grammars/built-in.js';
import type { LoadedGrammar } from './grammars/loaded-grammar.js';
import { type ParseResult, parseWith, type SwiftPasses } from './parse-with.js';
import { validate } from './validation/index.js';

export type { ParseResult } from './parse-with.js';

export interface ParseOptions {
  /** The rule to start from. The default is the grammar's first: `SourceFile` for Swift. */
  readonly rule?: string;
  /** The default is Swift. */
  readonly grammar?: LoadedGrammar;
  /** With `false`, broken text gives one error and a tree that is one error node. */
  readonly recover?: boolean;
}

function swiftPassesOf(grammar: LoadedGrammar, recover: boolean): SwiftPasses {
  return {
    validate,
    recovery: () => (recover ? grammar.recovery : undefined),
    findErrors(root, source, mismatch) {
      const { diagnostics, skipped } = findSyntaxErrors(root, source);
      if (grammar === swiftGrammar) return { diagnostics, skipped };
      return { diagnostics: withDialectSlip(diagnostics, source, grammar.model, () => mismatch.explain()), skipped };
    },
  };
}

/** Gives a tree for any text, and says what is wrong with it. Throws only if the grammar has no such rule. */
export function parse(
  text: SourceText | string,
  options?: ParseOptions & { rule?: 'SourceFile'; grammar?: undefined },
): ParseResult<SourceFile>;
export function parse(text: SourceText | string, options: ParseOptions): ParseResult;
export function parse(text: SourceText | string, options: ParseOptions = {}): ParseResult<Node> {
  const { grammar = swiftGrammar, rule = grammar.startRule, recover = true } = options;
  return parseWith(text, grammar, rule, grammar.isSwift ? swiftPassesOf(grammar, recover) : undefined);
}
