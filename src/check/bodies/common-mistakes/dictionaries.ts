import type * as Ast from '../../../syntax/ast/index.js';
import { isKnown } from '../../../types/known.js';
import type { RuleContext } from '../../context.js';
import { literalKey } from '../literals.js';
import type { TypedNode } from '../typed-node.js';

/** A dictionary literal with a repeated key stops the program. Other types may take any list of pairs. */
export function checkDictionaryKeys({ reporter }: RuleContext, { node, scope, type }: TypedNode): void {
  if (node.kind !== 'DictionaryLiteral' || !type || !isKnown(type, 'Dictionary')) return;
  const firsts = new Map<string, Ast.DictionaryEntry>();
  for (const entry of node.entries) {
    const key = literalKey(entry.key);
    if (key === null) continue;
    const first = firsts.get(key);
    if (first) reporter.report(scope, first.key, 'repeated-dictionary-key', key);
    else firsts.set(key, entry);
  }
}
