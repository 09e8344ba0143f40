import { createMatcher, type Grammar, loadProgram } from '../../engine/index.js';
import { swiftActions } from '../actions/index.js';
import { recoveryActions } from '../actions/recovery.js';
import { genericRules, swiftProgram } from '../generated/parser.js';
import { recoveryCode, recoveryModelJson } from '../generated/recovery.js';
import { type LoadedGrammar, once, parserOf } from './loaded-grammar.js';

/** The rules of `recovery.ohm`, whose parent is `swift.ohm`. */
export const recoveryModel: () => Grammar = once(() => JSON.parse(recoveryModelJson));

function swiftModel(): Grammar {
  return recoveryModel().parent as Grammar;
}

const strict = once(() => parserOf(createMatcher(swiftProgram, swiftModel), swiftActions, genericRules.strict));

const recovery = once(() => {
  const matcher = createMatcher(loadProgram(recoveryCode), recoveryModel);
  return parserOf(matcher, { ...swiftActions, ...recoveryActions }, genericRules.recovery);
});

/** `swift.ohm`, with the matchers that the build generated. */
export const swiftGrammar: LoadedGrammar = {
  name: 'Swift',
  startRule: 'SourceFile',
  isSwift: true,
  hasRule: (name) => strict().matcher.hasRule(name),
  get model() {
    return swiftModel();
  },
  get strict() {
    return strict();
  },
  get recovery() {
    return recovery();
  },
};
