// Recovery knows only Swift. It reads a dialect's unfinished construct as Swift, and then complains about the wrong thing.
import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { type Explanation, type FailedRule, type Grammar, lineage, type Rule } from '../../engine/index.js';
import type { SourceText } from '../../source/source-text.js';
import { leavesByColumn, literalOf } from '../grammars/generic-columns.js';
import { alternatives, MAX_LISTED, nextTokenAt, wantedIn } from './failure.js';

/** The rules that dialects of Swift declare or replace. */
function dialectRulesOf(model: Grammar): Map<string, Rule> {
  const dialects = lineage(model).slice(lineage(model).findIndex(({ name }) => name === 'Swift') + 1);
  const rules = dialects.flatMap(({ rules }) => rules).filter(({ operation }) => operation !== 'extend');
  return new Map(rules.map((rule) => [rule.name, rule]));
}

function startsWithLiteral({ body }: Rule): boolean {
  const [first = []] = leavesByColumn(body);
  return (
    first.length > 0 && first.every((leaf) => literalOf(leaf.expression) !== undefined && leaf.repeats.length === 0)
  );
}

/** `TypeAnnotation` gives "a type annotation". */
function nounOf(rule: string): string {
  const words = rule
    .replace(/_.*/, '')
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase();
  return `${/^[aeiou]/.test(words) ? 'an' : 'a'} ${words}`;
}

/** What the rule lacked: a short list of tokens, or else the part that failed last. */
function lackOf(failed: FailedRule, { position, failedRules }: Explanation): string | undefined {
  const wanted = wantedIn(failed.expected);
  if (wanted.length <= MAX_LISTED) return wanted.length > 0 ? alternatives(wanted) : undefined;
  const last = failedRules[failedRules.indexOf(failed) - 1];
  return last?.start === position && last.to === failed.to ? nounOf(last.rule) : wanted.at(-1);
}

/** Replaces recovery's first errors by the dialect's own expectation, if they are about a rule of the dialect. */
export function withDialectSlip(
  errors: Diagnostic[],
  source: SourceText,
  model: Grammar,
  explain: () => Explanation,
): Diagnostic[] {
  const rules = dialectRulesOf(model);
  if (rules.size === 0 || errors.length === 0) return errors;
  const explanation = explain();
  const { position, failedRules } = explanation;
  const first = Math.min(...errors.map(({ start }) => start));
  const blamed = first + Math.max(0, source.text.slice(first, first + 1000).search(/\S/));
  const failed = failedRules.find((candidate, index) => {
    const rule = rules.get(candidate.rule);
    if (!rule || candidate.start > blamed || candidate.start >= position || blamed > position) return false;
    // A rule such as `Operand "|>" Operand` is tried everywhere, so that it failed here means nothing.
    if (blamed === position && !startsWithLiteral(rule)) return false;
    // If the error is inside one of its parts, recovery has read the rule itself correctly.
    return !failedRules.slice(0, index).some((inner) => inner.from >= candidate.from && inner.start < blamed);
  });
  const lack = failed && lackOf(failed, explanation);
  if (!lack) return errors;
  const lineEnd = source.lineRange(source.positionAt(position).line).end;
  const slip = createDiagnostic(source, nextTokenAt(source.text, position), 'expected-syntax', lack);
  return [slip, ...errors.filter(({ start }) => start > lineEnd)];
}
