import type { ActionNode, Actions } from '../../engine/index.js';
import type {
  AssociatedTypeDeclaration,
  EnumCase,
  EnumCaseDeclaration,
  EnumCaseParameter,
  ExtensionDeclaration,
  GenericParameter,
  NamedType,
  Requirement,
  TupleTypeElement,
  TypeAliasDeclaration,
  TypeDeclaration,
  TypeDeclarationKind,
  TypeSyntax,
} from '../ast/index.js';
import { endOf, identifierOf, listed, optional, optionalList, optionalText, repeated, startOf } from './helpers.js';

type TypeDefinition = Pick<TypeDeclaration, 'name' | 'genericParameters' | 'inherited' | 'requirements' | 'members'>;

function typeDeclaration(kind: TypeDeclarationKind, keyword: ActionNode, definition: ActionNode): TypeDeclaration {
  const start = startOf(keyword);
  return { kind, start, end: endOf(definition), attributes: [], modifiers: [], ...definition.ast<TypeDefinition>() };
}

export const typeDeclarationActions: Actions = {
  StructDeclaration: (keyword, definition) => typeDeclaration('StructDeclaration', keyword, definition),
  ClassDeclaration: (keyword, definition) => typeDeclaration('ClassDeclaration', keyword, definition),
  EnumDeclaration: (keyword, definition) => typeDeclaration('EnumDeclaration', keyword, definition),
  ActorDeclaration: (keyword, definition) => typeDeclaration('ActorDeclaration', keyword, definition),
  ProtocolDeclaration: (keyword, definition) => typeDeclaration('ProtocolDeclaration', keyword, definition),

  TypeDefinition(name, generics, inherited, requirements, members): TypeDefinition {
    return {
      name: name.ast(),
      genericParameters: optionalList(generics),
      inherited: optionalList(inherited),
      requirements: optionalList(requirements),
      members: members.ast(),
    };
  },

  ExtensionDeclaration(_extension, type, inherited, requirements, members): ExtensionDeclaration {
    return {
      kind: 'ExtensionDeclaration',
      start: startOf(this),
      end: endOf(this),
      attributes: [],
      modifiers: [],
      type: type.ast(),
      inherited: optionalList(inherited),
      requirements: optionalList(requirements),
      members: members.ast(),
    };
  },

  TypeInheritanceClause: (_colon, types): TypeSyntax[] => listed(types),

  ClassRequirement(_class): NamedType {
    const start = startOf(this);
    return { kind: 'NamedType', start, end: endOf(this), module: null, name: 'class', genericArguments: null };
  },

  TypeAliasDeclaration(_typealias, name, generics, type, requirements): TypeAliasDeclaration {
    return {
      kind: 'TypeAliasDeclaration',
      start: startOf(this),
      end: endOf(this),
      attributes: [],
      modifiers: [],
      name: name.ast(),
      genericParameters: optionalList(generics),
      type: type.ast(),
      requirements: optionalList(requirements),
    };
  },

  TypeAssignment: (_equals, type): TypeSyntax => type.ast(),

  AssociatedTypeDeclaration(_keyword, name, inherited, defaultType, requirements): AssociatedTypeDeclaration {
    return {
      kind: 'AssociatedTypeDeclaration',
      start: startOf(this),
      end: endOf(this),
      attributes: [],
      modifiers: [],
      name: name.ast(),
      inherited: optionalList(inherited),
      defaultType: optional(defaultType),
      requirements: optionalList(requirements),
    };
  },

  EnumCaseDeclaration(_case, cases): EnumCaseDeclaration {
    return {
      kind: 'EnumCaseDeclaration',
      start: startOf(this),
      end: endOf(this),
      attributes: [],
      modifiers: [],
      cases: listed(cases),
    };
  },

  EnumCase(name, payload, rawValue): EnumCase {
    return {
      kind: 'EnumCase',
      start: startOf(this),
      end: endOf(this),
      name: name.ast(),
      payload: optional(payload),
      rawValue: optional(rawValue),
    };
  },

  EnumCaseParameter(element, defaultValue): EnumCaseParameter {
    const written = element.ast<TupleTypeElement>();
    return { ...written, kind: 'EnumCaseParameter', end: endOf(this), defaultValue: optional(defaultValue) };
  },

  GenericParameterClause: (_open, parameters, _close): GenericParameter[] => parameters.ast(),

  GenericParameter(attributes, specifier, name, constraint): GenericParameter {
    return {
      kind: 'GenericParameter',
      start: startOf(this),
      end: endOf(this),
      attributes: repeated(attributes),
      specifier: optionalText(specifier) as GenericParameter['specifier'],
      name: identifierOf(name),
      constraint: optional(constraint),
    };
  },

  GenericWhereClause: (_where, requirements): Requirement[] => listed(requirements),

  Requirement(left, relation, right): Requirement {
    return {
      kind: 'Requirement',
      start: startOf(this),
      end: endOf(this),
      left: left.ast(),
      relation: relation.sourceString === '==' ? '==' : ':',
      right: right.ast(),
    };
  },
};
