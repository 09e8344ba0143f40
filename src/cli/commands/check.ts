import { configurationFor } from '../../check/target.js';
import { catalogue } from '../../source/catalogue/index.js';
import { UsageError } from '../exit.js';
import { portable, resolveGrammar } from '../grammars.js';
import { findInputs, type Input, isFolder } from '../inputs.js';
import { loadMacroFiles } from '../macro-files.js';
import { ALL_WARNINGS } from '../options.js';
import { usesColor, write } from '../output.js';
import { findTargets, isPackage, isSource, moduleNameOfFolder } from '../packages.js';
import { forEachResult } from '../parallel/index.js';
import { printReport } from '../report.js';
import { Summary } from '../summary.js';
import { type CheckReport, type CheckSettings, checkModule, checkTargets } from '../tasks/check.js';
import { tuneForOneModule } from '../tuning.js';

interface CheckOptions
  extends Pick<
    CheckSettings,
    | 'format'
    | 'types'
    | 'dumpAst'
    | 'verify'
    | 'target'
    | 'macros'
    | 'interfaces'
    | 'moduleName'
    | 'memberImportVisibility'
  > {
  readonly each?: boolean;
  readonly summary?: boolean;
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
  for (const folder of options.interfaces ?? []) {
    if (!isFolder(folder)) throw new UsageError(`-I takes a folder, and '${folder}' is none`);
  }
  const [first, ...others] = paths;
  const targets = !options.each && isPackage(first) ? await findTargets(first, others) : null;
  if (targets && options.moduleName)
    throw new UsageError("a package's modules have names of their own; leave out --module-name");
  const isOneFolder = !options.each && paths.length === 1 && isFolder(first);
  const inputs = targets?.flatMap((target) => target.inputs) ?? (await sourcesAt(paths, isOneFolder));
  // A broken macro file is a wrong call, so it stops the command before any thread starts.
  await loadMacroFiles(options.macros);
  const settings: CheckSettings = {
    ...options,
    grammar: portable(grammar),
    defines: options.define ?? [],
    moduleName: options.moduleName ?? (isOneFolder ? moduleNameOfFolder(first) : undefined),
    promotedCodes,
    namesFiles: inputs.length > 1,
    color: usesColor(process.stderr),
  };
  if (!options.each) tuneForOneModule();
  const summary = new Summary();
  const printReports = async (reports: Iterable<CheckReport>, pauseProgress?: () => void): Promise<void> => {
    for (const report of reports) {
      summary.add(report.tally);
      await printReport(report, pauseProgress);
    }
  };
  if (options.each) {
    await forEachResult(
      { task: 'check', settings, inputs, jobs: options.jobs, bytesPerThread: BYTES_PER_THREAD },
      printReports,
    );
  } else if (targets) {
    for await (const reports of checkTargets(targets, grammar, settings)) await printReports(reports);
  } else {
    await printReports(await checkModule(inputs, grammar, settings));
  }
  if (options.summary || (summary.hasUnknowns && !options.verify)) await write(process.stderr, summary.text());
}

async function sourcesAt(paths: readonly string[], isOneFolder: boolean): Promise<Input[]> {
  const inputs = await findInputs(paths, ['.swift']);
  return isOneFolder && inputs.some(isSource) ? inputs.filter(isSource) : inputs;
}

function requireTarget(target: string | undefined): void {
  try {
    if (target !== undefined) configurationFor(target, [], () => false);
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
