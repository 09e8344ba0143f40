// Parameters were patterns. Today a parameter has one name, so a tuple is taken apart at the start of the body.
import { isGenericNode } from '../../../syntax/ast/categories.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { AnyNode, MacroContext } from '../../api.js';
import { NOWHERE } from '../../provenance.js';
import { hasToken, nodeOfRule, partOf } from '../parts.js';

export interface Parameters {
  readonly parameters: Ast.Parameter[];
  /** The statements that bind the names in tuples. */
  readonly prologue: Ast.Statement[];
}

export function tupleTypeOf(types: readonly Ast.TypeSyntax[]): Ast.TupleType {
  const elements = types.map((type): Ast.TupleTypeElement => {
    return { kind: 'TupleTypeElement', ...NOWHERE, label: null, name: null, type, variadic: false };
  });
  return { kind: 'TupleType', ...NOWHERE, elements };
}

function elementsOf(parameter: Ast.GenericNode): Ast.GenericNode[] | undefined {
  return nodeOfRule('ParameterTuple', parameter.children[0])?.children.filter(isGenericNode);
}

/** The type that is written after the pattern, or else after each of its parts. */
function typeOf(parameter: Ast.GenericNode): Ast.TypeSyntax | null {
  const own = partOf<Ast.TypeSyntax>(parameter, 'typeAnnotation');
  const parts = elementsOf(parameter)?.map(typeOf);
  return own ?? (parts?.every((type) => type !== null) ? tupleTypeOf(parts) : null);
}

function patternOf(parameter: Ast.GenericNode, context: MacroContext): Ast.Pattern {
  const elements = elementsOf(parameter)?.map((element): Ast.TuplePatternElement => {
    return { kind: 'TuplePatternElement', ...NOWHERE, label: null, pattern: patternOf(element, context), type: null };
  });
  if (elements) return { kind: 'TuplePattern', ...NOWHERE, elements };
  const { name } = parameter.children[0] as Ast.Parameter;
  return context.locate({ kind: 'NamePattern', ...NOWHERE, name: name.name }, name);
}

/** `written` are today's parameters, loose ones or those between pipes. */
export function lowerParameters(written: readonly AnyNode[], context: MacroContext): Parameters {
  const prologue: Ast.Statement[] = [];
  const parameters = written.map((node): Ast.Parameter => {
    if (!isGenericNode(node)) return node as Ast.Parameter;
    const parts = {
      type: typeOf(node),
      variadic: hasToken(node, '...'),
      defaultValue: partOf<Ast.Expression>(node, 'initializer'),
    };
    if (!elementsOf(node)) return { ...(node.children[0] as Ast.Parameter), ...parts };
    const name = context.freshName('tuple');
    prologue.push(context.locate(context.statement`let ${patternOf(node, context)} = ${name}`, node));
    const marks = { attributes: [], modifiers: [], label: context.name('_') };
    return context.locate({ kind: 'Parameter', ...NOWHERE, ...marks, name, ...parts }, node);
  });
  return { parameters, prologue };
}

export function withPrologue(body: Ast.Block, prologue: readonly Ast.Statement[]): Ast.Block {
  return prologue.length === 0 ? body : { ...body, statements: [...prologue, ...body.statements] };
}

/** A closure's parameters have no labels and no default values. */
export function closureSignature(
  parameters: readonly Ast.Parameter[],
  result: Ast.TypeSyntax | null,
  { error }: MacroContext,
): Ast.ClosureSignature {
  for (const { defaultValue } of parameters) {
    if (defaultValue) error(defaultValue, "a closure's parameter cannot have a default value in today's Swift");
  }
  const plain = parameters.map((each) =>
    each.label || each.defaultValue ? { ...each, label: null, defaultValue: null } : each,
  );
  return {
    kind: 'ClosureSignature',
    ...NOWHERE,
    attributes: [],
    captures: [],
    parameters: plain,
    effects: null,
    result,
  };
}
