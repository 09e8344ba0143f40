// What `diff --check` adds: the diagnostics and inferred types that differ in files which both grammars accept.
import type { Diagnostic } from '../../diagnostics/diagnostic.js';

/** The part of a checked file that is compared. */
export interface CheckOutcome {
  readonly diagnostics: readonly Diagnostic[];
  readonly variables: readonly { name: string; line: number; column: number; type: string }[];
}

export interface CheckChange {
  readonly kind: 'diagnostic' | 'type';
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** What each grammar leads to there: `error: … [code]` or `name: Type`. Null if it leads to nothing. */
  readonly old: string | null;
  readonly new: string | null;
}

interface Fact extends Pick<CheckChange, 'kind' | 'line' | 'column'> {
  readonly text: string;
}

function factsOf({ diagnostics, variables }: CheckOutcome): Fact[] {
  return [
    ...diagnostics.map(({ line, column, severity, message, code }): Fact => {
      return { kind: 'diagnostic', line, column, text: `${severity}: ${message} [${code}]` };
    }),
    ...variables.map(
      ({ line, column, name, type }): Fact => ({ kind: 'type', line, column, text: `${name}: ${type}` }),
    ),
  ];
}

export function compareChecks(file: string, before: CheckOutcome, after: CheckOutcome): CheckChange[] {
  const placeOf = ({ kind, line, column }: Fact): string => `${kind} ${line}:${column}`;
  const keyOf = (fact: Fact): string => `${placeOf(fact)} ${fact.text}`;
  const onlyIn = (own: CheckOutcome, other: CheckOutcome): Fact[] => {
    const shared = new Set(factsOf(other).map(keyOf));
    return factsOf(own).filter((fact) => !shared.has(keyOf(fact)));
  };
  const gained = onlyIn(after, before);
  const changeOf = ({ kind, line, column }: Fact, old: Fact | undefined, fresh: Fact | undefined): CheckChange => {
    return { kind, file, line, column, old: old?.text ?? null, new: fresh?.text ?? null };
  };
  const changes = onlyIn(before, after).map((lost) => {
    const index = gained.findIndex((fact) => placeOf(fact) === placeOf(lost));
    return changeOf(lost, lost, index < 0 ? undefined : gained.splice(index, 1)[0]);
  });
  changes.push(...gained.map((fact) => changeOf(fact, undefined, fact)));
  return changes.sort((a, b) => a.line - b.line || a.column - b.column);
}
