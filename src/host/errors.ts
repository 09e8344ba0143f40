import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { SourceText } from '../source/source-text.js';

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
