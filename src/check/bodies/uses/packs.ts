import { type ReviewContext, type Spot, withParentheses } from '../typed-node.js';

/** A pack is used as `each name` inside a `repeat`. */
export function checkPackUse({ reporter }: ReviewContext, spot: Spot): void {
  const { node, scope } = spot;
  if (node.kind === 'NameExpression' && spot.type?.kind === 'expansion') {
    const { parent } = withParentheses(spot);
    if (!parent || !hasKeyword(parent, 'each')) reporter.report(scope, node, 'pack-needs-each', node.name);
  } else if (node.kind === 'KeywordExpression' && node.keyword === 'each' && !isInRepeat(spot)) {
    reporter.report(scope, node, 'pack-outside-expansion', scope.file.source.slice(node.operand));
  }
}

function hasKeyword({ node }: Spot, keyword: string): boolean {
  return node.kind === 'KeywordExpression' && node.keyword === keyword;
}

function isInRepeat({ parent }: Spot): boolean {
  return parent !== null && (hasKeyword(parent, 'repeat') || isInRepeat(parent));
}
