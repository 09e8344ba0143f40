// Measures which rules and alternatives of a grammar a set of texts uses.
import type { SourceText } from '../../source/source-text.js';
import type { LoadedGrammar } from '../../syntax/index.js';
import { CoverageMeter } from './meter.js';
import { type CoverageReport, measurementOf, reportCoverage } from './report.js';

export interface CoverageOptions {
  /** The rule to start from. */
  readonly rule?: string;
  /** Also report the rules that the grammar inherits. */
  readonly inherited?: boolean;
}

/** Finds the rules and alternatives that none of the texts reaches. */
export function measureCoverage(
  grammar: LoadedGrammar,
  sources: Iterable<SourceText>,
  options: CoverageOptions = {},
): CoverageReport {
  const meter = new CoverageMeter(grammar.model);
  for (const { text } of sources) meter.add(text, options.rule ?? grammar.startRule);
  return reportCoverage(measurementOf(grammar.model, new Set(meter.takeNewlyReached()), options.inherited === true));
}
