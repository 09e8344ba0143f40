import type { Diagnostic } from '../../source/diagnostic.js';
import type { SourceText } from '../../source/source-text.js';

export interface TestResult {
  readonly name: string;
  readonly source: SourceText;
  readonly line: number;
  readonly status: 'passed' | 'failed' | 'skipped' | 'updated';
  readonly failure?: Failure;
}

export interface Failure {
  readonly summary: string;
  /** Placed in the result's `source`. */
  readonly diagnostics?: readonly Diagnostic[];
  /** Lines that begin with `-` (only expected), `+` (only found) or a space. */
  readonly treeDiff?: readonly string[];
}

export function countResults(results: readonly TestResult[], status: TestResult['status']): number {
  return results.filter((result) => result.status === status).length;
}
