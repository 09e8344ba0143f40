import type { ActionNode, Actions } from '../../engine/index.js';
import type {
  Accessor,
  AccessorBlock,
  Declaration,
  Expression,
  Identifier,
  ImportDeclaration,
  OperatorDeclaration,
  PrecedenceGroupDeclaration,
  PrecedenceProperty,
  TypeSyntax,
  UsingDeclaration,
  VariableBinding,
  VariableDeclaration,
} from '../ast/index.js';
import { withFields } from '../generic-node.js';
import {
  endOf,
  identifierOf,
  isPresent,
  listed,
  optional,
  optionalList,
  optionalText,
  repeated,
  startOf,
} from './helpers.js';
import { applySuffixes } from './suffixes.js';

type Definition = Pick<VariableBinding, 'value' | 'accessors'>;

function definitionOf(rest: ActionNode): Definition {
  if (isPresent(rest) && rest.child(0).ctorName === 'InitialValue') return rest.child(0).ast();
  return { value: null, accessors: optional(rest) };
}

/** Each kind of declaration is built without attributes and modifiers; `Declaration` adds them. */
export const declarationActions: Actions = {
  Declaration(attributes, modifiers, bare): Declaration {
    const declaration = bare.ast<Declaration>();
    if (!isPresent(attributes) && !isPresent(modifiers)) return declaration;
    return withFields({
      ...declaration,
      start: startOf(this),
      attributes: repeated(attributes),
      modifiers: repeated(modifiers),
      keywordStart: declaration.start,
    });
  },

  Name: (name): Identifier => identifierOf(name),

  ImportDeclaration(_import, keyword, module, steps): ImportDeclaration {
    return {
      kind: 'ImportDeclaration',
      start: startOf(this),
      end: endOf(this),
      attributes: [],
      modifiers: [],
      keyword: optionalText(keyword),
      path: repeated(steps, [module.ast<Identifier>()]),
    };
  },

  ImportPathStep: (_dot, name): Identifier => identifierOf(name),

  UsingDeclaration(_using, specifier): UsingDeclaration {
    return {
      kind: 'UsingDeclaration',
      start: startOf(this),
      end: endOf(this),
      attributes: [],
      modifiers: [],
      specifier: specifier.ast(),
    };
  },

  MacroExpansionDeclaration: (macro, closures): Expression => applySuffixes(macro.ast<Expression>(), closures),

  VariableDeclaration(keyword, bindings): VariableDeclaration {
    return {
      kind: 'VariableDeclaration',
      start: startOf(this),
      end: endOf(this),
      attributes: [],
      modifiers: [],
      keyword: keyword.sourceString,
      bindings: listed(bindings),
    };
  },

  VariableBinding(pattern, type, rest): VariableBinding {
    const { value, accessors } = definitionOf(rest);
    return {
      kind: 'VariableBinding',
      start: startOf(this),
      end: endOf(this),
      pattern: pattern.ast(),
      type: optional(type),
      value,
      accessors,
    };
  },

  InitialValue_literal: (_equals, value, accessors): Definition => ({ value: value.ast(), accessors: accessors.ast() }),
  InitialValue_other: (value, accessors): Definition => ({ value: value.ast(), accessors: optional(accessors) }),
  TypeAnnotation: (_colon, type): TypeSyntax => type.ast(),
  Initializer: (_equals, value): Expression => value.ast(),

  AccessorBlock(accessors): AccessorBlock {
    return { kind: 'AccessorBlock', start: startOf(this), end: endOf(this), accessors: accessors.ast() };
  },

  Accessor(attributes, modifiers, keyword, parameter, effects, body): Accessor {
    return {
      kind: 'Accessor',
      start: startOf(this),
      end: endOf(this),
      attributes: repeated(attributes),
      modifiers: repeated(modifiers),
      keyword: keyword.sourceString,
      parameter: optional(parameter),
      effects: optional(effects),
      body: optional(body),
    };
  },

  AccessorParameter: (_open, name, _close): Identifier => identifierOf(name),

  OperatorDeclaration(_operator, name, groups): OperatorDeclaration {
    return {
      kind: 'OperatorDeclaration',
      start: startOf(this),
      end: endOf(this),
      attributes: [],
      modifiers: [],
      name: identifierOf(name),
      group: optionalList<Identifier>(groups)[0] ?? null,
    };
  },

  OperatorGroup: (_colon, names): Identifier[] => names.ast(),

  PrecedenceGroupDeclaration(_keyword, name, properties): PrecedenceGroupDeclaration {
    return {
      kind: 'PrecedenceGroupDeclaration',
      start: startOf(this),
      end: endOf(this),
      attributes: [],
      modifiers: [],
      name: name.ast(),
      properties: properties.ast(),
    };
  },

  PrecedenceProperty(name, _colon, value): PrecedenceProperty {
    const values = value.ctorName === 'NonemptyListOf' ? listed<Identifier>(value) : [identifierOf(value)];
    return { kind: 'PrecedenceProperty', start: startOf(this), end: endOf(this), name: name.sourceString, values };
  },
};
