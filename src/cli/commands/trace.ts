import { UsageError } from '../../host/errors.js';
import { findInput, requireText } from '../../host/inputs.js';
import { SourceText } from '../../source/source-text.js';
import { traceMatch } from '../../workbench/trace/index.js';
import { ExitStatus, raiseStatus } from '../exit.js';
import { resolveGrammar, startRuleOf } from '../grammars.js';
import { renderDiagnostics, usesColor, write } from '../output.js';

interface TraceOptions {
  readonly text?: string;
  readonly grammar?: readonly string[];
  readonly rule?: string;
  readonly lines: number;
}

export async function run(path: string | undefined, options: TraceOptions): Promise<void> {
  const grammar = await resolveGrammar(options.grammar);
  const rule = startRuleOf(grammar, options.rule);
  const source = await sourceOf(path, options.text);
  const { fault, lines } = traceMatch(source, { grammar, rule, lines: options.lines });
  if (fault) raiseStatus(ExitStatus.findings);
  const heading = await renderDiagnostics(fault ? [fault] : [], {
    sourceNamed: () => source,
    color: usesColor(process.stdout),
  });
  await write(process.stdout, heading + lines.map((line) => `${line}\n`).join(''));
}

async function sourceOf(path: string | undefined, text: string | undefined): Promise<SourceText> {
  if (path === undefined && text !== undefined) return new SourceText('<text>', text);
  if (path !== undefined && text === undefined) return requireText(await findInput(path));
  throw new UsageError('give either a file or --text');
}
