import type * as Ast from '../../syntax/ast/index.js';
import { after, angled, braced, commas, eachBefore, type Layouts, type Parts, preamble } from './parts.js';
import { tupleElement } from './types.js';

type Signature = Ast.GenericClauses & Partial<Pick<Ast.FunctionDeclaration, 'effects' | 'result'>>;

function generics({ genericParameters }: Ast.GenericClauses): Parts {
  return genericParameters.length > 0 && angled(genericParameters);
}

function whereClause({ requirements }: Pick<Ast.GenericClauses, 'requirements'>): Parts {
  return after(' where ', commas(requirements));
}

function signature(node: Signature & { parameters: Ast.Parameter[] }): Parts {
  return [generics(node), '(', commas(node.parameters), ')', after(' ', node.effects), after(' -> ', node.result)];
}

function definition(node: Ast.TypeDeclaration | Ast.ExtensionDeclaration): Parts {
  return [after(': ', commas(node.inherited)), whereClause(node), ' ', braced(node.members)];
}

function nominal(keyword: string): (node: Ast.TypeDeclaration) => Parts {
  return (node) => [preamble(node), `${keyword} `, node.name, generics(node), definition(node)];
}

export const declarationLayouts: Layouts<Ast.Declaration> = {
  ImportDeclaration(node) {
    const path = node.path.map((step, index) => [index > 0 && '.', step]);
    return [preamble(node), 'import', after(' ', node.keyword), ' ', path];
  },
  UsingDeclaration: (node) => [preamble(node), 'using ', node.specifier],
  VariableDeclaration: (node) => [preamble(node), node.keyword, ' ', commas(node.bindings)],
  FunctionDeclaration: (node) => [
    preamble(node),
    'func ',
    node.name,
    signature(node),
    whereClause(node),
    after(' ', node.body),
  ],
  InitializerDeclaration: (node) => [
    preamble(node),
    node.name,
    node.failable,
    signature(node),
    whereClause(node),
    after(' ', node.body),
  ],
  DeinitializerDeclaration: (node) => [preamble(node), node.name, after(' ', node.body)],
  SubscriptDeclaration: (node) => [
    preamble(node),
    node.name,
    signature(node),
    whereClause(node),
    after(' ', node.accessors),
  ],
  StructDeclaration: nominal('struct'),
  ClassDeclaration: nominal('class'),
  EnumDeclaration: nominal('enum'),
  ActorDeclaration: nominal('actor'),
  ProtocolDeclaration: nominal('protocol'),
  ExtensionDeclaration: (node) => [preamble(node), 'extension ', node.type, definition(node)],
  TypeAliasDeclaration: (node) => [
    preamble(node),
    'typealias ',
    node.name,
    generics(node),
    ' = ',
    node.type,
    whereClause(node),
  ],
  AssociatedTypeDeclaration: (node) => [
    [preamble(node), 'associatedtype ', node.name],
    [after(': ', commas(node.inherited)), after(' = ', node.defaultType), whereClause(node)],
  ],
  EnumCaseDeclaration: (node) => [preamble(node), 'case ', commas(node.cases)],
  OperatorDeclaration: (node) => [preamble(node), 'operator ', node.name, after(' : ', node.group)],
  PrecedenceGroupDeclaration: (node) => [preamble(node), 'precedencegroup ', node.name, ' ', braced(node.properties)],
  MacroDeclaration: (node) => [
    preamble(node),
    'macro ',
    node.name,
    signature(node),
    after(' = ', node.definition),
    whereClause(node),
  ],
};

type DeclarationPart =
  | Ast.GenericParameter
  | Ast.Requirement
  | Ast.VariableBinding
  | Ast.AccessorBlock
  | Ast.Accessor
  | Ast.Parameter
  | Ast.EnumCase
  | Ast.EnumCaseParameter
  | Ast.PrecedenceProperty;

export const declarationPartLayouts: Layouts<DeclarationPart> = {
  GenericParameter: ({ attributes, specifier, name, constraint }) => [
    [eachBefore(attributes, ' '), specifier && [specifier, ' ']],
    [name, after(': ', constraint)],
  ],
  Requirement: ({ left, relation, right }) => [left, relation === ':' ? ': ' : ' == ', right],
  VariableBinding: ({ pattern, type, value, accessors }) => [
    pattern,
    after(': ', type),
    after(' = ', value),
    after(' ', accessors),
  ],
  AccessorBlock: ({ accessors }) => braced(accessors),
  Accessor: (node) => [
    [preamble(node), node.keyword, node.parameter && ['(', node.parameter, ')']],
    [after(' ', node.effects), after(' ', node.body)],
  ],
  Parameter: (node) => [
    [preamble(node), node.label && [node.label, ' '], node.name],
    [after(': ', node.type), node.variadic && '...', after(' = ', node.defaultValue)],
  ],
  EnumCase: ({ name, payload, rawValue }) => [name, payload && ['(', commas(payload), ')'], after(' = ', rawValue)],
  EnumCaseParameter: (node) => [tupleElement(node), after(' = ', node.defaultValue)],
  PrecedenceProperty: ({ name, values }) => [name, ': ', commas(values)],
};
