import type { ActionNode, Actions } from '../../engine/index.js';
import type {
  DeinitializerDeclaration,
  Effects,
  FunctionDeclaration,
  Identifier,
  InitializerDeclaration,
  MacroDeclaration,
  Parameter,
  SubscriptDeclaration,
  TypeSyntax,
} from '../ast/index.js';
import {
  endOf,
  identifierOf,
  isPresent,
  modifierOf,
  optional,
  optionalIdentifier,
  optionalList,
  optionalText,
  repeated,
  startOf,
} from './helpers.js';

/** The one or two names before a colon, as written. */
export interface WrittenNames {
  first: Identifier;
  second: Identifier | null;
}

type Throwing = Pick<Effects, 'throws' | 'thrownType'>;

function effects(whole: ActionNode, async: Effects['async'], throwing: Throwing | null): Effects {
  return {
    kind: 'Effects',
    start: startOf(whole),
    end: endOf(whole),
    async,
    throws: throwing?.throws ?? null,
    thrownType: throwing?.thrownType ?? null,
  };
}

export const functionActions: Actions = {
  FunctionDeclaration(_func, name, generics, parameters, effects, result, requirements, body): FunctionDeclaration {
    return {
      kind: 'FunctionDeclaration',
      start: startOf(this),
      end: endOf(this),
      attributes: [],
      modifiers: [],
      name: name.ast(),
      genericParameters: optionalList(generics),
      parameters: parameters.ast(),
      effects: optional(effects),
      result: optional(result),
      requirements: optionalList(requirements),
      body: optional(body),
    };
  },

  operatorName(_head, _rest): Identifier {
    return identifierOf(this);
  },

  Parameter(attributes, modifiers, names, type, ellipsis, defaultValue): Parameter {
    const { first, second } = names.ast<WrittenNames>();
    return {
      kind: 'Parameter',
      start: startOf(this),
      end: endOf(this),
      attributes: repeated(attributes),
      modifiers: modifiers.children.map((word) => modifierOf(word)),
      label: second && first,
      name: second ?? first,
      type: type.ast(),
      variadic: isPresent(ellipsis),
      defaultValue: optional(defaultValue),
    };
  },

  ParameterNames: (first, second): WrittenNames => ({ first: identifierOf(first), second: optionalIdentifier(second) }),

  Effects_async(keyword, throwing): Effects {
    return effects(this, keyword.ast(), optional(throwing));
  },

  Effects_throws(throwing): Effects {
    return effects(this, null, throwing.ast());
  },

  AsyncKeyword: (keyword): Effects['async'] => (keyword.sourceString === 'reasync' ? 'reasync' : 'async'),

  ThrowsClause(keyword, type): Throwing {
    return { throws: keyword.sourceString === 'rethrows' ? 'rethrows' : 'throws', thrownType: optional(type) };
  },

  ThrownType: (_open, type, _close): TypeSyntax => type.ast(),
  FunctionResult: (_arrow, type): TypeSyntax => type.ast(),

  InitializerDeclaration(keyword, mark, generics, parameters, effects, requirements, body): InitializerDeclaration {
    return {
      kind: 'InitializerDeclaration',
      start: startOf(this),
      end: endOf(this),
      attributes: [],
      modifiers: [],
      name: identifierOf(keyword),
      failable: optionalText(mark) as InitializerDeclaration['failable'],
      genericParameters: optionalList(generics),
      parameters: parameters.ast(),
      effects: optional(effects),
      requirements: optionalList(requirements),
      body: optional(body),
    };
  },

  DeinitializerDeclaration(keyword, body): DeinitializerDeclaration {
    return {
      kind: 'DeinitializerDeclaration',
      start: startOf(this),
      end: endOf(this),
      attributes: [],
      modifiers: [],
      name: identifierOf(keyword),
      body: optional(body),
    };
  },

  SubscriptDeclaration(keyword, generics, parameters, result, requirements, accessors): SubscriptDeclaration {
    return {
      kind: 'SubscriptDeclaration',
      start: startOf(this),
      end: endOf(this),
      attributes: [],
      modifiers: [],
      name: identifierOf(keyword),
      genericParameters: optionalList(generics),
      parameters: parameters.ast(),
      result: result.ast(),
      requirements: optionalList(requirements),
      accessors: optional(accessors),
    };
  },

  MacroDeclaration(_macro, name, generics, parameters, effects, result, definition, requirements): MacroDeclaration {
    return {
      kind: 'MacroDeclaration',
      start: startOf(this),
      end: endOf(this),
      attributes: [],
      modifiers: [],
      name: identifierOf(name),
      genericParameters: optionalList(generics),
      parameters: parameters.ast(),
      effects: optional(effects),
      result: optional(result),
      definition: optional(definition),
      requirements: optionalList(requirements),
    };
  },
};
