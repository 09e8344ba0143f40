import { type CheckedFile, type CheckResult, check } from '../../check/index.js';
import { createDiagnostic, type Diagnostic } from '../../source/diagnostic.js';
import type { SourceText } from '../../source/source-text.js';
import { verifyDiagnostics } from '../../source/verify/index.js';
import { type LoadedGrammar, sExpressionChunks } from '../../syntax/index.js';
import { annotatedTree } from '../annotated-tree.js';
import { type PortableGrammar, prepareGrammar } from '../grammars.js';
import { type Input, readInput } from '../inputs.js';
import { loadMacroFiles } from '../macro-files.js';
import { renderDiagnostics } from '../output.js';
import type { Task } from '../parallel/tasks.js';
import { jsonReport, type Report, reportUnreadable, statusOf } from '../report.js';
import { causeOf } from '../system-error.js';

export interface CheckSettings {
  readonly grammar: PortableGrammar;
  /** The paths of the macro files. Each thread loads them for itself. */
  readonly macros?: readonly string[];
  readonly defines: readonly string[];
  readonly target?: string;
  readonly format: 'text' | 'llvm' | 'json';
  readonly types?: boolean;
  readonly dumpAst?: boolean;
  readonly verify?: boolean;
  /** The codes of the warnings that count as errors. */
  readonly promotedCodes: readonly string[];
  readonly namesFiles: boolean;
  readonly color: boolean;
}

/** Checks each file as a module of its own. */
export const task: Task<CheckSettings, Report[]> = async (settings) => {
  const grammar = await prepareGrammar(settings.grammar);
  return (input) => checkModule([input], grammar, settings);
};

export async function checkModule(
  inputs: readonly Input[],
  grammar: LoadedGrammar,
  settings: CheckSettings,
): Promise<Report[]> {
  const macros = await loadMacroFiles(settings.macros);
  const files = inputs.map(readInput);
  const unreadable = await Promise.all(files.map((file) => reportUnreadable(file, settings)));
  // Without one of its files, a module would be full of errors that are not there.
  if (unreadable.some(Boolean)) return unreadable.filter((report) => report !== undefined);

  const sources = files.map(({ source }) => source);
  let result: CheckResult;
  try {
    result = check(sources, { grammar, macros, defines: settings.defines, target: settings.target });
  } catch (error) {
    return Promise.all(sources.map((source) => reportCrash(source, error, settings)));
  }
  const promoted = result.files.map(({ diagnostics }) => diagnostics.map((found) => promote(found, settings)));
  const all = promoted.flat();
  const reports = result.files.map((file, index) => {
    const diagnostics = settings.verify ? verifyDiagnostics(file.source, all) : promoted[index];
    return reportFile(file, diagnostics, result, settings);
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
