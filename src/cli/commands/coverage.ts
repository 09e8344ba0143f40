import { codeExtension, findInputs } from '../../host/inputs.js';
import { formatCoverage, formatCoveragePage, measurementOf, reportCoverage } from '../../workbench/coverage/report.js';
import { ExitStatus, raiseStatus } from '../exit.js';
import { portable, resolveGrammar, startRuleOf } from '../grammars.js';
import { usesColor, write } from '../output.js';
import { forEachResult } from '../parallel/index.js';
import { printReport } from '../report.js';

interface CoverageOptions {
  readonly grammar?: readonly string[];
  readonly rule?: string;
  readonly extension?: string;
  readonly format: 'text' | 'json' | 'html';
  readonly inherited?: boolean;
  readonly jobs?: number;
}

const BYTES_PER_THREAD = 2_000_000;

export async function run(paths: string[], { format, jobs, ...options }: CoverageOptions): Promise<void> {
  const grammar = await resolveGrammar(options.grammar);
  const rule = startRuleOf(grammar, options.rule);
  const extension = codeExtension(grammar.isSwift, options.extension);
  const inputs = await findInputs(paths, [extension, '.txt', '.ohm']);
  const settings = { grammar: portable(grammar), rule, extension, color: usesColor(process.stderr) };
  const reached = new Set<number>();
  await forEachResult(
    { task: 'coverage', settings, inputs, jobs, bytesPerThread: BYTES_PER_THREAD },
    async (result, pauseProgress) => {
      for (const index of result.reached) reached.add(index);
      if (result.report) await printReport(result.report, pauseProgress);
    },
  );

  const measurement = measurementOf(grammar.model, reached, options.inherited === true);
  const formats: Record<CoverageOptions['format'], () => string> = {
    text: () => formatCoverage(reportCoverage(measurement)),
    json: () => `${JSON.stringify(reportCoverage(measurement))}\n`,
    html: () => formatCoveragePage(measurement),
  };
  if (measurement.missed.length > 0) raiseStatus(ExitStatus.findings);
  await write(process.stdout, formats[format]());
}
