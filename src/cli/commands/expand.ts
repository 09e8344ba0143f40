import { expand } from '../../driver/expand.js';
import { UsageError } from '../../host/errors.js';
import { findInputs, readInput } from '../../host/inputs.js';
import { resolveGrammar } from '../grammars.js';
import { checkOptionsOf, type LanguageFlags, requireConfiguration } from '../language-options.js';
import { warnOfKinds } from '../macro-files.js';
import { renderDiagnostics, usesColor } from '../output.js';
import { jsonReport, printReport, reportUnreadable, statusOf } from '../report.js';

interface ExpandOptions extends LanguageFlags {
  readonly format: 'text' | 'json';
}

export async function run(paths: string[], options: ExpandOptions): Promise<void> {
  const grammar = await resolveGrammar(options.grammar);
  if (!grammar.isSwift)
    throw new UsageError(`only Swift and its dialects can be expanded, and ${grammar.name} is neither`);
  requireConfiguration(options);
  const files = (await findInputs(paths, ['.swift'])).map(readInput);
  const language = await checkOptionsOf(grammar, options);
  await warnOfKinds(language.macros ?? [], grammar);
  const settings = { format: options.format, color: usesColor(process.stderr) };
  const unreadable = (await Promise.all(files.map((file) => reportUnreadable(file, settings)))).filter(
    (report) => report !== undefined,
  );
  for (const report of unreadable) await printReport(report);
  // The file that cannot be read may be the one that declares a macro.
  if (unreadable.length > 0) return;

  const { files: expanded, sourceNamed } = expand(
    files.map(({ source }) => source),
    language,
  );
  for (const { source, text, diagnostics } of expanded) {
    const status = statusOf(diagnostics);
    // After an error the expansion may be incomplete, so its text is not printed.
    const isWhole = !diagnostics.some(({ severity }) => severity === 'error');
    if (options.format === 'json') {
      await printReport(jsonReport(source.name, diagnostics, isWhole ? { text } : {}));
      continue;
    }
    const shown = expanded.length > 1 ? [`// ${source.name}\n`, text, text.endsWith('\n') ? '' : '\n'] : [text];
    const stderr = await renderDiagnostics(diagnostics, { sourceNamed, color: settings.color });
    await printReport({ stdout: isWhole ? shown : [], stderr, status });
  }
}
