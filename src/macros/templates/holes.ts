// A hole is parsed as a stub of the same category, and its nodes then take the stub's place in the tree.

import {
  asSwift,
  isControlStatement,
  isDeclaration,
  isExpression,
  isPattern,
  isType,
} from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { AnyNode, Hole } from '../api.js';
import { spellText } from '../layout/spelling.js';
import { isAnyNode, NOWHERE, withOriginOf } from '../provenance.js';

/** Stands for a name, an expression, a type, a pattern and all that may be no more than one of those. */
export const WORD_STUB = 'hole';
/** Stands for a statement or a member. */
export const ITEM_STUB = '#hole';

const STUBS = new Map<string, string>([
  ['Block', '{}'],
  ['ClosureExpression', '{}'],
  ['ClosureSignature', 'hole in'],
  ['AccessorBlock', '{ get }'],
  ['Accessor', 'get {}'],
  ['Attribute', '@hole'],
  ['Modifier', 'final'],
  ['Parameter', 'hole: hole'],
  ['Requirement', 'hole: hole'],
  ['DictionaryEntry', 'hole: hole'],
  ['Effects', 'throws'],
  ['SwitchCase', 'default:'],
  ['CatchClause', 'catch {}'],
  ['PrecedenceProperty', 'assignment: true'],
  ['Operator', '+'],
  ['BinaryTail', '+ hole'],
  ['TernaryTail', '+ hole'],
  ['CastTail', '+ hole'],
  ['Interpolation', '\\(hole)'],
  ['ConditionalCompilation', ITEM_STUB],
  ['Semicolon', ITEM_STUB],
]);

export function stubFor(node: AnyNode): string {
  if (isDeclaration(node)) return ITEM_STUB;
  if (isControlStatement(node)) return 'if hole {}';
  return STUBS.get(node.kind) ?? WORD_STUB;
}

function numberLiteral(value: number): Ast.Expression {
  if (!Number.isFinite(value)) throw new TypeError(`Swift has no literal for ${value}`);
  const text = String(Math.abs(value));
  const operand: Ast.Expression = { kind: /^\d+$/.test(text) ? 'IntegerLiteral' : 'FloatLiteral', ...NOWHERE, text };
  if (value >= 0) return operand;
  return { kind: 'PrefixExpression', ...NOWHERE, operator: { kind: 'Operator', ...NOWHERE, name: '-' }, operand };
}

function nodeOf(value: unknown): AnyNode {
  if (isAnyNode(value)) return value;
  if (typeof value === 'number') return numberLiteral(value);
  if (typeof value === 'boolean') return { kind: 'BooleanLiteral', ...NOWHERE, value };
  if (typeof value !== 'string') throw new TypeError(`a template's hole holds ${describeValue(value)}, not a node`);
  const segments: Ast.StringText[] = [{ kind: 'StringText', ...NOWHERE, text: spellText(value) }];
  return { kind: 'StringLiteral', ...NOWHERE, multiline: false, hashes: 0, segments };
}

export function nodesOf(hole: Hole): AnyNode[] {
  if (hole === null) return [];
  return Array.isArray(hole) ? hole.map(nodeOf) : [nodeOf(hole)];
}

export function describeValue(value: unknown): string {
  if (isAnyNode(value)) return `a node of the kind '${value.kind}'`;
  if (value === null || value === undefined) return String(value);
  if (value instanceof Promise) return 'a promise';
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

/** The text of a node that is a name and no more. */
function bareNameOf(candidate: AnyNode): string | undefined {
  const node = asSwift(candidate);
  if (node?.kind === 'Identifier' || node?.kind === 'NamePattern') return node.name;
  if (node?.kind !== 'NameExpression' && node?.kind !== 'NamedType') return undefined;
  return node.module || node.genericArguments || ('labels' in node && node.labels) ? undefined : node.name;
}

/** Of the nodes that a stub was parsed as, from the outermost in, the index of the one that `value` should replace. */
export function stubLevelFor(value: AnyNode, levels: readonly AnyNode[]): number {
  if (bareNameOf(value) !== undefined) return levels.length - 1;
  const sameKind = levels.findIndex(({ kind }) => kind === value.kind);
  if (sameKind >= 0) return sameKind;
  const category = [isExpression, isPattern, isType, isControlStatement].find((isOne) => isOne(value));
  const sameCategory = levels.findIndex((level) => category?.(level));
  if (sameCategory >= 0) return sameCategory;
  return levels.findLastIndex(({ kind }, index) => kind !== 'Identifier' || index === 0);
}

/** A name is an expression, a pattern, a type or a label, by where it stands. So may a type be an expression. */
export function coerced(value: AnyNode, stub: AnyNode): AnyNode {
  if (value.kind === stub.kind) return value;
  const name = bareNameOf(value);
  if (name !== undefined && bareNameOf(stub) !== undefined) return withOriginOf({ ...stub, name } as AnyNode, value);
  if (isExpression(value)) return value;
  return isType(value) && isExpression(stub) ? { kind: 'TypeExpression', ...NOWHERE, type: value } : value;
}

/** What a template may need in a hole, by the stub that stands for it. */
const NEEDS: readonly (readonly [stub: string, noun: string])[] = [
  [WORD_STUB, 'an expression, a name or a type'],
  ['{}', 'a block'],
  [ITEM_STUB, 'a declaration'],
  ['catch {}', "a 'catch' clause"],
  ['default:', 'a case'],
  ['hole: hole', 'a parameter'],
  ['@hole', 'an attribute'],
];

/** Names the hole that keeps a template from parsing, if another kind of node in one hole would mend it. */
export function misfitAmong(
  values: readonly (readonly AnyNode[])[],
  stubs: readonly string[],
  parses: (stubs: readonly string[]) => boolean,
): string | undefined {
  for (const [index, [value]] of values.entries()) {
    const need = NEEDS.find(([stub]) => parses(stubs.map((own, at) => (at === index ? stub : own))));
    if (need) return `hole ${index + 1} holds ${value ? describeValue(value) : 'nothing'}, where ${need[1]} must stand`;
  }
  return undefined;
}

/** These share the stub of names and types, and can be neither. */
const VALUES_ONLY = new Set(['StringLiteral', 'BooleanLiteral', 'FloatLiteral', 'CallExpression', 'ClosureExpression']);

export function requireFit(value: AnyNode, stub: AnyNode): void {
  const isName = stub.kind === 'Identifier' || stub.kind === 'NamePattern';
  if (!VALUES_ONLY.has(value.kind) || !(isName || stub.kind === 'NamedType')) return;
  const cure = value.kind === 'StringLiteral' ? "; 'name' and 'parse' make code of a string" : '';
  throw new TypeError(`a hole holds ${describeValue(value)}, where ${isName ? 'a name' : 'a type'} must stand${cure}`);
}
