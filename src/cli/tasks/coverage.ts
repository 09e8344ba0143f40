import { createDiagnostic } from '../../diagnostics/diagnostic.js';
import { lineage } from '../../engine/index.js';
import { hasExtension, readInput } from '../../host/inputs.js';
import type { SourceText } from '../../source/source-text.js';
import type { LoadedGrammar } from '../../syntax/index.js';
import { CoverageMeter } from '../../workbench/coverage/meter.js';
import { examplesOf } from '../../workbench/examples.js';
import { acceptedInputOf, readCorpusFile } from '../../workbench/testing/corpus-file.js';
import { ExitStatus } from '../exit.js';
import { type PortableGrammar, prepareGrammar } from '../grammars.js';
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
    const samples = samplesIn(source, grammar, rule);
    // Folders of code also hold licences and notes.
    if (!samples && input.isFromFolder && !hasExtension(source.name, extension)) return { reached: [] };
    if (fault) return { reached: [], report: await reportUnreadable(file, { color }) };
    for (const sample of samples ?? []) {
      if (grammar.hasRule(sample.rule ?? rule)) meter.add(sample.text, sample.rule ?? rule);
    }
    if (samples || meter.add(source.text, rule)) return { reached: meter.takeNewlyReached() };
    const warning = createDiagnostic(source, { start: 0, end: 0 }, 'not-covered');
    const stderr = await renderDiagnostics([warning], { sourceNamed: () => undefined, format: 'llvm', color });
    return { reached: [], report: { stdout: [], stderr, status: ExitStatus.clean } };
  };
};

/** The inputs of the tests in a corpus file or a grammar. Undefined for any other file. */
function samplesIn(source: SourceText, grammar: LoadedGrammar, startRule: string): Sample[] | undefined {
  if (hasExtension(source.name, '.ohm')) {
    const declared = lineage(grammar.model).filter((model) => model.source.text === source.text);
    return declared.flatMap((model) => examplesOf(model).examples);
  }
  const tests = hasExtension(source.name, '.txt') ? readCorpusFile(source).tests : [];
  if (tests.length === 0) return undefined;
  return tests
    .filter(({ isSkipped, rule = startRule }) => !isSkipped && grammar.hasRule(rule))
    .map((test) => {
      const rule = test.rule ?? startRule;
      const accepts = (text: string): boolean => grammar.strict.matcher.match(text, rule).status === 'matched';
      return { text: acceptedInputOf(test, source, accepts), rule };
    });
}
