import type { DecodedFile } from '../../diagnostics/decoding.js';
import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { verifyDiagnostics } from '../../diagnostics/verify/index.js';
import type { Diagnoser } from '../../driver/fixing.js';
import type { CheckOptions } from '../../driver/index.js';
import { type CheckedFile, type CheckedModule, type CheckResult, check, checkPackage } from '../../driver/index.js';
import { Dependencies } from '../../host/dependencies.js';
import { type Input, readInput } from '../../host/inputs.js';
import type { Package } from '../../host/packages.js';
import { causeOf } from '../../host/system-error.js';
import type { SourceText } from '../../source/source-text.js';
import { type LoadedGrammar, sExpressionChunks } from '../../syntax/index.js';
import { annotatedTree } from '../annotated-tree.js';
import { type FixResult, fixFiles } from '../apply-fix-its.js';
import type { FileWarnings } from '../check-inputs.js';
import { traceRequest } from '../debug-constraints.js';
import { ExitStatus } from '../exit.js';
import { type PortableGrammar, prepareGrammar } from '../grammars.js';
import { checkOptionsOf, type LanguageSettings } from '../language-options.js';
import type { FileLine } from '../options.js';
import { renderDiagnostics } from '../output.js';
import type { Task } from '../parallel/tasks.js';
import { jsonReport, type Report, reportUnreadable, statusOf } from '../report.js';
import { type SarifResult, sarifResult } from '../sarif.js';
import { countsOf, type FileCounts } from '../summary.js';

export interface CheckSettings extends LanguageSettings {
  readonly grammar: PortableGrammar;
  readonly moduleName?: string;
  readonly format: 'text' | 'llvm' | 'json' | 'sarif';
  readonly flow?: boolean;
  readonly release?: boolean;
  readonly types?: boolean;
  readonly dumpAst?: boolean;
  readonly verify?: boolean;
  readonly fix?: boolean;
  readonly debugConstraints?: FileLine;
  /** The codes of the warnings that count as errors. */
  readonly promotedCodes: readonly string[];
  /** Whether a summary may be printed even if this module has no unresolved import. */
  readonly mayNeedSummary: boolean;
  readonly namesFiles: boolean;
  readonly color: boolean;
}

export interface CheckReport extends Report {
  /** Absent if the file could not be checked, or there will be no summary. */
  readonly counts?: FileCounts;
  /** A SARIF log is one document, so the command collects these and prints them at the end. */
  readonly results?: readonly SarifResult[];
}

/** Checks each file as a module of its own. */
export const task: Task<CheckSettings, CheckReport[]> = async (settings) => {
  const grammar = await prepareGrammar(settings.grammar);
  return (input) => checkModule([input], grammar, settings);
};

/** `around` are the files that may be in the same module. They only decide which fix-its are safe. */
export async function checkModule(
  inputs: readonly Input[],
  grammar: LoadedGrammar,
  settings: CheckSettings,
  around: readonly Input[] = [],
): Promise<CheckReport[]> {
  const options = await optionsOf(grammar, settings);
  const files = inputs.map(readInput);
  const unreadable = await reportsOfUnreadable(files, settings);
  if (unreadable.length > 0) return unreadable;
  const checkAll = withLastResult((sources) => check(sources, { ...options, moduleName: settings.moduleName }));
  const diagnoseWithRest: Diagnoser = (sources) =>
    diagnosticsOf([check([...sources, ...around.map((input) => readInput(input).source)], options)]);
  try {
    const { sources, reports } = settings.fix
      ? await fixFiles(
          files,
          (texts) => diagnosticsOf([checkAll(texts)]),
          around.length > 0 ? diagnoseWithRest : undefined,
        )
      : unchanged(files);
    return [...reports, ...(await reportModule(checkAll(sources), settings, sources))];
  } catch (error) {
    return Promise.all(files.map(({ source }) => reportCrash(source, error, settings)));
  }
}

/** The reports of one module after another. */
export async function* checkTargets(
  found: Package,
  grammar: LoadedGrammar,
  settings: CheckSettings,
): AsyncGenerator<CheckReport[]> {
  const options = await optionsOf(grammar, settings);
  const dependencies = new Dependencies(found, { target: settings.target, isRelease: settings.release });
  const read = found.targets.map((target) => ({ ...target, files: target.inputs.map(readInput) }));
  const files = read.flatMap((target) => target.files);
  const unreadable = await reportsOfUnreadable(files, settings);
  if (unreadable.length > 0) return yield unreadable;
  const waiting = new Map(read.map((target) => [target.name, target.files.map(({ source }) => source)]));
  const checkAll = (sources: readonly SourceText[]): Iterable<CheckedModule> => {
    const rest = [...sources];
    const modules = read.map((target) => ({ ...target, files: rest.splice(0, target.files.length) }));
    return checkPackage(modules, { ...options, dependencyOf: (name) => dependencies.moduleNamed(name) });
  };
  const checkAtOnce = withLastResult((sources) => [...checkAll(sources)]);
  try {
    const { sources, reports } = settings.fix
      ? await fixFiles(files, (texts) => diagnosticsOf(checkAtOnce(texts)))
      : unchanged(files);
    yield reports;
    for (const result of settings.fix ? checkAtOnce(sources) : checkAll(sources)) {
      waiting.delete(result.name);
      yield reportModule(result, settings, sources);
    }
  } catch (error) {
    yield Promise.all([...waiting.values()].flat().map((source) => reportCrash(source, error, settings)));
  }
}

async function optionsOf(grammar: LoadedGrammar, settings: CheckSettings): Promise<CheckOptions> {
  const { debugConstraints, flow } = settings;
  return {
    ...(await checkOptionsOf(grammar, settings)),
    flow,
    debugConstraints: debugConstraints && traceRequest(debugConstraints),
  };
}

function unchanged(files: readonly DecodedFile[]): FixResult {
  return { sources: files.map(({ source }) => source), reports: [] };
}

function diagnosticsOf(results: readonly CheckResult[]): Diagnostic[] {
  return results.flatMap(({ files }) => files).flatMap(({ diagnostics }) => diagnostics);
}

/** The last check of `--fix` is most often that of the final text, which is then not checked again. */
function withLastResult<Result>(checkAll: (sources: readonly SourceText[]) => Result): typeof checkAll {
  let last: { readonly sources: readonly SourceText[]; readonly result: Result } | undefined;
  return (sources) => {
    if (!last?.sources.every((source, index) => source === sources[index])) {
      // The old result is freed first.
      last = undefined;
      last = { sources, result: checkAll(sources) };
    }
    return last.result;
  };
}

/** A missing file would cause cascading errors, so a module with an unreadable file is not checked. */
async function reportsOfUnreadable(files: readonly DecodedFile[], settings: CheckSettings): Promise<CheckReport[]> {
  if (settings.format === 'sarif') {
    const reports = files.flatMap(({ source, fault }) => (fault ? sarifReport([fault], [source]) : []));
    return reports.map((report) => ({ ...report, status: ExitStatus.wrongCall }));
  }
  const reports = await Promise.all(files.map((file) => reportUnreadable(file, settings)));
  return reports.filter((report) => report !== undefined);
}

function sarifReport(diagnostics: readonly Diagnostic[], inputs: readonly SourceText[]): CheckReport {
  const results = diagnostics.map((each) => sarifResult(each, (name) => inputs.find((input) => input.name === name)));
  return { stdout: [], stderr: '', status: statusOf(diagnostics), results };
}

function reportModule(
  result: CheckResult | CheckedModule,
  settings: CheckSettings,
  inputs: readonly SourceText[],
): Promise<CheckReport[]> {
  const promoted = result.files.map(({ diagnostics }) => diagnostics.map((found) => promote(found, settings)));
  const all = promoted.flat();
  const moduleName = 'name' in result ? result.name : settings.moduleName;
  const hasUnresolvedImports = result.unknownModules.length > 0;
  const reports = result.files.map(async (file, index): Promise<CheckReport> => {
    const diagnostics = settings.verify ? verifyDiagnostics(file.source, all) : promoted[index];
    const { format } = settings;
    const report =
      format === 'sarif'
        ? sarifReport(diagnostics, inputs)
        : await reportFile(file, diagnostics, result, { ...settings, format });
    if (!hasUnresolvedImports && !settings.mayNeedSummary) return report;
    return { ...report, counts: countsOf(diagnostics, file.countExpressions(), hasUnresolvedImports, moduleName) };
  });
  return Promise.all(reports);
}

function promote(diagnostic: Diagnostic, { promotedCodes }: CheckSettings): Diagnostic {
  return promotedCodes.includes(diagnostic.code) ? { ...diagnostic, severity: 'error' } : diagnostic;
}

async function reportFile(
  file: CheckedFile,
  diagnostics: readonly Diagnostic[],
  result: CheckResult,
  settings: CheckSettings & { readonly format: 'text' | 'llvm' | 'json' },
): Promise<Report> {
  const { format, color, namesFiles } = settings;
  const { name } = file.source;
  const ast = settings.dumpAst ? annotatedTree(file) : undefined;
  const variables = settings.types ? file.variables : undefined;
  if (format === 'json') return jsonReport(name, diagnostics, { ast, variables });
  const tree = ast ? [namesFiles ? `; ${name}\n` : '', ...sExpressionChunks(ast), '\n'] : [];
  const types = (variables ?? []).map(
    (variable) => `${name}:${variable.line}:${variable.column}: ${variable.name}: ${variable.type}\n`,
  );
  return {
    stdout: [...tree, types.join('')],
    stderr: await renderDiagnostics(diagnostics, { sourceNamed: result.sourceNamed, format, color }),
    status: statusOf(diagnostics),
  };
}

function reportCrash(source: SourceText, error: unknown, settings: CheckSettings): Promise<Report> {
  return reportUnchecked(
    source,
    [createDiagnostic(source, { start: 0, end: 0 }, 'internal-error', causeOf(error))],
    settings,
  );
}

export function reportWarnings({ source, diagnostics }: FileWarnings, settings: CheckSettings): Promise<CheckReport> {
  return reportUnchecked(
    source,
    diagnostics.map((each) => promote(each, settings)),
    settings,
  );
}

async function reportUnchecked(
  source: SourceText,
  diagnostics: readonly Diagnostic[],
  { format, color }: CheckSettings,
): Promise<CheckReport> {
  if (format === 'sarif') return sarifReport(diagnostics, [source]);
  if (format === 'json') return jsonReport(source.name, diagnostics);
  const sourceNamed = (): SourceText | undefined => (diagnostics.some(({ end }) => end > 0) ? source : undefined);
  const stderr = await renderDiagnostics(diagnostics, { sourceNamed, format, color });
  return { stdout: [], stderr, status: statusOf(diagnostics) };
}
