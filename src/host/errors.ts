import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { SourceText } from '../source/source-text.js';

/** A wrong call or an unreadable input. The command prints the message and exits with status 2. */
export class UsageError extends Error {}

/** A required input, such as a grammar, has errors. The command prints them as diagnostics. */
export class InputError extends UsageError {
  constructor(
    readonly source: SourceText,
    readonly diagnostics: readonly Diagnostic[],
    /** The other texts into which the diagnostics' notes point. */
    readonly others: readonly SourceText[] = [],
  ) {
    super(diagnostics[0].message);
  }
}
