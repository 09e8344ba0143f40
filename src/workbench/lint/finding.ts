import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Rule } from '../../engine/index.js';
import type { Range } from '../../source/source-text.js';

/** A trap in a grammar. */
export interface LintFinding extends Diagnostic {
  /** The rule in which it is reported. */
  readonly rule: string;
  /** A text that shows it, with the rule from which to parse that. Null if none was found. */
  readonly input: { readonly rule: string; readonly text: string } | null;
}

/** A case counts as part of its rule. */
export function findingIn(rule: Rule, diagnostic: Diagnostic, input: LintFinding['input'] = null): LintFinding {
  return { ...diagnostic, rule: rule.caseOf ?? rule.name, input };
}

/** Where the rule's name is written. A case has no name of its own there, so all of it stands in. */
export function nameRangeOf({ name, caseOf, range }: Rule): Range {
  return caseOf === undefined ? { start: range.start, end: range.start + name.length } : range;
}
