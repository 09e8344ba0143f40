import type { Actions, Grammar, Matcher, MatcherOptions } from '../../engine/index.js';
import { type GenericRule, genericActions } from '../actions/generic.js';

/** A matcher with the actions that turn its matches into nodes. */
export interface Parser {
  readonly matcher: Matcher;
  readonly actions: Actions;
  /** The rules whose actions are generic. */
  readonly genericRules: Readonly<Record<string, GenericRule>>;
}

export function parserOf(matcher: Matcher, actions: Actions, genericRules: Parser['genericRules']): Parser {
  return { matcher, actions: { ...actions, ...genericActions(genericRules) }, genericRules };
}

/** A grammar that is ready for `parse`. */
export interface LoadedGrammar {
  readonly name: string;
  /** The rule at which a parse starts unless it is told otherwise. */
  readonly startRule: string;
  /** Whether it is Swift, an edited copy of it or a dialect. Any other grammar gives only generic nodes. */
  readonly isSwift: boolean;
  /** The rules as plain data. */
  readonly model: Grammar;
  /** Whether a parse can start from this rule: it exists and has no parameters. */
  hasRule(name: string): boolean;
  /** @internal */
  readonly strict: Parser;
  /** @internal Made on first use, as only broken text needs it. */
  readonly recovery: Parser | undefined;
}

/** The matches within skipped space that `parse` makes into comments and diagnostics. */
export const MATCHER_OPTIONS: MatcherOptions = { skippedRules: ['comment', 'conflictMarker', 'unterminatedComment'] };

export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
