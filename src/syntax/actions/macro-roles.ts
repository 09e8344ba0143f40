import type { Actions } from '../../engine/index.js';
import type { MacroRoleArgumentList } from '../ast/index.js';
import { tokenArgumentsOf } from './attributes.js';
import { isPresent, listed, nameOf, repeated } from './helpers.js';

/** One item of a `names:` or `conformances:` list. `form` is the keyword of a name, or `conformance`. */
interface Addition {
  readonly form: string;
  readonly text: string;
}

export const macroRoleActions: Actions = {
  MacroRoleArguments(_open, role, _commas, values, _lastComma, _close): MacroRoleArgumentList {
    const additions = repeated<Addition>(values);
    const textsOf = (wanted: string): string[] => additions.flatMap(({ form, text }) => (form === wanted ? text : []));
    return {
      ...tokenArgumentsOf(this),
      role: isPresent(role) ? nameOf(role.child(0)) : '',
      named: textsOf('named'),
      prefixed: textsOf('prefixed'),
      suffixed: textsOf('suffixed'),
      overloaded: textsOf('overloaded').length > 0,
      arbitrary: textsOf('arbitrary').length > 0,
      conformances: textsOf('conformance'),
    };
  },

  MacroRoleArgument_names: (_label, _colon, names): Addition[] => listed(names),
  MacroRoleArgument_other: (_tokens): Addition[] => [],

  MacroRoleArgument_conformances(_label, _colon, types): Addition[] {
    return types.asIteration().children.map((type) => ({ form: 'conformance', text: type.sourceString }));
  },

  IntroducedName_spelled(form, _open, text, _labels, _close): Addition {
    return { form: form.sourceString, text: nameOf(text) };
  },

  IntroducedName_implied: (form): Addition => ({ form: form.sourceString, text: '' }),
};
