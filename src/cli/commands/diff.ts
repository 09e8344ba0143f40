import { type Agreement, type Change, Comparison } from '../../workbench/diff/comparison.js';
import { pairedName, pairGrammars } from '../../workbench/diff/pairing.js';
import { generateProbes } from '../../workbench/diff/probes.js';
import { breaksCode, type DiffReport, Tally } from '../../workbench/diff/tally.js';
import { formatDiff } from '../../workbench/diff/text-report.js';
import { ExitStatus, raiseStatus } from '../exit.js';
import { portable, prepareGrammar, resolveModel, startRuleOf } from '../grammars.js';
import { findInputs } from '../inputs.js';
import { resolveOldModel } from '../old-grammar.js';
import type { Shard } from '../options.js';
import { usesColor, write } from '../output.js';
import { forEachResult } from '../parallel/index.js';
import { printReport } from '../report.js';

interface DiffOptions {
  readonly format: 'text' | 'json' | 'html';
  readonly rule?: string;
  readonly extension: string;
  readonly shard?: Shard;
  readonly jobs?: number;
  readonly count: number;
  readonly seed: number;
}

const BYTES_PER_THREAD = 3_000_000;

export async function run(oldSpec: string, newSpec: string, paths: string[], options: DiffOptions): Promise<void> {
  const { format, shard = { index: 1, count: 1 }, jobs } = options;
  const allInputs = await findInputs(paths, [options.extension]);
  const newModel = await resolveModel(newSpec);
  const oldModel = await resolveOldModel(oldSpec, newSpec);
  const pairing = pairGrammars(oldModel, newModel);
  const [oldGrammar, newGrammar] = [await prepareGrammar(pairing.oldModel), await prepareGrammar(pairing.newModel)];
  const rule = startRuleOf(oldGrammar, startRuleOf(newGrammar, options.rule && pairedName(pairing, options.rule)));
  const comparison = new Comparison(oldGrammar, newGrammar, rule);

  const tally = new Tally();
  const json = format === 'json' ? await JsonWriter.open(pairing.editedNames) : undefined;
  const record = async (outcome: Change | Agreement): Promise<void> => {
    tally.add(outcome);
    if (typeof outcome !== 'string') await json?.add(outcome);
  };
  if (paths.length === 0) {
    const plan = { seed: options.seed + 1000 * (shard.index - 1), count: Math.ceil(options.count / shard.count) };
    for (const probe of generateProbes(pairing, rule, plan)) await record(comparison.compare(probe));
  } else {
    const inputs = allInputs.filter((_, index) => index % shard.count === shard.index - 1);
    const color = usesColor(process.stderr);
    const settings = { oldGrammar: portable(oldGrammar), newGrammar: portable(newGrammar), rule, color };
    await forEachResult(
      { task: 'diff', settings, inputs, jobs, bytesPerThread: BYTES_PER_THREAD },
      (result, pauseProgress) => {
        if ('unreadable' in result) return printReport(result.unreadable, pauseProgress);
        if (json && process.stdout.isTTY) pauseProgress();
        return record(result.outcome);
      },
    );
  }

  const report = tally.report(comparison, pairing.editedNames);
  const subject = paths.length === 0 ? 'generated input' : 'file';
  if (breaksCode(report)) raiseStatus(ExitStatus.findings);
  if (json) await json.close(report);
  else await write(process.stdout, formatDiff(report, subject, usesColor(process.stdout)));
}

/** Writes one JSON object, its list of changes as they come, so that they need not be kept. */
class JsonWriter {
  private separator = '';

  private constructor(private readonly editedNames: ReadonlyMap<string, string>) {}

  static async open(editedNames: ReadonlyMap<string, string>): Promise<JsonWriter> {
    await write(process.stdout, '{"changes":[');
    return new JsonWriter(editedNames);
  }

  async add({ kind, file, line, column, rule }: Change): Promise<void> {
    const change = { kind, file, line, column, rule: rule && (this.editedNames.get(rule) ?? rule) };
    await write(process.stdout, `${this.separator}\n${JSON.stringify(change)}`);
    this.separator = ',';
  }

  async close({ groups, counts }: DiffReport): Promise<void> {
    await write(process.stdout, `\n],\n"groups":${JSON.stringify(groups)},\n"counts":${JSON.stringify(counts)}}\n`);
  }
}
