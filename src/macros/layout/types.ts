import type * as Ast from '../../syntax/ast/index.js';
import { after, angled, commas, eachBefore, joined, type Layouts, type Parts, qualifier } from './parts.js';
import { spellLabel, spellName } from './spelling.js';

export function tupleElement({ label, name, type, variadic }: Omit<Ast.TupleTypeElement, 'kind'>): Parts {
  const names = [label, name].filter((written) => Boolean(written));
  return [names.length > 0 && [joined(names, ' '), ': '], type, variadic && '...'];
}

export const typeLayouts: Layouts<Exclude<Ast.TypeSyntax, Ast.ErrorNode>> = {
  NamedType({ module, name, genericArguments }, { parent, field }) {
    const mayBeKeyword = parent.kind === 'Attribute' || (field === 'inherited' && name === 'class');
    return [qualifier(module), mayBeKeyword ? spellLabel(name) : spellName(name), angled(genericArguments)];
  },
  MemberType: ({ base, module, name, genericArguments }) => [
    base,
    '.',
    qualifier(module),
    name,
    angled(genericArguments),
  ],
  ArrayType: ({ element }) => ['[', element, ']'],
  InlineArrayType: ({ count, element }) => ['[', count, ' of ', element, ']'],
  DictionaryType: ({ key, value }) => ['[', key, ': ', value, ']'],
  OptionalType: ({ wrapped }) => [wrapped, '?'],
  UnwrappedOptionalType: ({ wrapped }) => [wrapped, '!'],
  TupleType: ({ elements }) => ['(', commas(elements), ')'],
  FunctionType: ({ parameters, effects, result }) => [
    '(',
    commas(parameters),
    ')',
    after(' ', effects),
    ' -> ',
    result,
  ],
  MetatypeType: ({ base, keyword }) => [base, '.', keyword],
  CompositionType: ({ members }) => joined(members, ' & '),
  OpaqueType: ({ constraint }) => ['some ', constraint],
  ExistentialType: ({ constraint }) => ['any ', constraint],
  SuppressedType: ({ type }) => ['~', type],
  AttributedType: ({ specifiers, attributes, type }) => [eachBefore([...specifiers, ...attributes], ' '), type],
  PackExpansionType: ({ pattern }) => ['repeat ', pattern],
  PackElementType: ({ pack }) => ['each ', pack],
  ValueType: ({ value }) => value,
};
