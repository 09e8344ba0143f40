// Selectors, curried functions, constructors and closures.
import { asSwift, isExpression, isGenericNode } from '../../../syntax/ast/categories.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { AnyNode, MacroContext, Rewrites } from '../../api.js';
import { NOWHERE } from '../../provenance.js';
import { nodeOfRule, partOf, partsOf, textOf } from '../parts.js';
import { marksOf, modifierNamed } from './attributes.js';
import { closureSignature, lowerParameters, type Parameters, tupleTypeOf, withPrologue } from './parameters.js';
import { withWhereClause } from './types.js';

/** The name and the content of each piece of a selector, on whichever line it stands. */
export function piecesIn(nodes: readonly AnyNode[], kind: string): AnyNode[][] {
  return nodes.filter(isGenericNode).flatMap((node) => {
    if (node.kind === 'Continued') return piecesIn(node.children, kind);
    return node.kind === kind ? [node.children] : [];
  });
}

export function labelOf(piece: AnyNode, { locate, name }: MacroContext): Ast.Identifier {
  return locate(name(textOf(piece).replaceAll('`', '')), piece);
}

/** The first parameter of a selector has no label, and each piece is the label of its own. */
function selectorParameters(first: readonly AnyNode[], parts: readonly AnyNode[], context: MacroContext): Parameters {
  const pieces = piecesIn(parts, 'SelectorParameter');
  const { parameters, prologue } = lowerParameters([...first, ...pieces.map(([, parameter]) => parameter)], context);
  if (pieces.length === 0) return { parameters, prologue };
  const labeled = parameters.map((parameter, index) => {
    if (index < first.length) return { ...parameter, label: parameter.label ?? context.name('_') };
    const label = labelOf(pieces[index - first.length][0], context);
    return { ...parameter, label: label.name === parameter.name.name ? null : label };
  });
  return { parameters: labeled, prologue };
}

interface Code {
  readonly result: Ast.TypeSyntax | null;
  readonly body: Ast.Block | null;
}

function closureOf(
  { parameters, prologue }: Parameters,
  { result, body }: Code,
  context: MacroContext,
): Ast.Expression {
  const signature = closureSignature(parameters, result, context);
  return { kind: 'ClosureExpression', ...NOWHERE, signature, statements: [...prologue, ...(body?.statements ?? [])] };
}

/** What a function returns and does, if more lists of parameters follow its first: it returns a closure for the next. */
function curried([list, ...later]: readonly Ast.GenericNode[], last: Code, context: MacroContext): Code {
  if (!list) return last;
  const inner = curried(later, last, context);
  const own = lowerParameters(list.children, context);
  const { elements } = tupleTypeOf(own.parameters.map(({ type }) => type ?? context.typeSyntax`_`));
  const parameters = elements.map((element, index) => ({ ...element, variadic: own.parameters[index].variadic }));
  const result = inner.result ?? context.typeSyntax`Void`;
  const closure = closureOf(own, { ...inner, result }, context);
  return {
    result: { kind: 'FunctionType', ...NOWHERE, parameters, effects: null, result },
    body:
      last.body &&
      context.block`
      {
          return ${closure}
      }`,
  };
}

/** The parts that a function and a constructor share. */
function callableOf(node: Ast.GenericNode, context: MacroContext): Omit<Ast.FunctionDeclaration, 'kind' | 'name'> {
  const parts = partOf<Ast.GenericNode>(node, 'signature')?.children ?? node.children;
  const [first, ...later] = parts.flatMap((part) => nodeOfRule('LooseParameters', part) ?? []);
  const { parameters, prologue } = selectorParameters(
    first?.children ?? partsOf(node, 'parameterClause'),
    parts,
    context,
  );
  const { result, body } = curried(
    later,
    { result: partOf(node, 'functionResult'), body: partOf(node, 'block') },
    context,
  );
  for (const parameter of parameters.filter(({ type }) => !type))
    context.error(parameter, 'this parameter needs a type');
  return {
    ...NOWHERE,
    ...marksOf(node, context),
    genericParameters: partsOf(node, 'genericParameterClause'),
    parameters,
    effects: partOf(node, 'effects'),
    result,
    requirements: partsOf(node, 'genericWhereClause'),
    body: body && withPrologue(body, prologue),
  };
}

function earlyFunction(node: Ast.GenericNode, context: MacroContext): Ast.FunctionDeclaration {
  const name = (partOf(node, 'name') ?? partOf(node, 'functionName')) as Ast.Identifier;
  return context.locate({ kind: 'FunctionDeclaration', ...callableOf(node, context), name }, node);
}

/** A declaration of today's form may still have patterns for parameters, and `requires`. */
function lowered<Callable extends Ast.FunctionDeclaration | Ast.InitializerDeclaration>(
  node: Callable,
  context: MacroContext,
): Callable {
  const declaration = withWhereClause(node);
  if (!node.parameters.some(isGenericNode)) return declaration;
  const { parameters, prologue } = lowerParameters(node.parameters, context);
  return { ...declaration, parameters, body: node.body && withPrologue(node.body, prologue) };
}

function isOperatorMember({ name, modifiers }: Ast.FunctionDeclaration, parent: AnyNode | null): boolean {
  const isStatic = modifiers.some((modifier) => modifier.name === 'static' || modifier.name === 'class');
  return parent !== null && 'members' in parent && !isStatic && /^[-+*/%<>=!&|^~.]/.test(name.name);
}

export const functionRewrites: Rewrites<
  'SelectorFunction' | 'EarlyFunction' | 'EarlyConstructor' | 'FunctionExpression' | 'PipeSignature'
> = {
  SelectorFunction: earlyFunction,
  EarlyFunction: earlyFunction,

  EarlyConstructor(node, context) {
    const { result, ...parts } = callableOf(node, context);
    if (result) context.error(node, "a constructor cannot be curried in today's Swift");
    return context.locate(
      { kind: 'InitializerDeclaration', ...parts, name: context.name('init'), failable: null },
      node,
    );
  },

  FunctionDeclaration(written, context) {
    let node = lowered(written, context);
    if (isOperatorMember(node, context.parent))
      node = { ...node, modifiers: [modifierNamed('static'), ...node.modifiers] };
    return node === written ? undefined : node;
  },

  InitializerDeclaration(written, context) {
    let node = lowered(written, context);
    if (node.name.name !== 'init') node = { ...node, name: { ...node.name, name: 'init' } };
    return node === written ? undefined : node;
  },

  FunctionExpression(node, context) {
    const [first, ...later] = partsOf<Ast.GenericNode>(node, 'looseParameters');
    const code = curried(later, { result: partOf(node, 'functionResult'), body: partOf(node, 'block') }, context);
    return context.locate(closureOf(lowerParameters(first?.children ?? [], context), code, context), node);
  },

  // Only the closure has a place for the statements that take a tuple apart.
  ClosureExpression(node, context) {
    const pipes = node.signature && nodeOfRule('PipeSignature', node.signature);
    const written = pipes ? partsOf<Ast.GenericNode>(pipes, 'pipeParameter') : [];
    if (!pipes || !written.some(({ children: [pattern] }) => !asSwift(pattern))) return undefined;
    const { signature, prologue } = pipeSignature(pipes, context);
    const [only, ...others] = node.statements;
    const isResult = only && others.length === 0 && isExpression(only);
    return {
      ...node,
      signature,
      statements: [...prologue, ...(isResult ? [context.statement`return ${only}`] : node.statements)],
    };
  },

  PipeSignature: (node, context) => pipeSignature(node, context).signature,
};

function pipeSignature(
  node: Ast.GenericNode,
  context: MacroContext,
): { signature: Ast.ClosureSignature; prologue: Ast.Statement[] } {
  const written = partsOf<Ast.GenericNode>(node, 'pipeParameter');
  for (const value of written.flatMap((parameter) => partsOf(parameter, 'pipeDefault'))) {
    context.error(value, "a closure's parameter cannot have a default value in today's Swift");
  }
  const { parameters, prologue } = lowerParameters(written, context);
  const signature = closureSignature(parameters, partOf(node, 'functionResult'), context);
  return { signature: context.locate(signature, node), prologue };
}
