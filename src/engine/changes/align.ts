import {
  appliedRules,
  type Expression,
  type Grammar,
  isSyntactic,
  lineage,
  type Rule,
  rulesOf,
  subexpressionsOf,
} from '../index.js';
import { type FlatRules, fingerprintOf, flatRulesOf, mapSubexpressions } from './flat-rules.js';
import { findRenamings } from './renamings.js';

export interface Alignment {
  /** Accepts what the edited grammar accepts. It is the very same object if there was nothing to undo. */
  readonly grammar: Grammar;
  /** The edited grammar's name for each rule that it renamed, by the reference's name. */
  readonly editedNames: ReadonlyMap<string, string>;
  /** The rules of which a part has moved into a rule of its own, or back. */
  readonly regrouped: readonly string[];
}

/**
 * Undoes the edits that leave the language alone: renaming a rule, and moving a part into a rule of its own or back.
 * Trees are built from rules' names and arities, so without this such edits would look like changes to every tree.
 */
export function alignWith(reference: Grammar, edited: Grammar): Alignment {
  const referenceRules = flatRulesOf(reference);
  const editedRules = flatRulesOf(edited);
  const oldNames = findRenamings(referenceRules, editedRules);
  const rules = withNames(editedRules, oldNames);
  const moved = movedRules(referenceRules, rules);
  for (const rule of moved) transplant(rule, referenceRules, rules);

  const editedNames = new Map(Array.from(oldNames, ([newName, oldName]) => [oldName, newName]));
  const regrouped = moved.map(({ name }) => name);
  if (oldNames.size === 0 && moved.length === 0) return { grammar: edited, editedNames, regrouped };
  const start = edited.defaultStartRule;
  return { grammar: assemble(edited, rules, start && (oldNames.get(start) ?? start)), editedNames, regrouped };
}

/**
 * The base with only one of the donor's edits: its version of a rule, and the new rules that this needs.
 * Undefined if the edit cannot stand alone, because it goes with a change to some rule's parameters.
 */
export function withRuleOf(donor: Grammar, name: string, base: Grammar): Grammar | undefined {
  const [donorRules, rules] = [flatRulesOf(donor), new Map(flatRulesOf(base))];
  const rule = donorRules.get(name);
  if (rule) transplant(rule, donorRules, rules);
  const isSound = (expression: Expression): boolean =>
    (expression.kind !== 'apply' || rules.get(expression.rule)?.parameters.length === expression.arguments.length) &&
    subexpressionsOf(expression).every(isSound);
  return [...rules.values()].every(({ body }) => isSound(body))
    ? assemble(base, rules, base.defaultStartRule)
    : undefined;
}

function withNames(rules: FlatRules, names: ReadonlyMap<string, string>): Map<string, Rule> {
  const nameFor = (name: string): string => names.get(name) ?? name;
  const rename = (expression: Expression): Expression => {
    const renamed = mapSubexpressions(expression, rename);
    return renamed.kind === 'apply' ? { ...renamed, rule: nameFor(renamed.rule) } : renamed;
  };
  const renamed = Array.from(rules.values(), (rule) => ({
    ...rule,
    name: nameFor(rule.name),
    body: rename(rule.body),
  }));
  return new Map(renamed.map((rule) => [rule.name, rule]));
}

/** The reference's rules that differ from their edited versions only by rules that one side has and the other lacks. */
function movedRules(reference: FlatRules, edited: FlatRules): Rule[] {
  return [...reference.values()].filter((before) => {
    const after = edited.get(before.name);
    if (!after || fingerprintOf(before.body) === fingerprintOf(after.body)) return false;
    return fingerprintOf(inlined(before, reference, edited)) === fingerprintOf(inlined(after, edited, reference));
  });
}

function inlined(rule: Rule, own: FlatRules, other: FlatRules): Expression {
  const inline = (expression: Expression, skipsSpaces: boolean, open: readonly string[]): Expression => {
    if (expression.kind !== 'apply' || expression.arguments.length > 0) {
      const innerSkipsSpaces = expression.kind === 'apply' ? isSyntactic(expression.rule) : skipsSpaces;
      return mapSubexpressions(expression, (inner) =>
        inline(inner, innerSkipsSpaces && expression.kind !== 'lexical', open),
      );
    }
    const name = expression.rule;
    const helper = other.has(name) || open.includes(name) ? undefined : own.get(name);
    if (!helper || isSyntactic(name) !== skipsSpaces) return expression;
    return inline(helper.body, skipsSpaces, [...open, name]);
  };
  return inline(rule.body, isSyntactic(rule.name), []);
}

function transplant(rule: Rule, donor: FlatRules, rules: Map<string, Rule>): void {
  rules.set(rule.name, rule);
  for (const name of appliedRules(rule.body)) {
    const helper = donor.get(name);
    if (helper && !rules.has(name)) transplant(helper, donor, rules);
  }
}

/** One grammar with all the rules, named after the base grammar of the lineage, because that name identifies a Swift grammar. */
function assemble(edited: Grammar, rules: FlatRules, defaultStartRule: string | undefined): Grammar {
  const [builtIn, eldest] = lineage(edited);
  const builtInRules = rulesOf(builtIn);
  const own = [...rules.values()]
    .filter((rule) => rule.grammar !== builtIn.name)
    .map(({ caseOf: _caseOf, ...rule }): Rule => {
      return { ...rule, grammar: eldest.name, operation: builtInRules.has(rule.name) ? 'override' : 'define' };
    });
  return { ...eldest, defaultStartRule, rules: own };
}
