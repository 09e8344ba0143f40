import { createDiagnostic, createNote } from '../../diagnostics/diagnostic.js';
import { appliedRules, type Grammar, isSyntactic, ownGrammarsOf, type Rule, rulesOf } from '../../engine/index.js';
import { listed } from '../wording.js';
import { findingIn, type LintFinding, nameRangeOf } from './finding.js';
import type { SampleRunner } from './sample-runner.js';

const MOST_NAMED = 8;

function reachedFrom(starts: readonly string[], rules: ReadonlyMap<string, Rule>): Set<string> {
  const reached = new Set(starts);
  for (const name of reached) {
    const rule = rules.get(name);
    for (const applied of rule ? appliedRules(rule.body) : []) reached.add(applied);
    if (isSyntactic(name)) reached.add('spaces');
  }
  return reached;
}

/** The user's rules that no entry point leads to. One that only such a rule uses is named with it, not on its own. */
export function findUnreachableRules(runner: SampleRunner, entryPoints: readonly string[]): LintFinding[] {
  const { grammar, startRule } = runner;
  if (startRule === undefined) return [];
  const own = ownGrammarsOf(grammar);
  // A parent's rule is not dead just because an heir has stopped using it.
  const reachedIn = (each: Grammar): string[] => [...reachedFrom([startRule, ...entryPoints], rulesOf(each))];
  const unreached = own.flatMap(({ rules }, index) => {
    const reached = new Set(own.slice(index).flatMap(reachedIn));
    return rules.filter(({ name, caseOf }) => caseOf === undefined && !reached.has(name));
  });
  const inForce = rulesOf(grammar);
  const uses = new Map(unreached.map((rule) => [rule, reachedFrom([rule.name], inForce)]));
  const leadsTo = (from: Rule, to: Rule): boolean => from !== to && uses.get(from)?.has(to.name) === true;
  // Of the rules on a cycle, the first stands for all.
  const isCause = (rule: Rule, index: number): boolean =>
    unreached.every((other, rank) => !leadsTo(other, rule) || (leadsTo(rule, other) && index < rank));
  return unreached.filter(isCause).flatMap((rule) => {
    const source = runner.sourceOf(rule);
    if (!source) return [];
    const diagnostic = createDiagnostic(source, nameRangeOf(rule), 'unreachable-rule', rule.name, startRule);
    const used = unreached.filter((other) => leadsTo(rule, other)).map(({ name }) => `'${name}'`);
    const note = `nor to ${listed(used, 'and', MOST_NAMED)}, which it uses`;
    if (used.length > 0) diagnostic.notes.push(createNote(source, nameRangeOf(rule), note));
    return [findingIn(rule, diagnostic)];
  });
}
