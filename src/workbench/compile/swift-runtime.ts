// The same as runtime.ts for Swift and its dialects, with Swift's actions, recovery and messages.
import type { Grammar } from '../../engine/index.js';
import { grammarFromModel, type ParseResult, parse, swiftGrammar } from '../../syntax/index.js';

/** Without a model, the grammar is Swift itself. */
export function createParse(
  startRule: string,
  model?: Grammar,
): (text: string, options?: { rule?: string }) => ParseResult {
  const grammar = model ? grammarFromModel(model) : swiftGrammar;
  return (text, { rule = startRule } = {}) => parse(text, { grammar, rule });
}
