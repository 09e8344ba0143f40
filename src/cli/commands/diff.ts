import type { Grammar } from '../../engine/index.js';
import { UsageError } from '../../host/errors.js';
import { codeExtension, findInputs, type Input, readInput } from '../../host/inputs.js';
import { type CheckChange, compareChecks } from '../../workbench/diff/checked.js';
import { type Agreement, type Change, Comparison } from '../../workbench/diff/comparison.js';
import { diagramsOfEdits, formatDiffPage } from '../../workbench/diff/html-report.js';
import { DiffJson } from '../../workbench/diff/json-report.js';
import { type Pairing, pairedName, pairGrammars } from '../../workbench/diff/pairing.js';
import { generateProbes } from '../../workbench/diff/probes.js';
import { breaksCode, Tally } from '../../workbench/diff/tally.js';
import { formatDiff } from '../../workbench/diff/text-report.js';
import { ExitStatus, raiseStatus } from '../exit.js';
import { portable, prepareGrammar, resolveModel, startRuleOf } from '../grammars.js';
import { loadMacroFiles, type MacroFlags } from '../macro-files.js';
import { resolveOldModel, specsIn } from '../old-grammar.js';
import type { Shard } from '../options.js';
import { usesColor, write } from '../output.js';
import { forEachResult } from '../parallel/index.js';
import { printReport } from '../report.js';
import type { DiffSettings } from '../tasks/diff.js';

interface DiffOptions extends MacroFlags {
  readonly format: 'text' | 'json' | 'html';
  readonly rule?: string;
  readonly extension?: string;
  readonly shard?: Shard;
  readonly jobs?: number;
  readonly count: number;
  readonly seed: number;
  readonly check?: boolean;
}

type Recorder = (outcome: Change | Agreement, pauseProgress?: () => void) => Promise<void>;

const BYTES_PER_THREAD = 3_000_000;
const WHOLE: Shard = { index: 1, count: 1 };

export async function run(oldSpec: string, newSpec: string, paths: string[], options: DiffOptions): Promise<void> {
  if (options.check && paths.length === 0) throw new UsageError('--check needs files to check');
  if (options.macros && !options.check) throw new UsageError('--macros has an effect only with --check');
  const newModel = await resolveModel(specsIn(newSpec));
  const oldModel = await resolveOldModel(oldSpec, specsIn(newSpec));
  const pairing = pairGrammars(oldModel, newModel);
  const [oldGrammar, newGrammar] = [await prepareGrammar(pairing.oldModel), await prepareGrammar(pairing.newModel)];
  const rule = options.rule && pairedName(pairing, options.rule);
  for (const grammar of [newGrammar, oldGrammar]) startRuleOf(grammar, rule);
  const inputs = await findInputs(paths, [codeExtension(newGrammar.isSwift, options.extension)]);
  const comparison = new Comparison(oldGrammar, newGrammar, rule);

  if (options.check && !(oldGrammar.isSwift && newGrammar.isSwift))
    throw new UsageError('only Swift and its dialects can be checked');

  const tally = new Tally(options.format === 'html' ? Number.POSITIVE_INFINITY : undefined);
  const rejected = new Set<string>();
  const json = new DiffJson(pairing.editedNames);
  const record: Recorder = async (outcome, pauseProgress) => {
    tally.add(outcome);
    if (typeof outcome !== 'string' && outcome.kind !== 'parsed-differently') rejected.add(outcome.file);
    if (options.format !== 'json' || typeof outcome === 'string') return;
    await printReport({ stdout: [json.next(outcome)], stderr: '', status: ExitStatus.clean }, pauseProgress);
  };
  const color = usesColor(process.stderr);
  const settings = { oldGrammar: portable(oldGrammar), newGrammar: portable(newGrammar), rule, color };
  if (paths.length > 0) await compareFiles(inputs, settings, options, record);
  else for (const probe of probesOfShard(pairing, rule, options)) await record(comparison.compare(probe));

  const checked =
    options.check && (await checkBoth(inputs, [oldModel, newModel], options)).filter(({ file }) => !rejected.has(file));
  const report = { ...tally.report(comparison, pairing), ...(checked && { checked }) };
  if (paths.length === 0 && Object.values(report.counts).every((count) => count === 0)) {
    throw new UsageError('found no sentence that either grammar accepts; name some files to compare them on');
  }
  const subject = paths.length > 0 ? 'file' : 'generated input';
  const title = `From ${oldSpec} to ${newSpec}`;
  const formats: Record<DiffOptions['format'], () => string> = {
    text: () => formatDiff(report, subject, usesColor(process.stdout)),
    json: () => json.last(report),
    html: () => formatDiffPage(report, { title, subject, diagrams: diagramsOfEdits(oldModel, newModel, pairing) }),
  };
  if (breaksCode(report)) raiseStatus(ExitStatus.findings);
  await write(process.stdout, formats[options.format]());
}

/** Checks the files as one module with each grammar as it is written, which is what `check` would do. */
async function checkBoth(
  inputs: readonly Input[],
  models: readonly Grammar[],
  options: DiffOptions,
): Promise<CheckChange[]> {
  const { check } = await import('../../driver/index.js');
  const macros = await loadMacroFiles(options);
  const sources = inputs.map(readInput).flatMap(({ source, fault }) => (fault ? [] : [source]));
  const [before, after] = (await Promise.all(models.map(prepareGrammar))).map((grammar) =>
    check(sources, { grammar, macros }).files.map(({ diagnostics, variables }) => ({ diagnostics, variables })),
  );
  return sources.flatMap(({ name }, index) => compareChecks(name, before[index], after[index]));
}

function compareFiles(
  all: readonly Input[],
  settings: DiffSettings,
  { shard = WHOLE, jobs }: DiffOptions,
  record: Recorder,
): Promise<void> {
  const inputs = all.filter((_, index) => index % shard.count === shard.index - 1);
  return forEachResult({ task: 'diff', settings, inputs, jobs, bytesPerThread: BYTES_PER_THREAD }, (result, pause) =>
    'unreadable' in result ? printReport(result.unreadable, pause) : record(result.outcome, pause),
  );
}

/** Each shard has its share of the count, and a seed of its own. */
function probesOfShard(
  pairing: Pairing,
  rule: string | undefined,
  { seed, count, shard = WHOLE }: DiffOptions,
): ReturnType<typeof generateProbes> {
  return generateProbes(pairing, rule, {
    seed: seed + 1000 * (shard.index - 1),
    count: Math.ceil(count / shard.count),
  });
}
