import { alignWith } from '../../engine/changes/index.js';
import {
  type Actions,
  compileGrammar,
  createMatcher,
  type Grammar,
  lineage,
  loadProgram,
  type Matcher,
} from '../../engine/index.js';
import { swiftActions } from '../actions/index.js';
import { recoveryActions } from '../actions/recovery.js';
import { recoveryModel, swiftGrammar } from './built-in.js';
import { genericRulesOf } from './generic-rules.js';
import { graftRecovery } from './graft-recovery.js';
import { type LoadedGrammar, MATCHER_OPTIONS, once, type Parser, parserOf } from './loaded-grammar.js';
import { refitActions } from './refit-actions.js';

/** A matcher that knows some rules by other names than its callers do. */
function withAliases(matcher: Matcher, editedNames: ReadonlyMap<string, string>): Matcher {
  if (editedNames.size === 0) return matcher;
  const names = new Map(Array.from(editedNames, ([name, edited]) => [edited, name]));
  return {
    hasRule: (name) => matcher.hasRule(names.get(name) ?? name),
    match: (text, rule) => matcher.match(text, rule && (names.get(rule) ?? rule)),
  };
}

/** `matcherOf` is called for the model and, if a text turns out to be broken, for its recovery grammar. */
export function assembleGrammar(model: Grammar, matcherOf: (grammar: Grammar) => Matcher): LoadedGrammar {
  const isSwift = lineage(model).some(({ name }) => name === 'Swift');
  // Swift's actions know rules by name and shape, so renaming a rule or extracting part of one is undone first.
  const aligned = once(() =>
    isSwift ? alignWith(swiftGrammar.model, model) : { grammar: model, editedNames: new Map() },
  );
  const ownActions = once(() => ({
    ...swiftActions,
    ...refitActions(swiftGrammar.model, aligned().grammar, swiftActions),
  }));
  const parserFor = (grammar: Grammar, actions: Actions): Parser =>
    parserOf(withAliases(matcherOf(grammar), aligned().editedNames), actions, genericRulesOf(grammar, actions));
  const strict = once(() => parserFor(aligned().grammar, isSwift ? ownActions() : {}));
  const recovery = once(() =>
    parserFor(graftRecovery(recoveryModel(), aligned().grammar), { ...ownActions(), ...recoveryActions }),
  );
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
