// Types, and the patterns and generic parameters that hold them.
import { isGenericNode } from '../../../syntax/ast/categories.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { AnyNode, MacroContext, Rewrites } from '../../api.js';
import { NOWHERE } from '../../provenance.js';
import { nodeOfRule, partOf } from '../parts.js';
import { marksOf } from './attributes.js';
import { respelt } from './names.js';
import { tupleTypeOf } from './parameters.js';

/** Moves what follows `requires` to the `where` clause. */
export function withWhereClause<Generic extends Ast.GenericClauses>(node: Generic): Generic {
  const last = node.genericParameters.map((each) => nodeOfRule('LastGenericParameter', each)).at(-1);
  if (!last) return node;
  const [parameter, ...requirements] = last.children as [Ast.GenericParameter, ...Ast.Requirement[]];
  return {
    ...node,
    genericParameters: [...node.genericParameters.slice(0, -1), parameter],
    requirements: [...requirements, ...node.requirements],
  };
}

function hasTypes(pattern: AnyNode): boolean {
  const elements: AnyNode[] = pattern.kind === 'TuplePattern' && 'elements' in pattern ? pattern.elements : [];
  return elements.some(
    (element) => isGenericNode(element) || ('pattern' in element && hasTypes(element.pattern as Ast.Pattern)),
  );
}

interface Typed {
  readonly pattern: Ast.Pattern;
  readonly type: Ast.TypeSyntax | null;
}

/** `(a : Int, b)` is `(a, b) : (Int, _)`. */
function separateTypes(pattern: Ast.Pattern, context: MacroContext): { pattern: Ast.Pattern; type: Ast.TypeSyntax } {
  if (pattern.kind !== 'TuplePattern') return { pattern, type: context.typeSyntax`_` };
  const parts = pattern.elements.map((element) => {
    const [inner, type] = nodeOfRule('TypedPattern', element)?.children ?? [element.pattern];
    const separated = separateTypes(inner as Ast.Pattern, context);
    return { ...separated, ...(type && { type: type as Ast.TypeSyntax }) };
  });
  const elements = parts.map((part): Ast.TuplePatternElement => {
    return { kind: 'TuplePatternElement', ...NOWHERE, label: null, pattern: part.pattern, type: null };
  });
  return { pattern: { ...pattern, elements }, type: tupleTypeOf(parts.map(({ type }) => type)) };
}

function withTypesOutside<Binding extends Typed>(node: Binding, context: MacroContext): Binding | undefined {
  if (!hasTypes(node.pattern)) return undefined;
  const { pattern, type } = separateTypes(node.pattern, context);
  return { ...node, pattern, type: node.type ?? type };
}

export const typeRewrites: Rewrites<
  'ProtocolList' | 'TypeWithAttributes' | 'BareFunctionType' | 'ArraySuffix' | 'DefaultedElement'
> = {
  VariableBinding: withTypesOutside,
  ForStatement: withTypesOutside,

  ProtocolList(node, { locate, typeSyntax }) {
    const members = node.children as Ast.TypeSyntax[];
    if (members.length > 1) return locate({ kind: 'CompositionType', ...NOWHERE, members }, node);
    return members[0] ?? locate(typeSyntax`Any`, node);
  },

  TypeWithAttributes(node, context) {
    const { attributes, modifiers: specifiers } = marksOf(node, context);
    const type = partOf(node, 'type') as Ast.TypeSyntax;
    if (attributes.length + specifiers.length === 0) return type;
    return context.locate({ kind: 'AttributedType', ...NOWHERE, attributes, specifiers, type }, node);
  },

  BareFunctionType(node, { locate, typeSyntax }) {
    const [parameter, result] = node.children;
    return locate(typeSyntax`(${parameter}) -> ${result}`, node);
  },

  ArraySuffix(node, { error, locate, typeSyntax }) {
    const [element, size] = node.children;
    if (size) error(size, "the type of an array has no size in today's Swift");
    return locate(typeSyntax`[${element}]`, node);
  },

  DefaultedElement({ children: [element, value] }, { error }) {
    error(value, "an element of a tuple type cannot have a default value in today's Swift");
    return element;
  },

  // A name in a function type was for the reader, and today must not be a label.
  FunctionType(node, { name }) {
    const isLabeled = (each: Ast.TupleTypeElement): boolean =>
      Boolean(each.label && !each.name && each.label.name !== '_');
    if (!node.parameters.some(isLabeled)) return undefined;
    const parameters = node.parameters.map((each) =>
      isLabeled(each) ? { ...each, label: name('_'), name: each.label } : each,
    );
    return { ...node, parameters };
  },

  NamedType: (node, context) =>
    node.name === 'This' && respelt(node.name, context) ? { ...node, name: 'Self' } : undefined,

  MemberType(node, context) {
    if (node.name.name !== 'metatype' || !respelt('metatype', context)) return undefined;
    return context.locate({ kind: 'MetatypeType', ...NOWHERE, base: node.base, keyword: 'Type' }, node);
  },
};
