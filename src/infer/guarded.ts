import type { Reporter } from '../diagnostics/reporter.js';
import { isStackOverflow } from '../engine/index.js';
import type { Scope } from '../lookup/scope.js';
import type { Range } from '../source/source-text.js';

/** Runs one piece of checking. An exception of ours costs only that piece, and is reported at its place. */
export function guarded(reporter: Reporter, scope: Scope, at: Range, check: () => void): void {
  try {
    check();
  } catch (error) {
    if (isStackOverflow(error)) reporter.report(scope, at, 'expression-too-complex');
    else reporter.report(scope, at, 'internal-error', error instanceof Error ? error.message : String(error));
  }
}
