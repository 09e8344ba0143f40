import { extname } from 'node:path';
import { createDiagnostic } from '../../source/diagnostic.js';
import type { SourceText } from '../../source/source-text.js';
import type { LoadedGrammar } from '../../syntax/index.js';
import { CoverageMeter } from '../../workbench/coverage/meter.js';
import { examplesOf, hasExamples } from '../../workbench/examples.js';
import { inputOf, readCorpusFile } from '../../workbench/testing/corpus-file.js';
import { ExitStatus } from '../exit.js';
import { type PortableGrammar, prepareGrammar } from '../grammars.js';
import { readInput } from '../inputs.js';
import { renderDiagnostics } from '../output.js';
import type { Task } from '../parallel/tasks.js';
import { type Report, reportUnreadable } from '../report.js';

export interface CoverageSettings {
  readonly grammar: PortableGrammar;
  readonly rule: string;
  readonly extension: string;
  readonly color: boolean;
}

export interface CoverageResult {
  /** Indices of the points that this thread had not reached before. */
  readonly reached: readonly number[];
  readonly report?: Report;
}

interface Sample {
  readonly text: string;
  readonly rule?: string | undefined;
}

export const task: Task<CoverageSettings, CoverageResult> = async ({ rule, extension, color, ...settings }) => {
  const grammar = await prepareGrammar(settings.grammar);
  const meter = new CoverageMeter(grammar.model);

  return async (input) => {
    const file = readInput(input);
    const { source, fault } = file;
    const isCode = extname(source.name) === extension;
    if (fault) return { reached: [], report: await reportUnreadable(file, { color }) };
    const samples = isCode ? undefined : await samplesIn(source, grammar);
    for (const sample of samples ?? []) {
      if (grammar.hasRule(sample.rule ?? rule)) meter.add(sample.text, sample.rule ?? rule);
    }
    if (samples || meter.add(source.text, rule)) return { reached: meter.takeNewlyReached() };
    const warning = createDiagnostic(source, { start: 0, end: 0 }, 'not-covered');
    const stderr = await renderDiagnostics([warning], { sourceNamed: () => undefined, format: 'llvm', color });
    return { reached: [], report: { stdout: [], stderr, status: ExitStatus.clean } };
  };
};

/** The inputs of the tests in a file. Undefined if it is not a kind of file that holds tests. */
async function samplesIn(source: SourceText, grammar: LoadedGrammar): Promise<Sample[] | undefined> {
  if (extname(source.name) === '.txt') {
    const tests = readCorpusFile(source).tests.filter(({ isSkipped }) => !isSkipped);
    return tests.map((test) => ({ text: inputOf(test, source), rule: test.rule }));
  }
  if (extname(source.name) !== '.ohm') return undefined;
  const isOwnText = source.text === grammar.model.source.text && hasExamples(source.text);
  return isOwnText ? examplesOf(grammar.model).examples : [];
}
