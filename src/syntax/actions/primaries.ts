import type { ActionNode, Actions } from '../../engine/index.js';
import type * as Ast from '../ast/index.js';
import { endOf, identifierOf, nameOf, optional, optionalList, startOf } from './helpers.js';
import { statementExpression } from './statements.js';

/** A name in use, with what the grammar allows around it. */
export type Reference = Pick<Ast.MemberExpression, 'module' | 'name' | 'labels' | 'genericArguments'>;

function nameExpression(whole: ActionNode, reference: Reference): Ast.NameExpression {
  const { module, name, labels, genericArguments } = reference;
  const start = startOf(whole);
  return { kind: 'NameExpression', start, end: endOf(whole), module, name: name.name, labels, genericArguments };
}

export const primaryActions: Actions = {
  identifier(_word): Ast.Identifier {
    return identifierOf(this);
  },

  label(_word): Ast.Identifier {
    return identifierOf(this);
  },

  NameExpression(reference): Ast.NameExpression {
    return nameExpression(this, reference.ast());
  },

  PlaceholderExpression(placeholder): Ast.EditorPlaceholder {
    return { kind: 'EditorPlaceholder', start: startOf(this), end: endOf(this), text: placeholder.sourceString };
  },

  OperatorReference(module, operator): Ast.NameExpression {
    const name = identifierOf(operator);
    return nameExpression(this, { module: optional(module), name, labels: null, genericArguments: null });
  },

  Reference(module, name, labels, generics): Reference {
    return {
      module: optional(module),
      name: identifierOf(name),
      labels: optional(labels),
      genericArguments: optional(generics),
    };
  },

  ModuleSelector: (module, _colons): string => nameOf(module),
  ArgumentNames: (_open, labels, _colons, _close): string[] => labels.children.map(nameOf),

  ImplicitMemberExpression(_dot, reference): Ast.ImplicitMemberExpression {
    const { module, name, labels, genericArguments } = reference.ast<Reference>();
    const start = startOf(this);
    return { kind: 'ImplicitMemberExpression', start, end: endOf(this), module, name, labels, genericArguments };
  },

  SuperExpression(_super): Ast.SuperExpression {
    return { kind: 'SuperExpression', start: startOf(this), end: endOf(this) };
  },

  WildcardExpression(_underscore): Ast.WildcardExpression {
    return { kind: 'WildcardExpression', start: startOf(this), end: endOf(this) };
  },

  TupleExpression(elements): Ast.TupleExpression {
    return { kind: 'TupleExpression', start: startOf(this), end: endOf(this), elements: elements.ast() };
  },

  ArrayLiteral(elements): Ast.ArrayLiteral {
    return { kind: 'ArrayLiteral', start: startOf(this), end: endOf(this), elements: elements.ast() };
  },

  DictionaryLiteral_empty(_open, _colon, _close): Ast.DictionaryLiteral {
    return { kind: 'DictionaryLiteral', start: startOf(this), end: endOf(this), entries: [] };
  },

  DictionaryLiteral_entries(entries): Ast.DictionaryLiteral {
    return { kind: 'DictionaryLiteral', start: startOf(this), end: endOf(this), entries: entries.ast() };
  },

  DictionaryEntry(key, _colon, value): Ast.DictionaryEntry {
    return { kind: 'DictionaryEntry', start: startOf(this), end: endOf(this), key: key.ast(), value: value.ast() };
  },

  TypeExpression(type): Ast.TypeExpression {
    return { kind: 'TypeExpression', start: startOf(this), end: endOf(this), type: type.ast() };
  },

  StatementExpression: (statement): Ast.StatementExpression => statementExpression(statement.ast()),

  MacroExpansion(_hash, module, name, generics, call): Ast.MacroExpansion {
    return {
      kind: 'MacroExpansion',
      start: startOf(this),
      end: endOf(this),
      attributes: [],
      modifiers: [],
      module: optional(module),
      name: identifierOf(name),
      genericArguments: optional(generics),
      arguments: optionalList(call),
      trailingClosures: [],
    };
  },
};
