import { generateSentences } from '../../workbench/generate/index.js';
import { ExitStatus, raiseStatus } from '../exit.js';
import { resolveGrammar, startRuleOf } from '../grammars.js';
import { write } from '../output.js';

interface GenerateOptions {
  readonly grammar?: readonly string[];
  readonly rule?: string;
  readonly seed: number;
  readonly count: number;
  readonly size: number;
  readonly format: 'text' | 'json';
}

export async function run({ seed, count, size, format, ...options }: GenerateOptions): Promise<void> {
  const grammar = await resolveGrammar(options.grammar);
  const rule = startRuleOf(grammar, options.rule);
  let printed = 0;
  for (const sentence of generateSentences({ grammar, rule, seed, size })) {
    await write(
      process.stdout,
      format === 'json' ? `${JSON.stringify(sentence)}\n` : `${printed > 0 ? '\n' : ''}${sentence}\n`,
    );
    if (++printed === count) return;
  }
  raiseStatus(ExitStatus.findings);
  const what = printed === 0 ? 'no sentence' : 'no further sentence';
  await write(
    process.stderr,
    `martlet: found ${what} for '${rule}'; the rule may accept none, or only before other text\n`,
  );
}
