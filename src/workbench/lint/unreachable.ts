import { createDiagnostic } from '../../diagnostics/diagnostic.js';
import { appliedRules, isSyntactic, rulesOf } from '../../engine/index.js';
import { findingIn, type LintFinding, nameRangeOf } from './finding.js';
import type { SampleRunner } from './sample-runner.js';

/** The grammar's own rules that neither the start rule nor one of the other entry points leads to. */
export function findUnreachableRules(runner: SampleRunner, entryPoints: readonly string[]): LintFinding[] {
  const { grammar, startRule } = runner;
  if (startRule === undefined) return [];
  const rules = rulesOf(grammar);
  const reached = new Set([startRule, ...entryPoints]);
  for (const name of reached) {
    const rule = rules.get(name);
    for (const applied of rule ? appliedRules(rule.body) : []) reached.add(applied);
    if (isSyntactic(name)) reached.add('spaces');
  }
  return grammar.rules.flatMap((rule) => {
    const source = runner.sourceOf(rule);
    if (!source || rule.caseOf !== undefined || reached.has(rule.name)) return [];
    return [findingIn(rule, createDiagnostic(source, nameRangeOf(rule), 'unreachable-rule', rule.name, startRule))];
  });
}
