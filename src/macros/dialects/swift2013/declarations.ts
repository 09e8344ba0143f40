// Types and their members, variables, aliases and imports.
import { asSwift } from '../../../syntax/ast/categories.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { MacroContext, Rewrites } from '../../api.js';
import { NOWHERE } from '../../provenance.js';
import { hasToken, nodeOfRule, partOf, partsOf } from '../parts.js';
import { hasAttribute, marksOf } from './attributes.js';
import { respelt } from './names.js';
import { tupleTypeOf } from './parameters.js';
import { withWhereClause } from './types.js';

function nominal(
  kind: Ast.TypeDeclaration['kind'],
  node: Ast.GenericNode,
  members: Ast.Member[],
  context: MacroContext,
): Ast.TypeDeclaration {
  const classBound = hasAttribute(node, 'class_protocol') ? [context.typeSyntax`AnyObject`] : [];
  const parts = {
    name: partOf(node, 'name') as Ast.Identifier,
    genericParameters: partsOf<Ast.GenericParameter>(node, 'genericParameterClause'),
    inherited: [...classBound, ...partsOf<Ast.TypeSyntax>(node, 'typeInheritanceClause')],
    requirements: [],
  };
  return context.locate({ kind, ...NOWHERE, ...marksOf(node, context), ...parts, members }, node);
}

function enumCase(element: Ast.GenericNode, { locate }: MacroContext): Ast.EnumCaseDeclaration {
  const [name, type] = element.children as [Ast.Identifier, Ast.TypeSyntax?];
  const values = type && (type.kind === 'TupleType' ? type : tupleTypeOf([type])).elements;
  const payload = values?.map((value): Ast.EnumCaseParameter => {
    const [plain, defaultValue = null] = nodeOfRule('DefaultedElement', value)?.children ?? [value];
    const { label, type, variadic } = plain as Ast.TupleTypeElement;
    const parts = { label, name: null, type, variadic, defaultValue: defaultValue as Ast.Expression | null };
    return { kind: 'EnumCaseParameter', ...NOWHERE, ...parts };
  });
  const cases: Ast.EnumCase[] = [
    { kind: 'EnumCase', ...NOWHERE, name, payload: payload?.length ? payload : null, rawValue: null },
  ];
  return locate({ kind: 'EnumCaseDeclaration', ...NOWHERE, attributes: [], modifiers: [], cases }, element);
}

/** In a protocol it is an associated type. Elsewhere its conformances were only checked, or stood for the type. */
function earlyAlias(node: Ast.GenericNode, context: MacroContext): Ast.Declaration[] {
  const inherited = partsOf<Ast.TypeSyntax>(node, 'typeInheritanceClause');
  const assigned = partOf<Ast.TypeSyntax>(node, 'typeAssignment');
  const shared = {
    ...NOWHERE,
    ...marksOf(node, context),
    name: partOf(node, 'name') as Ast.Identifier,
    requirements: [],
  };
  if (context.parent?.kind === 'ProtocolDeclaration')
    return [context.locate({ kind: 'AssociatedTypeDeclaration', ...shared, inherited, defaultType: assigned }, node)];
  const type = assigned ?? (inherited.length === 1 ? inherited[0] : null);
  if (type) return [context.locate({ kind: 'TypeAliasDeclaration', ...shared, genericParameters: [], type }, node)];
  context.error(node, "outside a protocol, an alias needs '=' and the type that it stands for");
  return [];
}

/** A setter's parameter was called `value` unless it had a name. */
function accessor(node: Ast.GenericNode, { locate, name }: MacroContext): Ast.Accessor {
  const keyword = hasToken(node, 'get') ? 'get' : 'set';
  const written = partOf<Ast.Identifier>(node, 'accessorParameter');
  const statements = node.children.filter((child) => child !== written) as Ast.Statement[];
  const parameter = written ?? (keyword === 'set' ? name('value') : null);
  const body: Ast.Block = { kind: 'Block', ...NOWHERE, statements };
  return locate(
    { kind: 'Accessor', ...NOWHERE, attributes: [], modifiers: [], keyword, parameter, effects: null, body },
    node,
  );
}

function variables(node: Ast.GenericNode, bindings: Ast.VariableBinding[], context: MacroContext): Ast.Declaration {
  return context.locate(
    { kind: 'VariableDeclaration', ...NOWHERE, ...marksOf(node, context), keyword: 'var', bindings },
    node,
  );
}

/** A protocol's properties and subscripts had no accessors, and could be set. */
function withAccessors(member: Ast.Member, { template }: MacroContext): Ast.Member {
  const node = asSwift(member);
  const accessors = (): Ast.AccessorBlock => template('AccessorBlock')`{ get set }`;
  if (node?.kind === 'SubscriptDeclaration' && !node.accessors) return { ...node, accessors: accessors() };
  if (node?.kind !== 'VariableDeclaration' || node.keyword !== 'var' || node.bindings.length !== 1) return member;
  const [binding] = node.bindings;
  return binding.accessors ? member : { ...node, bindings: [{ ...binding, accessors: accessors() }] };
}

function withRequirements<Generic extends Ast.TypeDeclaration>(node: Generic): Generic | undefined {
  const lowered = withWhereClause(node);
  return lowered === node ? undefined : lowered;
}

type Kind =
  | 'AttributedNominal'
  | 'AttributedVariable'
  | 'AttributedSubscript'
  | 'AttributedImport'
  | 'Oneof'
  | 'EarlyAlias'
  | 'Destructor'
  | 'Fields'
  | 'LabeledAccessors';

export const declarationRewrites: Rewrites<Kind> = {
  StructDeclaration: withRequirements,
  ClassDeclaration: withRequirements,
  EnumDeclaration: withRequirements,
  EarlyAlias: earlyAlias,
  ProtocolDeclaration(node, context) {
    const members = node.members.map((member) => withAccessors(member, context));
    return members.some((member, index) => member !== node.members[index]) ? { ...node, members } : undefined;
  },

  AttributedVariable: (node, context) => variables(node, partsOf(node, 'variableBinding'), context),

  AttributedNominal(node, context) {
    const isProtocol = hasToken(node, 'protocol');
    const kind = isProtocol
      ? 'ProtocolDeclaration'
      : hasToken(node, 'class')
        ? 'ClassDeclaration'
        : 'StructDeclaration';
    return nominal(kind, node, partsOf(node, 'memberBlock'), context);
  },

  Oneof(node, context) {
    const cases = partsOf<Ast.GenericNode>(node, 'oneofElement').map((element) => enumCase(element, context));
    return nominal('EnumDeclaration', node, [...cases, ...partsOf<Ast.Member>(node, 'terminated')], context);
  },

  Fields(node, context) {
    return partsOf<Ast.GenericNode>(node, 'field').map((field) => {
      const [pattern, type, value = null] = field.children as [Ast.Pattern, Ast.TypeSyntax, Ast.Expression?];
      return variables(
        field,
        [{ kind: 'VariableBinding', ...NOWHERE, pattern, type, value, accessors: null }],
        context,
      );
    });
  },

  Destructor(node, context) {
    const declaration = context.declaration`deinit ${partOf(node, 'block')}`;
    return context.locate({ ...declaration, ...marksOf(node, context) }, node);
  },

  LabeledAccessors(node, context) {
    const accessors = partsOf<Ast.GenericNode>(node, 'labeledAccessor').map((each) => accessor(each, context));
    return context.locate({ kind: 'AccessorBlock', ...NOWHERE, accessors }, node);
  },

  AttributedSubscript(node, context) {
    const parts = {
      name: context.name('subscript'),
      genericParameters: [],
      requirements: [],
      parameters: partsOf<Ast.Parameter>(node, 'parameterClause'),
      result: partOf(node, 'functionResult') as Ast.TypeSyntax,
      accessors: partOf<Ast.AccessorBlock>(node, 'accessors'),
    };
    return context.locate({ kind: 'SubscriptDeclaration', ...NOWHERE, ...marksOf(node, context), ...parts }, node);
  },

  AttributedImport(node, context) {
    const path = partsOf<Ast.Identifier>(node, 'name');
    return context.locate(
      { kind: 'ImportDeclaration', ...NOWHERE, ...marksOf(node, context), keyword: null, path },
      node,
    );
  },

  ImportDeclaration(node, context) {
    const [module, ...rest] = node.path;
    const isLibrary = module?.name === 'swift' && respelt('swift', context);
    return isLibrary ? { ...node, path: [{ ...module, name: 'Swift' }, ...rest] } : undefined;
  },
};
