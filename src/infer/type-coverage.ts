import { isExpression, isPattern } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';
import { forEachChild } from '../syntax/walk.js';
import { unknownIn } from '../types/transform.js';
import type { UnknownType, UnresolvedType } from '../types/type.js';
import type { InferredBody } from './index.js';
import { isLiteral } from './solver/literal-protocols.js';

/** How many expressions there are, and how many of them got a type with no unknown part. */
export interface ExpressionCount {
  readonly total: number;
  readonly known: number;
}

export interface TypeCoverage extends ExpressionCount {
  /** The first expression that lacks a type for no unresolved module's sake. Some error has to account for it. */
  readonly firstFailure: Ast.Expression | null;
  /** The modules that account for the other expressions without a type. */
  readonly unresolvedModules: readonly string[];
}

/** The expressions that stand for a value of their own. Parentheses, `try` and the like only repeat what is inside. */
const COUNTED = new Set<Ast.Node['kind']>([
  'NilLiteral',
  'BooleanLiteral',
  'IntegerLiteral',
  'FloatLiteral',
  'StringLiteral',
  'RegexLiteral',
  'ArrayLiteral',
  'DictionaryLiteral',
  'NameExpression',
  'MemberExpression',
  'ImplicitMemberExpression',
  'CallExpression',
  'SubscriptExpression',
  'ClosureExpression',
  'KeyPathExpression',
  'BinaryExpression',
  'PrefixExpression',
  'PostfixExpression',
]);

/** A node that is still to be counted, and the unknown type of the nearest expression around it that has one. */
type Pending = readonly [Ast.Node, UnknownType | null];

/** Counts the expressions of a body, and how many of them have a type. */
export function measureTypeCoverage({ body, bindings, preCheck, inferred }: InferredBody): TypeCoverage {
  let [total, known] = [0, 0];
  let firstFailure: Ast.Expression | null = null;
  const unresolved = new Set<UnresolvedType>();
  const callees = new Set<Ast.Node>();
  const pending: Pending[] = 'members' in body.node ? [] : [[body.node, null]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [written, outer] = next;
    if (written.kind === 'Attribute' || written.kind === 'EnumCase' || isPattern(written)) continue;
    const node = isExpression(written) && bindings.scopes.has(written) ? preCheck.folded(written) : null;
    const type = node && (inferred.types.get(node) ?? inferred.abandoned.get(node));
    const unknown = type ? unknownIn(type) : outer;
    if (node && COUNTED.has(node.kind)) {
      if (node.kind === 'CallExpression') callees.add(node.callee);
      if (preCheck.asType(node)) continue;
      if (!callees.has(written)) {
        total++;
        if (type && !unknown) known++;
        else if (unknown?.cause === 'unresolved') unresolved.add(unknown);
        else if (node.start < (firstFailure?.start ?? Infinity)) firstFailure = node;
      }
      const isNegativeNumber = node.kind === 'PrefixExpression' && isLiteral(node);
      if (node.kind === 'KeyPathExpression' || isNegativeNumber) continue;
    }
    forEachChild(node ?? written, (child) => pending.push([child, unknown]));
  }
  return { total, known, firstFailure, unresolvedModules: [...unresolved].flatMap(({ modules }) => modules) };
}
