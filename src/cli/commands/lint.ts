import { visible } from '../../diagnostics/visible.js';
import { lineage } from '../../engine/index.js';
import { SourceText } from '../../source/source-text.js';
import { type LintFinding, lintModel } from '../../workbench/lint/index.js';
import { counted } from '../../workbench/wording.js';
import { ExitStatus, raiseStatus } from '../exit.js';
import { resolveGrammar, startRuleOf } from '../grammars.js';
import { renderDiagnostics, usesColor, write } from '../output.js';

interface LintOptions {
  readonly grammar?: readonly string[];
  readonly rule?: string;
  readonly format: 'text' | 'json';
}

export async function run(options: LintOptions): Promise<void> {
  const grammar = await resolveGrammar(options.grammar);
  const findings = lintModel(
    grammar.model,
    options.rule === undefined ? undefined : startRuleOf(grammar, options.rule),
  );
  if (findings.length > 0) raiseStatus(ExitStatus.findings);
  if (options.format === 'json') return write(process.stdout, `${JSON.stringify({ findings })}\n`);

  const sources = new Map(
    lineage(grammar.model).map(({ source }) => [source.name, new SourceText(source.name, source.text)]),
  );
  const rendering = { sourceNamed: (name: string) => sources.get(name), color: usesColor(process.stdout) };
  for (const finding of findings) {
    await write(process.stdout, `${await renderDiagnostics([finding], rendering)}${inputLineOf(finding)}\n`);
  }
  await write(
    process.stdout,
    `${findings.length === 0 ? 'No findings' : counted(findings.length, 'finding')} in ${grammar.name}.\n`,
  );
}

/** The text is quoted as in a `//+` comment, where it can become a test. */
function inputLineOf({ input }: LintFinding): string {
  return input ? `  An input of ${input.rule} that shows it: ${visible(JSON.stringify(input.text))}\n` : '';
}
