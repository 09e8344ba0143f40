import { codeExtension, findInputs } from '../../host/inputs.js';
import { portable, resolveGrammar, startRuleOf } from '../grammars.js';
import { usesColor } from '../output.js';
import { forEachResult } from '../parallel/index.js';
import { printReport } from '../report.js';
import type { ParseSettings } from '../tasks/parse.js';

interface ParseOptions extends Pick<ParseSettings, 'engine' | 'format' | 'tree' | 'ranges'> {
  readonly grammar?: readonly string[];
  readonly rule?: string;
  readonly extension?: string;
  readonly jobs?: number;
}

const BYTES_PER_THREAD = 4_000_000;

export async function run(paths: string[], options: ParseOptions): Promise<void> {
  const grammar = await resolveGrammar(options.grammar);
  const rule = startRuleOf(grammar, options.rule);
  const inputs = await findInputs(paths, [codeExtension(grammar.isSwift, options.extension)]);
  const color = usesColor(process.stderr);
  const settings = { ...options, grammar: portable(grammar), rule, namesFiles: inputs.length > 1, color };
  await forEachResult(
    { task: 'parse', settings, inputs, jobs: options.jobs, bytesPerThread: BYTES_PER_THREAD },
    printReport,
  );
}
