import type { ActionNode, Actions } from '../../engine/index.js';
import type {
  Capture,
  ClosureExpression,
  ClosureSignature,
  Identifier,
  Modifier,
  Parameter,
  TypeSyntax,
} from '../ast/index.js';
import type { WrittenNames } from './functions.js';
import {
  endOf,
  identifierOf,
  isPresent,
  listed,
  modifierOf,
  optional,
  optionalList,
  repeated,
  startOf,
} from './helpers.js';

type ClosureHead = Pick<ClosureSignature, 'parameters' | 'effects' | 'result'>;

function plainParameter(whole: ActionNode, name: Identifier, type: TypeSyntax | null): Parameter {
  return {
    kind: 'Parameter',
    start: startOf(whole),
    end: endOf(whole),
    attributes: [],
    modifiers: [],
    label: null,
    name,
    type,
    variadic: false,
    defaultValue: null,
  };
}

export const closureActions: Actions = {
  ClosureExpression(_open, signature, statements, _close): ClosureExpression {
    return {
      kind: 'ClosureExpression',
      start: startOf(this),
      end: endOf(this),
      signature: optional(signature),
      statements: repeated(statements),
    };
  },

  ClosureSignature(attributes, captures, optionalHead, _in): ClosureSignature {
    const head = optional<ClosureHead>(optionalHead);
    return {
      kind: 'ClosureSignature',
      start: startOf(this),
      end: endOf(this),
      attributes: repeated(attributes),
      captures: optionalList(captures),
      parameters: head?.parameters ?? null,
      effects: head?.effects ?? null,
      result: head?.result ?? null,
    };
  },

  ClosureHead(parameters, effects, result): ClosureHead {
    return { parameters: parameters.ast(), effects: optional(effects), result: optional(result) };
  },

  ShorthandClosureParameters: (names): Parameter[] => listed(names),

  ClosureParameter_named(attributes, modifiers, names, type, ellipsis): Parameter {
    const { first, second } = names.ast<WrittenNames>();
    return {
      kind: 'Parameter',
      start: startOf(this),
      end: endOf(this),
      attributes: repeated(attributes),
      modifiers: modifiers.children.map((word) => modifierOf(word)),
      label: second && first,
      name: second ?? first,
      type: optional(type),
      variadic: isPresent(ellipsis),
      defaultValue: null,
    };
  },

  ClosureParameter_unnamed(type): Parameter {
    const start = startOf(this);
    return plainParameter(this, { kind: 'Identifier', start, end: start, name: '_' }, type.ast());
  },

  ShorthandClosureParameter(name): Parameter {
    return plainParameter(this, identifierOf(name), null);
  },

  Capture(ownership, name, value): Capture {
    return {
      kind: 'Capture',
      start: startOf(this),
      end: endOf(this),
      ownership: optional(ownership),
      name: identifierOf(name),
      value: optional(value),
    };
  },

  CaptureOwnership(word, detail): Modifier {
    return modifierOf(this, word, optional(detail));
  },
};
