import { type BodyContext, type TypedNode, withParentheses } from '../typed-node.js';

/** A pack is used as `each name` inside a `repeat`. */
export function checkPackUse({ reporter }: BodyContext, typed: TypedNode): void {
  const { node, scope } = typed;
  if (node.kind === 'NameExpression' && typed.type?.kind === 'expansion') {
    const { parent } = withParentheses(typed);
    if (!parent || !hasKeyword(parent, 'each')) reporter.report(scope, node, 'pack-needs-each', node.name);
  } else if (node.kind === 'KeywordExpression' && node.keyword === 'each' && !isInRepeat(typed)) {
    reporter.report(scope, node, 'pack-outside-expansion', scope.file.source.slice(node.operand));
  }
}

function hasKeyword({ node }: TypedNode, keyword: string): boolean {
  return node.kind === 'KeywordExpression' && node.keyword === keyword;
}

function isInRepeat({ parent }: TypedNode): boolean {
  return parent !== null && (hasKeyword(parent, 'repeat') || isInRepeat(parent));
}
