import { type CheckedFile, type CheckOptions, type CheckResult, check, checkPackage } from '../../check/index.js';
import { createDiagnostic, type Diagnostic } from '../../source/diagnostic.js';
import type { DecodedFile } from '../../source/encoding.js';
import type { SourceText } from '../../source/source-text.js';
import { verifyDiagnostics } from '../../source/verify/index.js';
import { type LoadedGrammar, sExpressionChunks } from '../../syntax/index.js';
import { annotatedTree } from '../annotated-tree.js';
import { type PortableGrammar, prepareGrammar } from '../grammars.js';
import { type Input, readInput } from '../inputs.js';
import { interfaceReader } from '../interfaces.js';
import { loadMacroFiles } from '../macro-files.js';
import { renderDiagnostics } from '../output.js';
import type { Target } from '../packages.js';
import type { Task } from '../parallel/tasks.js';
import { jsonReport, type Report, reportUnreadable, statusOf } from '../report.js';
import { type Tally, tallyOf } from '../summary.js';
import { causeOf } from '../system-error.js';

export interface CheckSettings {
  readonly grammar: PortableGrammar;
  /** The paths of the macro files. Each thread loads them for itself. */
  readonly macros?: readonly string[];
  readonly defines: readonly string[];
  readonly target?: string;
  /** The folders in which interfaces are sought. */
  readonly interfaces?: readonly string[];
  readonly moduleName?: string;
  readonly memberImportVisibility?: boolean;
  readonly format: 'text' | 'llvm' | 'json';
  readonly types?: boolean;
  readonly dumpAst?: boolean;
  readonly verify?: boolean;
  /** The codes of the warnings that count as errors. */
  readonly promotedCodes: readonly string[];
  readonly namesFiles: boolean;
  readonly color: boolean;
}

export interface CheckReport extends Report {
  /** Absent if the file could not be checked. */
  readonly tally?: Tally;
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
  const sources = files.map(({ source }) => source);
  let result: CheckResult;
  try {
    result = check(sources, { ...options, moduleName: settings.moduleName });
  } catch (error) {
    return Promise.all(sources.map((source) => reportCrash(source, error, settings)));
  }
  return reportModule(result, settings);
}

/** The reports of one module after another. */
export async function* checkTargets(
  targets: readonly Target[],
  grammar: LoadedGrammar,
  settings: CheckSettings,
): AsyncGenerator<CheckReport[]> {
  const options = await optionsOf(grammar, settings);
  const read = targets.map(({ name, inputs }) => ({ name, files: inputs.map(readInput) }));
  const unreadable = await reportsOfUnreadable(
    read.flatMap(({ files }) => files),
    settings,
  );
  if (unreadable.length > 0) return yield unreadable;
  const modules = read.map(({ name, files }) => ({ name, files: files.map(({ source }) => source) }));
  const waiting = new Map(modules.map(({ name, files }) => [name, files]));
  try {
    for (const result of checkPackage(modules, options)) {
      waiting.delete(result.name);
      yield reportModule(result, settings);
    }
  } catch (error) {
    yield Promise.all([...waiting.values()].flat().map((source) => reportCrash(source, error, settings)));
  }
}

async function optionsOf(grammar: LoadedGrammar, settings: CheckSettings): Promise<CheckOptions> {
  const { defines, target, interfaces, memberImportVisibility } = settings;
  const interfaceOf = interfaces && interfaceReader(interfaces, target ?? 'x86_64-linux');
  return {
    grammar,
    macros: await loadMacroFiles(settings.macros),
    defines,
    target,
    interfaceOf,
    memberImportVisibility,
  };
}

/** Without one of its files, a module would be full of errors that are not there, so these are all that is reported. */
async function reportsOfUnreadable(files: readonly DecodedFile[], settings: CheckSettings): Promise<Report[]> {
  const reports = await Promise.all(files.map((file) => reportUnreadable(file, settings)));
  return reports.filter((report) => report !== undefined);
}

function reportModule(result: CheckResult, settings: CheckSettings): Promise<CheckReport[]> {
  const promoted = result.files.map(({ diagnostics }) => diagnostics.map((found) => promote(found, settings)));
  const all = promoted.flat();
  const hasUnknowns = result.unknownModules.length > 0;
  const reports = result.files.map(async (file, index): Promise<CheckReport> => {
    const diagnostics = settings.verify ? verifyDiagnostics(file.source, all) : promoted[index];
    const report = await reportFile(file, diagnostics, result, settings);
    return { ...report, tally: tallyOf(diagnostics, file.countExpressions(), hasUnknowns) };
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
  settings: CheckSettings,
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
  if (format === 'json') return jsonReport(source.name, diagnostics);
  const stderr = await renderDiagnostics(diagnostics, { sourceNamed: () => undefined, format, color });
  return { stdout: [], stderr, status: statusOf(diagnostics) };
}
