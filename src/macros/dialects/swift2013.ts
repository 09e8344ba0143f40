// What grammar/dialects/swift2013.ohm means.
import { asSwift, isGenericNode, isType } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { AnyNode, MacroContext, Rewrites } from '../api.js';
import { NOWHERE } from '../provenance.js';
import { oldOperator } from './old-operators.js';
import { nodeOfRule, nodesIn, textOf } from './parts.js';
import { loopRewrites } from './three-part-for.js';

type DialectKind =
  | 'PipeSignature'
  | 'SelectorFunction'
  | 'SelectorCall'
  | 'IfThenElse'
  | 'NewExpression'
  | 'sourceLocation'
  | 'quotedRegex'
  | 'ThreePartFor'
  | 'OldOperatorDeclaration'
  | 'ProtocolList';

function ofKind<Kind extends Ast.Node['kind']>(
  nodes: readonly AnyNode[],
  kind: Kind,
): Extract<Ast.Node, { kind: Kind }>[] {
  return nodes.filter((node) => node.kind === kind) as Extract<Ast.Node, { kind: Kind }>[];
}

/** The name and the content of each piece of a selector, on whichever line it stands. */
function piecesIn(nodes: readonly AnyNode[], kind: string): AnyNode[][] {
  return nodes.filter(isGenericNode).flatMap((node) => {
    if (node.kind === 'Continued') return piecesIn(node.children, kind);
    return node.kind === kind ? [node.children] : [];
  });
}

function labelOf(piece: AnyNode, { locate, name }: MacroContext): Ast.Identifier {
  return locate(name(textOf(piece).replaceAll('`', '')), piece);
}

function pipeParameter(node: Ast.GenericNode, { error }: MacroContext): Ast.Parameter {
  const [parameter, ...rest] = node.children;
  const value = rest.find(({ kind }) => kind === 'PipeDefault');
  if (value) error(value, "a closure's parameter cannot have a default value in today's Swift");
  return { ...(parameter as Ast.Parameter), type: (rest.find((part) => part !== value) as Ast.TypeSyntax) ?? null };
}

/** The first parameter has no label, and each piece is the label of its own. */
function selectorFunction(node: Ast.GenericNode, context: MacroContext): Ast.FunctionDeclaration {
  const { children } = node;
  const { attributes = [], modifiers = [] } = node as Partial<Ast.Declaration>;
  const first = ofKind(children, 'Parameter').map((parameter) => ({
    ...parameter,
    label: parameter.label ?? context.name('_'),
  }));
  const others = piecesIn(children, 'SelectorParameter').map(([piece, written]): Ast.Parameter => {
    const [parameter, label] = [written as Ast.Parameter, labelOf(piece, context)];
    return { ...parameter, label: label.name === parameter.name.name ? null : label };
  });
  const declaration: Ast.FunctionDeclaration = {
    kind: 'FunctionDeclaration',
    ...NOWHERE,
    attributes,
    modifiers,
    name: children[0] as Ast.Identifier,
    genericParameters: ofKind(children, 'GenericParameter'),
    parameters: [...first, ...others],
    effects: ofKind(children, 'Effects')[0] ?? null,
    result: (children.find((child) => isType(child) || child.kind === 'ProtocolList') as Ast.TypeSyntax) ?? null,
    requirements: ofKind(children, 'Requirement'),
    body: ofKind(children, 'Block')[0] ?? null,
  };
  return context.locate(declaration, node);
}

function selectorCall(node: Ast.GenericNode, context: MacroContext): Ast.Expression {
  const [callee, ...rest] = node.children;
  const pieces = piecesIn(rest, 'SelectorArgument').map(([piece, value]): Ast.Argument => {
    return { kind: 'Argument', ...NOWHERE, label: labelOf(piece, context), value: value as Ast.Expression };
  });
  return context.locate(context.expression`${callee}(${[...ofKind(rest, 'Argument'), ...pieces]})`, node);
}

/** Closures after `f(1) g(2)` or `new T(1)` belong to that call, though the parser has made a call of them. */
function withTrailingClosures(node: Ast.CallExpression, context: MacroContext): Ast.Expression | undefined {
  const { callee, trailingClosures } = node;
  const [selector, construction] = [nodeOfRule('SelectorCall', callee), nodeOfRule('NewExpression', callee)];
  if (!(selector ?? construction) || node.arguments.length > 0 || trailingClosures.length === 0) return undefined;
  const call = selector ? selectorCall(selector, context) : construction && newExpression(construction, context);
  return context.locate({ ...(call as Ast.CallExpression), trailingClosures }, node);
}

function newExpression(node: Ast.GenericNode, { expression, locate }: MacroContext): Ast.Expression {
  const [type, ...values] = node.children;
  return locate(expression`${type}(${values})`, node);
}

/** A label with no statements shares the body of the next. `default` has no patterns to share, so it is fallen into. */
function mergeLabels(cases: readonly Ast.SwitchItem[], { statement }: MacroContext): Ast.SwitchItem[] {
  const merged: Ast.SwitchItem[] = [];
  for (const item of cases) {
    const above = merged.at(-1);
    if (above?.kind !== 'SwitchCase' || above.statements.length > 0 || item.kind !== 'SwitchCase') merged.push(item);
    else if (item.items.length > 0 && above.items.length > 0)
      merged.splice(-1, 1, { ...item, items: [...above.items, ...item.items] });
    else merged.splice(-1, 1, { ...above, statements: [statement`fallthrough`] }, item);
  }
  return merged;
}

/** Functions rather than `+= 1`, so that the operand is evaluated once and the old or new value is the result. */
function stepFunctions(file: Ast.SourceFile, { declaration, expression, name }: MacroContext): Ast.Declaration[] {
  const uses = nodesIn(file, ({ kind }) => kind === 'PrefixExpression' || kind === 'PostfixExpression');
  const isUsed = (kind: string, symbol: string): boolean =>
    uses.some((use) => use.kind === kind && 'operator' in use && use.operator.name === symbol);
  return ['++', '--'].flatMap((symbol) => {
    const step = symbol === '++' ? expression`value += 1` : expression`value -= 1`;
    const prefix = declaration`
      @discardableResult
      fileprivate prefix func ${name(symbol)} <Value: Numeric>(value: inout Value) -> Value {
          ${step}
          return value
      }`;
    const postfix = declaration`
      @discardableResult
      fileprivate postfix func ${name(symbol)} <Value: Numeric>(value: inout Value) -> Value {
          defer { ${step} }
          return value
      }`;
    return [
      ...(isUsed('PrefixExpression', symbol) ? [prefix] : []),
      ...(isUsed('PostfixExpression', symbol) ? [postfix] : []),
    ];
  });
}

export const swift2013Rewrites: Rewrites<DialectKind> = {
  ...loopRewrites,
  SelectorFunction: selectorFunction,
  SelectorCall: selectorCall,
  NewExpression: newExpression,
  CallExpression: withTrailingClosures,
  OldOperatorDeclaration: oldOperator,

  SourceFile(file, context) {
    const functions = stepFunctions(file, context);
    return functions.length > 0 ? { ...file, statements: [...file.statements, ...functions] } : undefined;
  },

  PipeSignature(node, context) {
    const parameters = node.children.filter(isGenericNode).filter(({ kind }) => kind === 'PipeParameter');
    const result = (node.children.at(parameters.length) as Ast.TypeSyntax | undefined) ?? null;
    const parts = { attributes: [], captures: [], parameters: parameters.map((each) => pipeParameter(each, context)) };
    return context.locate({ kind: 'ClosureSignature', ...NOWHERE, ...parts, effects: null, result }, node);
  },

  IfThenElse(node, { expression, locate }) {
    const [condition, whenTrue, whenFalse] = node.children;
    return locate(expression`${condition} ? ${whenTrue} : ${whenFalse}`, node);
  },

  sourceLocation(node, { expression, locate, name }) {
    return locate(expression`#${name(textOf(node).replaceAll('_', '').toLowerCase())}`, node);
  },

  quotedRegex(node, { locate }) {
    const pattern = textOf(node).slice(2, -2);
    const hashes = 1 + Math.max(0, ...Array.from(pattern.matchAll(/\/(#+)/g), ([, run]) => run.length));
    return locate({ kind: 'RegexLiteral', ...NOWHERE, hashes, pattern }, node);
  },

  ProtocolList(node, { locate, typeSyntax }) {
    const members = node.children as Ast.TypeSyntax[];
    if (members.length > 1) return locate({ kind: 'CompositionType', ...NOWHERE, members }, node);
    return members[0] ?? locate(typeSyntax`Any`, node);
  },

  InitializerDeclaration: (node) =>
    node.name.name === 'init' ? undefined : { ...node, name: { ...node.name, name: 'init' } },

  MemberExpression(node) {
    const base = asSwift(node.base);
    const delegates = base?.kind === 'SuperExpression' || (base?.kind === 'NameExpression' && base.name === 'self');
    return delegates && node.name.name === 'constructor'
      ? { ...node, name: { ...node.name, name: 'init' } }
      : undefined;
  },

  SwitchStatement(node, context) {
    const sharesBody = node.cases.some((item) => item.kind === 'SwitchCase' && item.statements.length === 0);
    return sharesBody ? { ...node, cases: mergeLabels(node.cases, context) } : undefined;
  },
};
