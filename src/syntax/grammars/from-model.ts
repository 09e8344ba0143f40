import {
  type Actions,
  compileGrammar,
  createMatcher,
  type Grammar,
  lineage,
  loadProgram,
  type Matcher,
} from '../../engine/index.js';
import { genericActions } from '../actions/generic.js';
import { swiftActions } from '../actions/index.js';
import { recoveryActions } from '../actions/recovery.js';
import { recoveryModel, swiftGrammar } from './built-in.js';
import { genericRulesOf } from './generic-rules.js';
import { graftRecovery } from './graft-recovery.js';
import { type LoadedGrammar, MATCHER_OPTIONS, once, type Parser } from './loaded-grammar.js';
import { refitActions } from './refit-actions.js';

function parserOf(model: Grammar, matcher: Matcher, actions: Actions): Parser {
  return { matcher, actions: { ...actions, ...genericActions(genericRulesOf(model, actions)) } };
}

/** `matcherOf` is called for the model and, if a text turns out to be broken, for its recovery grammar. */
export function assembleGrammar(model: Grammar, matcherOf: (grammar: Grammar) => Matcher): LoadedGrammar {
  const isSwift = lineage(model).some(({ name }) => name === 'Swift');
  const ownActions = once(() => ({ ...swiftActions, ...refitActions(swiftGrammar.model, model, swiftActions) }));
  const strict = once(() => parserOf(model, matcherOf(model), isSwift ? ownActions() : {}));
  const recovery = once(() => {
    const grafted = graftRecovery(recoveryModel(), model);
    return parserOf(grafted, matcherOf(grafted), { ...ownActions(), ...recoveryActions });
  });
  return {
    name: model.name,
    startRule: model.defaultStartRule ?? '',
    isSwift,
    model,
    hasRule: (name) => strict().matcher.hasRule(name),
    get strict() {
      return strict();
    },
    get recovery() {
      return isSwift ? recovery() : undefined;
    },
  };
}

/** The JavaScript of a grammar's matcher. With the model, it is all that a cache has to keep. */
export function matcherCodeOf(model: Grammar): string {
  return compileGrammar(model, MATCHER_OPTIONS);
}

/** Needs no ohm-js. `codeOf` is asked on first use, for the model and for its recovery grammar; a cache can stand in. */
export function grammarFromModel(model: Grammar, codeOf: (grammar: Grammar) => string = matcherCodeOf): LoadedGrammar {
  return assembleGrammar(model, (grammar) => createMatcher(loadProgram(codeOf(grammar)), () => grammar));
}
