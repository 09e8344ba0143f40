// How each kind of node is written in Swift, for the nodes whose own text cannot be used.
import { isDeclaration, isGenericNode } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { AnyNode } from '../api.js';
import { isAnyNode } from '../provenance.js';
import { declarationLayouts, declarationPartLayouts } from './declarations.js';
import { expressionLayouts, expressionPartLayouts } from './expressions.js';
import { after, commas, INNER_LINE, joined, type Layouts, lines, NEW_LINE, type Parts, type Slot } from './parts.js';
import { spellLabel, spellName } from './spelling.js';
import { conditionLayouts, patternLayouts, statementLayouts, statementPartLayouts } from './statements.js';
import { tupleElement, typeLayouts } from './types.js';

/** The nodes in which a name may be a reserved word. */
const FREE_NAMES = new Set([
  'Argument',
  'MemberExpression',
  'ImplicitMemberExpression',
  'MacroExpansion',
  'TupleTypeElement',
  'EnumCaseParameter',
  'DeinitializerDeclaration',
  'SubscriptDeclaration',
  'PrecedenceProperty',
]);

function identifier({ name }: Ast.Identifier, { parent, field }: Slot): Parts {
  const isDeclared = field === 'name' && isDeclaration(parent) && parent.kind !== 'InitializerDeclaration';
  if (isDeclared && (name === 'init' || name === 'Any')) return `\`${name}\``;
  const isFree = FREE_NAMES.has(parent.kind) || (parent.kind === 'Parameter' && field === 'label');
  return isFree ? spellLabel(name) : spellName(name);
}

function conditionalBranch(branch: Ast.ConditionalBranch, { parent }: Slot): Parts {
  const isFirst = 'branches' in parent && parent.branches[0] === branch;
  const directive = branch.condition ? [isFirst ? '#if ' : '#elseif ', branch.condition] : '#else';
  return [directive, lines(branch.items, INNER_LINE)];
}

const layouts: Layouts<Ast.Node> = {
  ...declarationLayouts,
  ...declarationPartLayouts,
  ...expressionLayouts,
  ...expressionPartLayouts,
  ...statementLayouts,
  ...statementPartLayouts,
  ...conditionLayouts,
  ...patternLayouts,
  ...typeLayouts,
  TupleTypeElement: tupleElement,
  SourceFile: ({ statements: [first, ...rest] }) => first && [first, lines(rest, NEW_LINE), NEW_LINE],
  Comment: ({ text }) => text,
  Semicolon: () => ';',
  Error: () => '',
  Identifier: identifier,
  Attribute: (node) => ['@', node.type, node.arguments],
  ArgumentList: (node) => ['(', commas(node.arguments), ')'],
  AvailabilityArgumentList: (node) => ['(', commas(node.arguments), ')'],
  AvailabilityArgument({ name, version, text }) {
    const isFact = name === 'introduced' || name === 'deprecated' || name === 'obsoleted';
    return [name, after(isFact ? ': ' : ' ', version), after(': ', text)];
  },
  TokenArgumentList: ({ text }) => `(${text})`,
  Modifier: ({ name, detail }) => [name, detail && `(${detail})`],
  ConditionalCompilation: ({ branches }) => [joined(branches, NEW_LINE), NEW_LINE, '#endif'],
  ConditionalBranch: conditionalBranch,
  Effects: (node) => [
    joined([node.async, node.throws].filter(Boolean), ' '),
    node.thrownType && ['(', node.thrownType, ')'],
  ],
};

export function isSwiftKind(kind: string): boolean {
  return Object.hasOwn(layouts, kind);
}

export function swiftKinds(): string[] {
  return Object.keys(layouts);
}

function flatten(parts: Parts, into: (string | AnyNode)[]): void {
  if (!parts) return;
  if (Array.isArray(parts)) for (const part of parts) flatten(part, into);
  else if (isAnyNode(parts)) into.push(parts, '');
  else if (typeof parts === 'string') into[into.length - 1] += parts;
  else throw new TypeError('a field holds what is neither a node nor a text');
}

/** Text and children by turns, with a text (which may be empty) first and last. Throws if the node is malformed. */
export function layoutOf(node: AnyNode, slot: Slot): (string | AnyNode)[] {
  const flat: (string | AnyNode)[] = [''];
  if (isGenericNode(node)) flatten(node.text ?? joined(node.children, ' '), flat);
  else flatten((layouts[node.kind] as (node: Ast.Node, slot: Slot) => Parts)(node, slot), flat);
  return flat;
}
