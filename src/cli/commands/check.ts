import { catalogue } from '../../diagnostics/catalogue/index.js';
import { counted } from '../../diagnostics/catalogue/wording.js';
import { UsageError } from '../../host/errors.js';
import { filesAround } from '../../host/folders.js';
import { STANDARD_INPUT } from '../../host/inputs.js';
import { moduleNameOfFolder } from '../../host/packages.js';
import { findCheckInputs } from '../check-inputs.js';
import { locateLine } from '../debug-constraints.js';
import { portable } from '../grammars.js';
import { type LanguageFlags, resolveSwift } from '../language-options.js';
import { loadMacroFiles, warnOfKinds } from '../macro-files.js';
import { ALL_WARNINGS } from '../options.js';
import { usesColor, write } from '../output.js';
import { forEachResult } from '../parallel/index.js';
import { printReport } from '../report.js';
import { type SarifResult, sarifLog } from '../sarif.js';
import { Summary } from '../summary.js';
import { type CheckReport, type CheckSettings, checkModule, checkTargets, reportWarnings } from '../tasks/check.js';
import { tuneForOneModule } from '../v8-flags.js';

interface CheckOptions
  extends LanguageFlags,
    Pick<
      CheckSettings,
      'release' | 'format' | 'flow' | 'types' | 'dumpAst' | 'verify' | 'fix' | 'moduleName' | 'debugConstraints'
    > {
  readonly each?: boolean;
  readonly tests?: boolean;
  readonly summary?: boolean;
  readonly warningsAsErrors?: readonly string[];
  readonly jobs?: number;
}

const BYTES_PER_THREAD = 300_000;

export async function run(paths: string[], options: CheckOptions): Promise<void> {
  requireOneOutput(paths, options);
  const grammar = await resolveSwift(options);
  const promotedCodes = warningCodes(options.warningsAsErrors ?? []);
  const { found, folder, inputs, warnings } = await findCheckInputs(paths, options);
  // A broken macro file is a wrong call, so it stops the command before any thread starts.
  await warnOfKinds(await loadMacroFiles(options), grammar, promotedCodes);
  const settings: CheckSettings = {
    ...options,
    grammar: portable(grammar),
    moduleName: options.moduleName ?? (folder && moduleNameOfFolder(folder)),
    promotedCodes,
    debugConstraints: options.debugConstraints && locateLine(options.debugConstraints, inputs),
    mayNeedSummary: Boolean(options.summary || options.each || found),
    namesFiles: inputs.length > 1,
    color: usesColor(process.stderr),
  };
  if (!options.each) tuneForOneModule();
  const summary = new Summary();
  const results: (readonly SarifResult[])[] = [];
  const printReports = async (reports: Iterable<CheckReport>, pauseProgress?: () => void): Promise<void> => {
    for (const report of reports) {
      summary.add(report.counts);
      if (report.results) results.push(report.results);
      await printReport(report, pauseProgress);
    }
  };
  await printReports(await Promise.all(warnings.map((each) => reportWarnings(each, settings))));
  if (options.each) {
    await forEachResult(
      { task: 'check', settings, inputs, jobs: options.jobs, bytesPerThread: BYTES_PER_THREAD },
      printReports,
    );
  } else if (found) {
    for await (const reports of checkTargets(found, grammar, settings)) await printReports(reports);
    if (found.omittedTests.length > 0 && !options.verify) {
      await write(
        process.stderr,
        `${counted(found.omittedTests.length, 'test target')} left out; add --tests to check all\n`,
      );
    }
  } else {
    const mayBePart = options.fix && settings.moduleName === undefined;
    await printReports(await checkModule(inputs, grammar, settings, mayBePart ? filesAround(inputs, options) : []));
  }
  if (options.format === 'sarif') await write(process.stdout, sarifLog(results.flat()));
  if (options.summary) await write(process.stderr, summary.census());
  if (options.summary || (summary.hasUnresolvedImports && !options.verify)) await write(process.stderr, summary.text());
}

function requireOneOutput(paths: readonly string[], { format, fix, types, dumpAst }: CheckOptions): void {
  if (format === 'sarif' && (types || dumpAst))
    throw new UsageError('SARIF has no place for types or trees; use --format json');
  const printsMore = format === 'json' || format === 'sarif' || types || dumpAst;
  if (fix && printsMore && paths.includes(STANDARD_INPUT))
    throw new UsageError("with '-', --fix prints the fixed text, so nothing else can go to standard output");
}

function warningCodes(named: readonly string[]): readonly string[] {
  const warnings = Object.entries(catalogue).flatMap(([code, { severity }]) => (severity === 'warning' ? [code] : []));
  const unknown = named.find((code) => code !== ALL_WARNINGS && !warnings.includes(code));
  if (unknown !== undefined) throw new UsageError(`no warning has the code '${unknown}'`);
  return named.includes(ALL_WARNINGS) ? warnings : named;
}
