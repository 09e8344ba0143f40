import type { Diagnostic, Location } from '../../diagnostics/diagnostic.js';
import { hasExpectations } from '../../diagnostics/verify/expectations.js';
import { verifyDiagnostics } from '../../diagnostics/verify/index.js';
import { lineage } from '../../engine/index.js';
import { SourceText } from '../../source/source-text.js';
import { type LoadedGrammar, parse, printSExpression, swiftGrammar } from '../../syntax/index.js';
import { printUnnamedSExpression } from '../../syntax/print/s-expression.js';
import { acceptedInputOf, type CorpusTest, readCorpusFile, withUpdatedTrees } from './corpus-file.js';
import { errorResults, type Failure, type TestOptions, type TestResult } from './result.js';
import { areSameTree, diffTrees } from './tree-diff.js';

export interface CorpusOptions extends TestOptions {
  /** Replace the expected tree with the actual one in each test that fails only because of its tree. */
  readonly update?: boolean;
  /** The system for `:platform(…)`: `linux`, `macos` or `windows`. Without it, such tests all run. */
  readonly platform?: string;
}

export interface CorpusRun {
  readonly results: readonly TestResult[];
  /** The file's new text, if an update changed it. */
  readonly updatedText?: string;
}

interface TestOutcome {
  readonly failure?: Failure;
  /** Present if expecting this tree would make the test pass. */
  readonly actualTree?: string;
  readonly isOutdated?: boolean;
}

/** Runs the tests of a corpus file. A text with no test header gives no results. */
export function runCorpusTests(source: SourceText, options: CorpusOptions = {}): CorpusRun {
  const { grammar = swiftGrammar, filter, update = false } = options;
  const { tests, errors } = readCorpusFile(source);
  const newTrees = new Map<CorpusTest, string>();
  let hasStopped = false;
  const results = tests
    .filter(({ name, isMalformed }) => !isMalformed && (!filter || name.search(filter) >= 0))
    .map((test): TestResult => {
      const identity = { name: test.name, source, line: source.positionAt(test.range.start).line };
      if (hasStopped || !isMeantFor(test, grammar, options.platform)) return { ...identity, status: 'skipped' };
      const { failure, actualTree, isOutdated } = runTest(test, source, grammar);
      if (update && actualTree !== undefined) {
        newTrees.set(test, actualTree);
        return { ...identity, status: 'updated' };
      }
      if (!failure) return { ...identity, status: 'passed', ...(isOutdated && { isOutdated }) };
      hasStopped = test.failsFast;
      return { ...identity, status: 'failed', failure };
    })
    .concat(errorResults(source, errors))
    .sort((a, b) => a.line - b.line);
  return newTrees.size === 0 ? { results } : { results, updatedText: withUpdatedTrees(source, newTrees) };
}

function isMeantFor(
  { isSkipped, platforms, languages }: CorpusTest,
  grammar: LoadedGrammar,
  platform?: string,
): boolean {
  if (isSkipped || (platform !== undefined && platforms.length > 0 && !platforms.includes(platform))) return false;
  const isInLineage = (language: string): boolean =>
    lineage(grammar.model).some(({ name }) => name.toLowerCase() === language.toLowerCase());
  return languages.length === 0 || languages.some(isInLineage);
}

function runTest(test: CorpusTest, file: SourceText, grammar: LoadedGrammar): TestOutcome {
  const rule = test.rule ?? grammar.startRule;
  if (!grammar.hasRule(rule)) return { failure: { summary: `${grammar.name} has no rule '${rule}' to start from.` } };
  const accepts = (text: string): boolean => grammar.strict.matcher.match(text, rule).status === 'matched';
  const input = new SourceText(file.name, acceptedInputOf(test, file, accepts));
  const { ast, diagnostics } = parse(input, { grammar, rule });
  const failure = checkDiagnostics(test, input, diagnostics);
  if (failure) {
    const placed = failure.diagnostics?.map((diagnostic) => locateInFile(diagnostic, input, test, file));
    return { failure: { ...failure, diagnostics: placed } };
  }
  const actualTree = printSExpression(ast);
  if (test.tree === '' ? test.expectsError : areSameTree(test.tree, actualTree)) return {};
  if (test.tree !== '' && areSameTree(test.tree, printUnnamedSExpression(ast))) return { actualTree, isOutdated: true };
  const summary =
    test.tree === ''
      ? 'The test has no tree yet; --update writes this one.'
      : 'The tree differs (- expected, + actual).';
  return { failure: { summary, treeDiff: diffTrees(test.tree, actualTree) }, actualTree };
}

function checkDiagnostics(
  test: CorpusTest,
  input: SourceText,
  diagnostics: readonly Diagnostic[],
): Failure | undefined {
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const isRefused = errors.length > 0;
  if (isRefused && (!test.expectsError || errors.some(({ code }) => code === 'internal-error'))) {
    return { summary: 'The input does not parse.', diagnostics: errors };
  }
  if (!isRefused && test.expectsError) return { summary: "The input parses, but the test is marked ':error'." };
  const mismatches = hasExpectations(input.text) ? verifyDiagnostics(input, diagnostics) : [];
  return mismatches.length > 0
    ? { summary: 'The diagnostics are not as expected.', diagnostics: mismatches }
    : undefined;
}

/** By lines and columns, since the file's line ends may be longer than the input's. */
function locateInFile(diagnostic: Diagnostic, input: SourceText, test: CorpusTest, file: SourceText): Diagnostic {
  const linesAbove = file.positionAt(test.input.start).line - 1;
  const offsetInFile = (offset: number): number => {
    const { line, column } = input.positionAt(offset);
    return file.lineRange(line + linesAbove).start + column - 1;
  };
  const move = <Placed extends Location>(placed: Placed): Placed => {
    return {
      ...placed,
      line: placed.line + linesAbove,
      start: offsetInFile(placed.start),
      end: offsetInFile(placed.end),
    };
  };
  return { ...move(diagnostic), notes: diagnostic.notes.map(move), fixIts: [] };
}
