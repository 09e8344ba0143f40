import type { SourceText } from '../../source/source-text.js';
import { isDiagnosticCode } from '../catalogue/index.js';
import { createDiagnostic, type Diagnostic, type FixIt, type Location } from '../diagnostic.js';
import { describeUnknownCode } from '../unknown-code.js';
import { type DiagnosticKind, type Expectation, readExpectations, spellEdit } from './expectations.js';

/** A diagnostic or a note that was produced. */
interface DiagnosticPart extends Location {
  readonly kind: DiagnosticKind;
  /** The column in UTF-8 bytes, as the Swift compiler counts it. */
  readonly byteColumn: number;
  /** A note has none. */
  readonly code?: string;
  readonly message: string;
  readonly fixIts: readonly FixIt[];
}

/**
 * Compares diagnostics with the `expected-error`, `expected-warning` and `expected-note` comments in a text, and
 * returns each mismatch as a diagnostic. What lies in other files is ignored, and so are notes if the text expects none.
 */
export function verifyDiagnostics(source: SourceText, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const { expectations, malformed } = readExpectations(source);
  const mismatches = [...malformed];
  const expectsNotes = expectations.some(({ kind }) => kind === 'note');
  const parts = diagnostics
    .flatMap(partsOf)
    .filter(({ file }) => file === source.name)
    .map((part): DiagnosticPart => ({ ...part, byteColumn: byteColumnAt(source, part.start) }));
  const unmatched = new Set(parts.filter(({ kind }) => expectsNotes || kind !== 'note'));
  const unmet = new Map<Expectation, number>();
  // Text can match diagnostics of several codes, so it takes first those that no expected code matches.
  const rank = (part: DiagnosticPart): number =>
    Number(expectations.some((other) => other.code !== undefined && meets(part, other)));

  for (const expectation of expectations.toSorted(mostSpecificFirst)) {
    const wanted = expectation.count === 'any' ? Number.POSITIVE_INFINITY : expectation.count;
    const candidates = [...unmatched].filter((part) => meets(part, expectation));
    const matches = candidates.sort((a, b) => rank(a) - rank(b)).slice(0, wanted);
    for (const part of matches) {
      unmatched.delete(part);
      mismatches.push(...compareFixIts(source, expectation, part));
    }
    const isMet = expectation.count === 'any' || matches.length === wanted;
    if (!isMet || (matches.length === 0 && unknownCodeOf(expectation))) unmet.set(expectation, matches.length);
  }
  for (const [expectation, found] of unmet) mismatches.push(explainUnmet(source, expectation, found, unmatched));
  for (const part of unmatched) {
    mismatches.push(createDiagnostic(source, part, 'verify-unexpected', part.kind, part.message));
  }
  return mismatches.sort((a, b) => a.start - b.start);
}

function partsOf(diagnostic: Diagnostic): Omit<DiagnosticPart, 'byteColumn'>[] {
  const notes = diagnostic.notes.map((note) => ({ ...note, kind: 'note', fixIts: [] }) as const);
  return [{ ...diagnostic, kind: diagnostic.severity }, ...notes];
}

function byteColumnAt(source: SourceText, offset: number): number {
  const { start } = source.lineRange(source.positionAt(offset).line);
  return new TextEncoder().encode(source.slice({ start, end: offset })).length + 1;
}

/** Precise expectations match first, so that a vague one does not take the only diagnostic that meets them. */
function mostSpecificFirst(a: Expectation, b: Expectation): number {
  const vagueness = ({ count, column }: Expectation): number => (count === 'any' ? 2 : 0) + (column ? 0 : 1);
  // A code matches many messages, so it ranks between the empty text and any other.
  const detail = ({ code, text }: Expectation): number => (code ? 0.5 : text.length);
  return vagueness(a) - vagueness(b) || detail(b) - detail(a);
}

function isAtExpectedLocation(part: DiagnosticPart, { kind, line, column }: Expectation): boolean {
  return (
    part.kind === kind &&
    part.line === line &&
    (column === undefined || part.column === column || part.byteColumn === column)
  );
}

/** Text that looks like a code still matches a message that contains it, such as `[element]`. */
function meets(part: DiagnosticPart, expectation: Expectation): boolean {
  if (!isAtExpectedLocation(part, expectation)) return false;
  const { code, text } = expectation;
  return (code !== undefined && code === part.code) || part.message.includes(text);
}

function unknownCodeOf({ code }: Expectation): string | undefined {
  return code === undefined || isDiagnosticCode(code) ? undefined : code;
}

function explainUnmet(
  source: SourceText,
  expectation: Expectation,
  found: number,
  unmatched: Set<DiagnosticPart>,
): Diagnostic {
  const { range, kind, text, code, line, column, count } = expectation;
  const nearMiss = [...unmatched].find((part) => isAtExpectedLocation(part, expectation));
  if (nearMiss) unmatched.delete(nearMiss);
  const unknownCode = found === 0 && unknownCodeOf(expectation);
  if (unknownCode) return createDiagnostic(source, range, 'verify-malformed', describeUnknownCode(unknownCode));
  if (nearMiss) {
    const actual = code && nearMiss.code ? `${nearMiss.message} [${nearMiss.code}]` : nearMiss.message;
    return createDiagnostic(source, range, 'verify-wrong-message', kind, actual);
  }
  if (found > 0) return createDiagnostic(source, range, 'verify-wrong-count', kind, Number(count), found);
  const position = column === undefined ? `line ${line}` : `line ${line}, column ${column}`;
  return createDiagnostic(source, range, 'verify-missing', kind, position, text);
}

function compareFixIts(source: SourceText, expectation: Expectation, part: DiagnosticPart): Diagnostic[] {
  const spelled = (columnAt: (offset: number) => number): string[] =>
    part.fixIts
      .flatMap(({ edits }) => edits)
      .map(({ start, end, text }) => {
        const [first, last] = [start, end].map((offset) => source.positionAt(offset).line - part.line);
        return spellEdit([first, last], [columnAt(start), columnAt(end)], text);
      });
  const isAsExpected = (offered: readonly string[]): boolean => {
    const hasExpected = expectation.edits.every((choices) => choices.some((edit) => offered.includes(edit)));
    const hasOthers = offered.some((edit) => !expectation.edits.flat().includes(edit));
    return hasExpected && !(expectation.forbidsOtherEdits && hasOthers);
  };
  const offered = spelled((offset) => source.positionAt(offset).column);
  if (isAsExpected(offered) || isAsExpected(spelled((offset) => byteColumnAt(source, offset)))) return [];
  const found = offered.map((edit) => `{{${edit}}}`).join(' ') || 'none';
  return [createDiagnostic(source, expectation.range, 'verify-wrong-fix-it', found)];
}
