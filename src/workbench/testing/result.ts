import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { SourceText } from '../../source/source-text.js';
import type { LoadedGrammar } from '../../syntax/index.js';

export interface TestResult {
  readonly name: string;
  readonly source: SourceText;
  readonly line: number;
  readonly status: 'passed' | 'failed' | 'skipped' | 'updated';
  readonly failure?: Failure;
  /** It passed, but its tree has no field names and no tokens, so it can miss a change. An update rewrites it. */
  readonly isOutdated?: boolean;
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

export interface TestOptions {
  /** The default is Swift. */
  readonly grammar?: LoadedGrammar;
  /** Run only the tests whose names match. */
  readonly filter?: RegExp;
}

/** A file whose tests cannot be read fails, rather than pass with fewer tests. */
export function errorResults(source: SourceText, errors: readonly Diagnostic[]): TestResult[] {
  return errors.map((error) => {
    const failure = { summary: 'The test cannot be read.', diagnostics: [error] };
    return { name: 'the layout of the file', source, line: error.line, status: 'failed', failure };
  });
}
