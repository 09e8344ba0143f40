import type { ActionNode, Actions } from '../../engine/index.js';
import type * as Ast from '../ast/index.js';
import type { WrittenNames } from './functions.js';
import {
  endOf,
  identifierOf,
  isPresent,
  modifierOf,
  nameOf,
  operatorOf,
  optional,
  optionalList,
  repeated,
  startOf,
} from './helpers.js';
import { applySuffixes, type Suffix } from './suffixes.js';

type TypeSuffix = Suffix<Ast.TypeSyntax>;

function signed(sign: ActionNode, operand: Ast.Expression): Ast.Expression {
  if (!isPresent(sign)) return operand;
  const operator = operatorOf(sign.child(0));
  return { kind: 'PrefixExpression', start: operator.start, end: operand.end, operator, operand };
}

export const typeActions: Actions = {
  PackExpansionType(_repeat, pattern): Ast.PackExpansionType {
    return { kind: 'PackExpansionType', start: startOf(this), end: endOf(this), pattern: pattern.ast() };
  },

  AttributedType(prefixes, type): Ast.AttributedType {
    const written = repeated<Ast.Modifier | Ast.Attribute>(prefixes);
    return {
      kind: 'AttributedType',
      start: startOf(this),
      end: endOf(this),
      specifiers: written.filter((prefix) => prefix.kind === 'Modifier'),
      attributes: written.filter((prefix) => prefix.kind !== 'Modifier'),
      type: type.ast(),
    };
  },

  TypeSpecifier_inout: (word): Ast.Modifier => modifierOf(word),
  TypeSpecifier_contextual: (word): Ast.Modifier => modifierOf(word),

  TypeSpecifier_nonisolated(word, detail): Ast.Modifier {
    return modifierOf(this, word, optional(detail));
  },

  FunctionType(parameters, effects, result): Ast.FunctionType {
    return {
      kind: 'FunctionType',
      start: startOf(this),
      end: endOf(this),
      parameters: parameters.ast<Ast.TupleType>().elements,
      effects: optional(effects),
      result: result.ast(),
    };
  },

  ConstrainedType(keyword, constraint): Ast.OpaqueType | Ast.ExistentialType {
    const kind = keyword.sourceString === 'some' ? 'OpaqueType' : 'ExistentialType';
    return { kind, start: startOf(this), end: endOf(this), constraint: constraint.ast() };
  },

  CompositionType(first, _ampersands, others): Ast.TypeSyntax {
    const type = first.ast<Ast.TypeSyntax>();
    if (!isPresent(others)) return type;
    return { kind: 'CompositionType', start: type.start, end: endOf(this), members: repeated(others, [type]) };
  },

  SuppressedType(_tilde, type): Ast.SuppressedType {
    return { kind: 'SuppressedType', start: startOf(this), end: endOf(this), type: type.ast() };
  },

  PackElementType(_each, pack): Ast.PackElementType {
    return { kind: 'PackElementType', start: startOf(this), end: endOf(this), pack: pack.ast() };
  },

  PostfixType: (first, suffixes): Ast.TypeSyntax => applySuffixes(first.ast<Ast.TypeSyntax>(), suffixes),

  OptionalMark(mark): TypeSuffix {
    const kind = mark.sourceString === '?' ? 'OptionalType' : 'UnwrappedOptionalType';
    const end = endOf(this);
    return (wrapped) => ({ kind, start: wrapped.start, end, wrapped });
  },

  MetatypeType(_dot, word): TypeSuffix {
    const keyword = word.sourceString === 'Type' ? 'Type' : 'Protocol';
    const end = endOf(this);
    return (base) => ({ kind: 'MetatypeType', start: base.start, end, base, keyword });
  },

  MemberType(_dot, selector, word, generics): TypeSuffix {
    const module = optional<string>(selector);
    const name = identifierOf(word);
    const genericArguments = optional<Ast.TypeSyntax[]>(generics);
    const end = endOf(this);
    return (base) => ({ kind: 'MemberType', start: base.start, end, base, module, name, genericArguments });
  },

  NamedType(module, name, generics): Ast.NamedType {
    return {
      kind: 'NamedType',
      start: startOf(this),
      end: endOf(this),
      module: optional(module),
      name: nameOf(name),
      genericArguments: optional(generics),
    };
  },

  AnyType(_any): Ast.NamedType {
    const start = startOf(this);
    return { kind: 'NamedType', start, end: endOf(this), module: null, name: 'Any', genericArguments: null };
  },

  GenericArgumentClause: (_open, types, _close): Ast.TypeSyntax[] => optionalList(types),

  ValueType(sign, digits): Ast.ValueType {
    return { kind: 'ValueType', start: startOf(this), end: endOf(this), value: signed(sign, digits.ast()) };
  },

  TupleType(elements): Ast.TupleType {
    return { kind: 'TupleType', start: startOf(this), end: endOf(this), elements: elements.ast() };
  },

  TupleTypeElement(label, type, ellipsis): Ast.TupleTypeElement {
    const names = optional<WrittenNames>(label);
    return {
      kind: 'TupleTypeElement',
      start: startOf(this),
      end: endOf(this),
      label: names?.first ?? null,
      name: names?.second ?? null,
      type: type.ast(),
      variadic: isPresent(ellipsis),
    };
  },

  ElementLabel: (names, _colon): WrittenNames => names.ast(),

  ArrayType(_open, element, _close): Ast.ArrayType {
    return { kind: 'ArrayType', start: startOf(this), end: endOf(this), element: element.ast() };
  },

  DictionaryType(_open, key, value, _close): Ast.DictionaryType {
    return { kind: 'DictionaryType', start: startOf(this), end: endOf(this), key: key.ast(), value: value.ast() };
  },

  InlineArrayType(_open, count, _of, element, _close): Ast.InlineArrayType {
    const start = startOf(this);
    return { kind: 'InlineArrayType', start, end: endOf(this), count: count.ast(), element: element.ast() };
  },
};
