import { inherits, relinked } from '../../engine/combine.js';
import { appliedRules, arityOf, type Grammar, type Rule, rulesOf } from '../../engine/index.js';
import { formOf, LOOKAHEAD_HELPERS } from './columns.js';

/** Extra alternatives fit a rule of the same shape; a whole new body fits only the rule that it was written for. */
function fits(recoveryRule: Rule, original: Rule, actual: Rule | undefined): actual is Rule {
  if (!actual || actual.parameters.length !== original.parameters.length) return false;
  if (!inherits(recoveryRule.body)) return formOf(actual.body) === formOf(original.body);
  return arityOf(actual.body) === arityOf(original.body);
}

/** Drops the rules that use a rule which the language has removed, renamed or given other parameters. */
function withoutDangling(rules: Rule[], isAvailable: (inheritedRule: string) => boolean): Rule[] {
  const own = new Set(rules.map(({ name }) => name));
  const kept = rules.filter(({ body }) => appliedRules(body).every((name) => own.has(name) || isAvailable(name)));
  return kept.length === rules.length ? kept : withoutDangling(kept, isAvailable);
}

/**
 * Puts `recovery`, which is written against Swift, on top of another language.
 * What no longer fits is left out, so that recovery never undoes a dialect's change.
 */
export function graftRecovery(recovery: Grammar, language: Grammar): Grammar {
  const originals = rulesOf(recovery.parent as Grammar);
  const actuals = rulesOf(language);
  const fitting = recovery.rules.flatMap((rule): Rule[] => {
    const original = originals.get(rule.name);
    const actual = actuals.get(rule.name);
    if (!original) return actual ? [] : [rule];
    return fits(rule, original, actual) ? [{ ...rule, body: relinked(rule.body, actual) }] : [];
  });
  // The helpers hold no syntax, so recovery brings them along to a copy of Swift that lacks them.
  const helpers = LOOKAHEAD_HELPERS.flatMap((name) => (actuals.has(name) ? [] : (originals.get(name) ?? [])));
  const isAvailable = (name: string): boolean => {
    const original = originals.get(name);
    return original !== undefined && actuals.get(name)?.parameters.length === original.parameters.length;
  };
  const rules = withoutDangling([...fitting, ...helpers], isAvailable);
  return { ...recovery, parent: language, defaultStartRule: language.defaultStartRule, rules };
}
