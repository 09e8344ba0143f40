import type { ActionNode, Actions } from '../../engine/index.js';
import type {
  ArgumentList,
  Attribute,
  AvailabilityArgument,
  AvailabilityArgumentList,
  Expression,
  Modifier,
  NamedType,
  TokenArgumentList,
  TypeSyntax,
} from '../ast/index.js';
import { endOf, modifierOf, nameOf, optional, optionalText, startOf } from './helpers.js';
import { applySuffixes } from './suffixes.js';

function attribute(whole: ActionNode, name: ActionNode, list: ActionNode): Attribute {
  return {
    kind: 'Attribute',
    start: startOf(whole),
    end: endOf(whole),
    type: name.ast(),
    arguments: list.isIteration() ? optional(list) : list.ast(),
  };
}

function availability(whole: ActionNode, name: string, version: string | null, text: Expression | null) {
  const start = startOf(whole);
  return { kind: 'AvailabilityArgument', start, end: endOf(whole), name, version, text } satisfies AvailabilityArgument;
}

export function tokenArgumentsOf(list: ActionNode): TokenArgumentList {
  const text = list.sourceString.slice(1, -1).trim();
  return { kind: 'TokenArgumentList', start: startOf(list), end: endOf(list), text };
}

export const attributeActions: Actions = {
  Attribute(_at, name, list): Attribute {
    return attribute(this, name, list);
  },

  TypeAttribute(_at, name, list): Attribute {
    return attribute(this, name, list);
  },

  AttributeName: (first, members): TypeSyntax => applySuffixes(first.ast<TypeSyntax>(), members),

  KeywordAttributeName(word): NamedType {
    const name = word.sourceString;
    return { kind: 'NamedType', start: startOf(this), end: endOf(this), module: null, name, genericArguments: null };
  },

  AttributeArguments(list): ArgumentList {
    return { kind: 'ArgumentList', start: startOf(this), end: endOf(this), arguments: list.ast() };
  },

  TokenArguments(_tokens): TokenArgumentList {
    return tokenArgumentsOf(this);
  },

  AvailabilityArguments(list): AvailabilityArgumentList {
    return { kind: 'AvailabilityArgumentList', start: startOf(this), end: endOf(this), arguments: list.ast() };
  },

  AvailabilityArgument_text(name, _colon, text): AvailabilityArgument {
    return availability(this, nameOf(name), null, text.ast());
  },

  AvailabilityArgument_fact(name, _colon, version): AvailabilityArgument {
    return availability(this, nameOf(name), version.sourceString, null);
  },

  AvailabilityArgument_platform(name, version): AvailabilityArgument {
    return availability(this, nameOf(name), optionalText(version), null);
  },

  AvailabilityArgument_others(_star): AvailabilityArgument {
    return availability(this, '*', null, null);
  },

  Modifier_access(word, detail): Modifier {
    return modifierOf(this, word, optional(detail));
  },

  Modifier_unowned(word, detail): Modifier {
    return modifierOf(this, word, optional(detail));
  },

  Modifier_nonisolated(word, detail): Modifier {
    return modifierOf(this, word, optional(detail));
  },

  Modifier_class: (word): Modifier => modifierOf(word),
  Modifier_plain: (word): Modifier => modifierOf(word),
  ModifierDetail: (_open, word, _close): string => word.sourceString,
};
