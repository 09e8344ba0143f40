import type { TypingContext } from '../typed-node.js';
import { type TypedNode, withParentheses } from '../typed-node.js';

/** A pack is used as `each name` inside a `repeat`. */
export function checkPackUse({ reject }: TypingContext, typed: TypedNode): void {
  const { node, scope } = typed;
  if (node.kind === 'NameExpression' && typed.type?.kind === 'expansion') {
    const { parent } = withParentheses(typed);
    if (!parent || !hasKeyword(parent, 'each')) reject(typed, node, 'pack-needs-each', node.name);
  } else if (node.kind === 'KeywordExpression' && node.keyword === 'each' && !isInRepeat(typed)) {
    reject(typed, node, 'pack-outside-expansion', scope.file.source.slice(node.operand));
  }
}

function hasKeyword({ node }: TypedNode, keyword: string): boolean {
  return node.kind === 'KeywordExpression' && node.keyword === keyword;
}

function isInRepeat({ parent }: TypedNode): boolean {
  return parent !== null && (hasKeyword(parent, 'repeat') || isInRepeat(parent));
}
