import type { Diagnostic } from '../source/diagnostic.js';
import type { SourceText } from '../source/source-text.js';

export const ExitStatus = { clean: 0, findings: 1, wrongCall: 2 } as const;
export type ExitStatus = (typeof ExitStatus)[keyof typeof ExitStatus];

/** Sets the exit status at once, so that it holds even if the reader of the output goes away. The worst one counts. */
export function raiseStatus(status: ExitStatus): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}

/** A wrong call or an unreadable input. The command prints the message and exits with status 2. */
export class UsageError extends Error {}

/** An input that the command cannot go on without has a fault at a known place. */
export class InputError extends UsageError {
  constructor(
    readonly source: SourceText,
    readonly diagnostics: readonly Diagnostic[],
  ) {
    super(diagnostics[0].message);
  }
}
