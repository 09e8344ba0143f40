// Diagnostics: their form (this file), their codes and messages (`catalogue/`), the rule behind each code
// (`explanations/`), fix-its, rendering, and `--verify`.
//
// Every diagnostic is made from a catalogue entry, and is plain data that can cross threads or become JSON. A released
// code keeps its name and its severity. Nothing here does I/O.
//
// In the Swift compiler: `DiagnosticEngine`, the `Diagnostics*.def` files and `DiagnosticVerifier`.
import type { Range, SourceText } from '../source/source-text.js';
import { catalogue, type DiagnosticCode, type MessageArguments } from './catalogue/index.js';

export type Severity = 'error' | 'warning';

/** A range in a named text, with the line and column of its start. */
export interface Location extends Range {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface Note extends Location {
  readonly message: string;
}

export interface TextEdit extends Range {
  readonly text: string;
}

/** One way to fix the problem: edits to the diagnostic's file that are applied together. */
export interface FixIt {
  readonly message: string;
  readonly edits: readonly TextEdit[];
  /** Whether it is the one right answer, which `check --fix` applies. Any other is a choice for the programmer. */
  readonly isAutomatic: boolean;
}

export interface Diagnostic extends Location {
  readonly severity: Severity;
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly notes: Note[];
  readonly fixIts: FixIt[];
  /** The location in macro-generated code, if the problem is there. The diagnostic itself is then at the macro's use. */
  readonly expansion?: Location & { readonly macro: string };
  /** For what a rule of a macro file has reported, the kind of node that the rule is for. */
  readonly rule?: string;
}

export function locate(source: SourceText, { start, end }: Range): Location {
  return { file: source.name, ...source.positionAt(start), start, end };
}

export function createDiagnostic<Code extends DiagnosticCode>(
  source: SourceText,
  range: Range,
  code: Code,
  ...values: MessageArguments<Code>
): Diagnostic {
  const { severity, message } = catalogue[code];
  const format = message as (...values: readonly unknown[]) => string;
  return { severity, code, message: format(...values), ...locate(source, range), notes: [], fixIts: [] };
}

export function createNote(source: SourceText, range: Range, message: string): Note {
  return { message, ...locate(source, range) };
}
