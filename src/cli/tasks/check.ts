import type { DecodedFile } from '../../diagnostics/decoding.js';
import { createDiagnostic, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { verifyDiagnostics } from '../../diagnostics/verify/index.js';
import type { CheckOptions } from '../../driver/index.js';
import { type CheckedFile, type CheckedModule, type CheckResult, check, checkPackage } from '../../driver/index.js';
import { type Input, readInput } from '../../host/inputs.js';
import type { Target } from '../../host/packages.js';
import { causeOf } from '../../host/system-error.js';
import type { SourceText } from '../../source/source-text.js';
import { type LoadedGrammar, sExpressionChunks } from '../../syntax/index.js';
import { annotatedTree } from '../annotated-tree.js';
import { type FixResult, fixFiles } from '../apply-fix-its.js';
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

export async function checkModule(
  inputs: readonly Input[],
  grammar: LoadedGrammar,
  settings: CheckSettings,
): Promise<CheckReport[]> {
  const options = await optionsOf(grammar, settings);
  const files = inputs.map(readInput);
  const unreadable = await reportsOfUnreadable(files, settings);
  if (unreadable.length > 0) return unreadable;
  const checkAll = (sources: readonly SourceText[]): CheckResult =>
    check(sources, { ...options, moduleName: settings.moduleName });
  try {
    const { sources, reports } = await fixIfAsked(files, settings, (texts) => checkAll(texts).files);
    return [...reports, ...(await reportModule(checkAll(sources), settings, sources))];
  } catch (error) {
    return Promise.all(files.map(({ source }) => reportCrash(source, error, settings)));
  }
}

/** The reports of one module after another. */
export async function* checkTargets(
  targets: readonly Target[],
  grammar: LoadedGrammar,
  settings: CheckSettings,
): AsyncGenerator<CheckReport[]> {
  const options = await optionsOf(grammar, settings);
  const read = targets.map(({ name, inputs }) => ({ name, files: inputs.map(readInput) }));
  const files = read.flatMap((target) => target.files);
  const unreadable = await reportsOfUnreadable(files, settings);
  if (unreadable.length > 0) return yield unreadable;
  const waiting = new Map(read.map((target) => [target.name, target.files.map(({ source }) => source)]));
  const checkAll = (sources: readonly SourceText[]): Iterable<CheckedModule> => {
    const rest = [...sources];
    const modules = read.map((target) => ({ name: target.name, files: rest.splice(0, target.files.length) }));
    return checkPackage(modules, options);
  };
  try {
    const { sources, reports } = await fixIfAsked(files, settings, (texts) =>
      [...checkAll(texts)].flatMap((module) => module.files),
    );
    yield reports;
    for (const result of checkAll(sources)) {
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

async function fixIfAsked(
  files: readonly DecodedFile[],
  { fix }: CheckSettings,
  checkAll: (sources: readonly SourceText[]) => readonly CheckedFile[],
): Promise<FixResult> {
  return fix ? fixFiles(files, checkAll) : { sources: files.map(({ source }) => source), reports: [] };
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
  result: CheckResult,
  settings: CheckSettings,
  inputs: readonly SourceText[],
): Promise<CheckReport[]> {
  const promoted = result.files.map(({ diagnostics }) => diagnostics.map((found) => promote(found, settings)));
  const all = promoted.flat();
  const hasUnresolvedImports = result.unknownModules.length > 0;
  const reports = result.files.map(async (file, index): Promise<CheckReport> => {
    const diagnostics = settings.verify ? verifyDiagnostics(file.source, all) : promoted[index];
    const { format } = settings;
    const report =
      format === 'sarif'
        ? sarifReport(diagnostics, inputs)
        : await reportFile(file, diagnostics, result, { ...settings, format });
    if (!hasUnresolvedImports && !settings.mayNeedSummary) return report;
    return { ...report, counts: countsOf(diagnostics, file.countExpressions(), hasUnresolvedImports) };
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

async function reportCrash(source: SourceText, error: unknown, { format, color }: CheckSettings): Promise<Report> {
  const diagnostics = [createDiagnostic(source, { start: 0, end: 0 }, 'internal-error', causeOf(error))];
  if (format === 'sarif') return sarifReport(diagnostics, [source]);
  if (format === 'json') return jsonReport(source.name, diagnostics);
  const stderr = await renderDiagnostics(diagnostics, { sourceNamed: () => undefined, format, color });
  return { stdout: [], stderr, status: statusOf(diagnostics) };
}
