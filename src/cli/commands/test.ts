import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import type { DecodedFile } from '../../diagnostics/decoding.js';
import { hasExpectations } from '../../diagnostics/verify/expectations.js';
import { verifyDiagnostics } from '../../diagnostics/verify/index.js';
import { ownGrammarsOf } from '../../engine/index.js';
import { UsageError } from '../../host/errors.js';
import { findInputs, type Input, readInput, STANDARD_INPUT } from '../../host/inputs.js';
import { causeOf } from '../../host/system-error.js';
import type { MacroModule } from '../../macros/api.js';
import { encodeText } from '../../source/encoding.js';
import type { SourceText } from '../../source/source-text.js';
import { type LoadedGrammar, parse } from '../../syntax/index.js';
import { hasExamples } from '../../workbench/examples.js';
import { formatJUnit, formatResults } from '../../workbench/testing/report.js';
import { countResults, errorResults, type TestResult } from '../../workbench/testing/result.js';
import { runCorpusTests } from '../../workbench/testing/run-corpus.js';
import { runExamples } from '../../workbench/testing/run-examples.js';
import { ExitStatus, raiseStatus } from '../exit.js';
import { loadModel, readGrammars } from '../grammar-files.js';
import { resolveGrammar } from '../grammars.js';
import { loadMacroFiles, type MacroFlags, warnOfKinds } from '../macro-files.js';
import { replaceFile, usesColor, write } from '../output.js';

interface TestOptions extends MacroFlags {
  readonly grammar?: readonly string[];
  readonly filter?: string;
  readonly update?: boolean;
  readonly junit?: string;
}

interface Settings {
  readonly grammar: LoadedGrammar;
  readonly macros: readonly MacroModule[];
  readonly filter: RegExp | undefined;
  readonly update: boolean;
}

const PLATFORM = { darwin: 'macos', win32: 'windows' }[process.platform as string] ?? process.platform;
const DEFAULT_FOLDER = 'test';
const EXTENSIONS = ['.txt', '.ohm', '.swift'];

export async function run(givenPaths: string[], options: TestOptions): Promise<void> {
  const paths = givenPaths.length === 0 && existsSync(DEFAULT_FOLDER) ? [DEFAULT_FOLDER] : givenPaths;
  if (options.update && paths.includes(STANDARD_INPUT)) throw new UsageError('--update cannot rewrite standard input');
  const grammar = await resolveGrammar(options.grammar);
  const macros = await loadMacroFiles(options);
  await warnOfKinds(macros, grammar);
  const settings = { grammar, macros, filter: compileFilter(options.filter), update: options.update === true };
  const inputs = await findInputs(paths, EXTENSIONS);

  const results: TestResult[] = [];
  for (const input of inputs) results.push(...(await testFile(input, settings)));
  if (givenPaths.length > 0 && results.length === 0) throw nothingFound(paths, options);
  for (const model of options.grammar ? ownGrammarsOf(grammar.model) : []) {
    if (inputs.some(({ name }) => resolve(name) === resolve(model.source.name))) continue;
    results.push(...runExamples(model === grammar.model ? grammar : loadModel(model), settings.filter));
  }
  if (results.length === 0) throw nothingFound(paths, options);

  if (countResults(results, 'failed') > 0) raiseStatus(ExitStatus.findings);
  if (options.junit !== undefined) await replaceFile(options.junit, formatJUnit(results));
  await write(process.stdout, formatResults(results, usesColor(process.stdout)));
}

function compileFilter(pattern: string | undefined): RegExp | undefined {
  try {
    return pattern === undefined ? undefined : new RegExp(pattern, 'i');
  } catch (error) {
    throw new UsageError(`cannot use the filter: ${causeOf(error)}`);
  }
}

function nothingFound(paths: readonly string[], { filter }: TestOptions): UsageError {
  if (paths.length === 0)
    return new UsageError(`found no test: name a file or a folder, or make the folder '${DEFAULT_FOLDER}'`);
  const which = filter === undefined ? '' : ` whose name matches '${filter}'`;
  return new UsageError(`found no test${which} in ${paths.map((path) => `'${path}'`).join(', ')}`);
}

async function testFile(input: Input, settings: Settings): Promise<readonly TestResult[]> {
  const file = readInput(input);
  const { source, fault } = file;
  // Files without tests are skipped in a folder. An unreadable file is reported, because it may hold tests.
  const isUnread = fault !== undefined && source.text === '';
  if (input.isFromFolder && !isUnread && !holdsTests(source)) return [];
  if (fault) return errorResults(source, [fault]);
  switch (extname(input.name)) {
    case '.ohm':
      return testGrammars(source, settings);
    case '.swift':
      return testSwiftFile(source, settings);
    default:
      return testCorpus(file, settings);
  }
}

function holdsTests({ name, text }: SourceText): boolean {
  if (extname(name) === '.ohm') return hasExamples(text);
  return extname(name) === '.swift' ? hasExpectations(text) : /^===/m.test(text);
}

async function testCorpus({ source, encoding }: DecodedFile, settings: Settings): Promise<readonly TestResult[]> {
  const { results, updatedText } = runCorpusTests(source, { ...settings, platform: PLATFORM });
  if (updatedText === undefined) return results;
  if (isReadOnly(source.name)) {
    raiseStatus(ExitStatus.wrongCall);
    await write(process.stderr, `martlet: did not update '${source.name}', because it is read-only\n`);
    return runCorpusTests(source, { ...settings, platform: PLATFORM, update: false }).results;
  }
  await replaceFile(source.name, encodeText(updatedText, encoding));
  return results;
}

/** Replacing a file needs no right to write it, and the superuser has that right anyway; so this asks the mode too. */
function isReadOnly(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return (statSync(path).mode & 0o222) === 0;
  } catch {
    return true;
  }
}

async function testGrammars(source: SourceText, { filter }: Settings): Promise<TestResult[]> {
  const grammars = (await readGrammars(source)).map(loadModel);
  return grammars.flatMap((grammar) => runExamples(grammar, filter));
}

async function testSwiftFile(source: SourceText, { grammar, macros, filter }: Settings): Promise<TestResult[]> {
  if (filter && !filter.test(source.name)) return [];
  const identity = { name: source.name, source, line: 1 };
  const { check } = await import('../../driver/index.js');
  const found = grammar.isSwift ? check([source], { grammar, macros }).files[0] : parse(source, { grammar });
  const diagnostics = verifyDiagnostics(source, found.diagnostics);
  if (diagnostics.length === 0) return [{ ...identity, status: 'passed' }];
  return [{ ...identity, status: 'failed', failure: { summary: 'The diagnostics are not as expected.', diagnostics } }];
}
