// Selector calls, `new`, literals, and the words that have changed.
import { asSwift } from '../../../syntax/ast/categories.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { AnyNode, MacroContext, Rewrites } from '../../api.js';
import { NOWHERE } from '../../provenance.js';
import { nodeOfRule, textOf } from '../parts.js';
import { labelOf, piecesIn } from './functions.js';
import { respelt } from './names.js';

function selectorCall(node: Ast.GenericNode, context: MacroContext): Ast.Expression {
  const [callee, ...rest] = node.children;
  const pieces = piecesIn(rest, 'SelectorArgument').map(([piece, value]): Ast.Argument => {
    return { kind: 'Argument', ...NOWHERE, label: labelOf(piece, context), value: value as Ast.Expression };
  });
  return context.locate(
    context.expression`${callee}(${[...rest.filter(({ kind }) => kind === 'Argument'), ...pieces]})`,
    node,
  );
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

/** `new T[a][b]` has `a` arrays of `b` values. With no size, an array is empty. */
function newValue(written: AnyNode, context: MacroContext): Ast.Expression {
  const { expression, typeSyntax } = context;
  const sizes: (AnyNode | undefined)[] = [];
  let element = written;
  for (let array = nodeOfRule('ArraySuffix', element); array; array = nodeOfRule('ArraySuffix', element)) {
    sizes.push(array.children[1]);
    element = array.children[0];
  }
  let [type, value] = [element, defaultValueOf(element, context)];
  for (const size of sizes) {
    type = typeSyntax`[${type}]`;
    value = size ? expression`(0..<${size}).map { _ in ${value} }` : expression`${type}()`;
  }
  return value;
}

function defaultValueOf(written: AnyNode, context: MacroContext): Ast.Expression {
  const type = asSwift(written);
  if (type?.kind !== 'TupleType') return context.expression`${written}()`;
  return context.expression`(${type.elements.map((element) => defaultValueOf(element.type, context))})`;
}

/** `\x41`, `\u00e9` and `\U0001F600` get braces. */
function withBracedEscapes(text: string): string {
  return text.replace(/\\(?:x(\p{Hex}{2})|u(\p{Hex}{4})|U(\p{Hex}{8})|.)/gsu, (whole, byte, short, long) => {
    const digits: string | undefined = byte ?? short ?? long;
    return digits ? `\\u{${digits}}` : whole;
  });
}

function namesType(node: AnyNode): boolean {
  const base = asSwift(node);
  if (base?.kind === 'SubscriptExpression') return base.arguments.length === 0 && namesType(base.base);
  const name = base?.kind === 'MemberExpression' ? base.name.name : base?.kind === 'NameExpression' && base.name;
  return /^\p{Lu}/u.test(name || '');
}

function typeOfCall(node: Ast.CallExpression, context: MacroContext): Ast.Expression | undefined {
  const callee = asSwift(node.callee);
  const isTypeOf = callee?.kind === 'NameExpression' && callee.name === 'typeof' && node.arguments.length === 1;
  if (!isTypeOf || !respelt('typeof', context)) return undefined;
  return context.locate(context.expression`type(of: ${node.arguments[0].value})`, node);
}

type Kind =
  | 'SelectorCall'
  | 'IfThenElse'
  | 'NewExpression'
  | 'NewWithoutArguments'
  | 'ColonMember'
  | 'characterLiteral'
  | 'sourceLocation'
  | 'quotedRegex';

export const expressionRewrites: Rewrites<Kind> = {
  SelectorCall: selectorCall,
  NewExpression: newExpression,
  NewWithoutArguments: (node, context) => context.locate(newValue(node.children[0], context), node),
  CallExpression: (node, context) => withTrailingClosures(node, context) ?? typeOfCall(node, context),
  ColonMember: (node, { expression, locate }) => locate(expression`.${node.children[0]}`, node),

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

  characterLiteral(node, { expression, locate, parse }) {
    const text = textOf(node).slice(1, -1);
    const literal = parse(`"${text === '"' ? '\\"' : withBracedEscapes(text)}"`, 'Expression');
    return locate(expression`Character(${literal})`, node);
  },

  StringText(node, { parent }) {
    const isRaw = parent !== null && 'hashes' in parent && parent.hashes > 0;
    const text = isRaw ? node.text : withBracedEscapes(node.text);
    return text === node.text ? undefined : { ...node, text };
  },

  NameExpression(node, context) {
    const name = node.name.toLowerCase() === 'this' && respelt(node.name, context);
    return name ? { ...node, name } : undefined;
  },

  BinaryTail(node, context) {
    const name = node.operator.name === '..' && respelt('..', context);
    return name ? { ...node, operator: { ...node.operator, name } } : undefined;
  },

  MemberExpression(node, context) {
    const base = asSwift(node.base);
    const isOwn = base?.kind === 'NameExpression' && (base.name === 'self' || base.name === 'this');
    const renamed = (name: string): Ast.Expression => ({ ...node, name: { ...node.name, name } });
    if (node.name.name === 'constructor' && (isOwn || base?.kind === 'SuperExpression')) return renamed('init');
    if (/^\$\d+$/.test(node.name.name)) return renamed(node.name.name.slice(1));
    return node.name.name === 'metatype' && respelt('metatype', context) ? renamed('self') : undefined;
  },

  // Where an expression stands, the type `Int[]` has been read as a subscript.
  SubscriptExpression(node, { expression, locate }) {
    return node.trailingClosures.length === 0 && namesType(node) ? locate(expression`[${node.base}]`, node) : undefined;
  },
};
