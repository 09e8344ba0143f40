import { configurationFor } from '../../check/target.js';
import { catalogue } from '../../source/catalogue/index.js';
import { UsageError } from '../exit.js';
import { portable, resolveGrammar } from '../grammars.js';
import { findInputs } from '../inputs.js';
import { loadMacroFiles } from '../macro-files.js';
import { ALL_WARNINGS } from '../options.js';
import { usesColor } from '../output.js';
import { forEachResult } from '../parallel/index.js';
import { printReport, type Report } from '../report.js';
import { type CheckSettings, checkModule } from '../tasks/check.js';

interface CheckOptions extends Pick<CheckSettings, 'format' | 'types' | 'dumpAst' | 'verify' | 'target' | 'macros'> {
  readonly each?: boolean;
  readonly define?: readonly string[];
  readonly warningsAsErrors?: readonly string[];
  readonly grammar?: string;
  readonly jobs?: number;
}

const BYTES_PER_THREAD = 300_000;

export async function run(paths: string[], options: CheckOptions): Promise<void> {
  const grammar = await resolveGrammar(options.grammar);
  if (!grammar.isSwift)
    throw new UsageError(`only Swift and its dialects can be checked, and ${grammar.name} is neither`);
  requireTarget(options.target);
  const promotedCodes = warningCodes(options.warningsAsErrors ?? []);
  const inputs = await findInputs(paths, ['.swift']);
  // A broken macro file is a wrong call, so it stops the command before any thread starts.
  await loadMacroFiles(options.macros);
  const settings: CheckSettings = {
    ...options,
    grammar: portable(grammar),
    defines: options.define ?? [],
    promotedCodes,
    namesFiles: inputs.length > 1,
    color: usesColor(process.stderr),
  };
  if (!options.each) return printReports(await checkModule(inputs, grammar, settings));
  await forEachResult(
    { task: 'check', settings, inputs, jobs: options.jobs, bytesPerThread: BYTES_PER_THREAD },
    printReports,
  );
}

async function printReports(reports: readonly Report[], pauseProgress?: () => void): Promise<void> {
  for (const report of reports) await printReport(report, pauseProgress);
}

function requireTarget(target: string | undefined): void {
  try {
    if (target !== undefined) configurationFor(target, [], []);
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(error.message) : error;
  }
}

function warningCodes(named: readonly string[]): readonly string[] {
  const warnings = Object.entries(catalogue).flatMap(([code, { severity }]) => (severity === 'warning' ? [code] : []));
  const unknown = named.find((code) => code !== ALL_WARNINGS && !warnings.includes(code));
  if (unknown !== undefined) throw new UsageError(`no warning has the code '${unknown}'`);
  return named.includes(ALL_WARNINGS) ? warnings : named;
}
