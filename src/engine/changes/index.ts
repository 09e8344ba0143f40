// Compares the rules of two grammars, for diffs and for diagrams of a change. It runs no input.
import type { Grammar } from '../index.js';
import { fingerprintOf, flatRulesOf } from './flat-rules.js';

export { type Alignment, alignWith, withRuleOf } from './align.js';

export interface RuleChanges {
  readonly added: readonly string[];
  readonly removed: readonly string[];
  /** The rules that both grammars have, with different bodies. */
  readonly edited: readonly string[];
}

/** Compares the rules in force by name, whatever their layout, order and comments. */
export function findRuleChanges(oldGrammar: Grammar, newGrammar: Grammar): RuleChanges {
  const [oldBodies, newBodies] = [oldGrammar, newGrammar].map(
    (grammar) => new Map(Array.from(flatRulesOf(grammar), ([name, { body }]) => [name, fingerprintOf(body)])),
  );
  const newNames = [...newBodies.keys()];
  return {
    added: newNames.filter((name) => !oldBodies.has(name)),
    removed: [...oldBodies.keys()].filter((name) => !newBodies.has(name)),
    edited: newNames.filter((name) => oldBodies.has(name) && oldBodies.get(name) !== newBodies.get(name)),
  };
}
