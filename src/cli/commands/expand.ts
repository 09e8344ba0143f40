import { UsageError } from '../../host/errors.js';
import { findInputs, readInput } from '../../host/inputs.js';
import { expand } from '../../macros/index.js';
import { resolveGrammar } from '../grammars.js';
import { loadMacroFiles } from '../macro-files.js';
import { renderDiagnostics, usesColor } from '../output.js';
import { jsonReport, printReport, reportUnreadable, statusOf } from '../report.js';

interface ExpandOptions {
  readonly grammar?: readonly string[];
  readonly macros?: readonly string[];
  readonly format: 'text' | 'json';
}

export async function run(paths: string[], options: ExpandOptions): Promise<void> {
  const grammar = await resolveGrammar(options.grammar);
  if (!grammar.isSwift)
    throw new UsageError(`only Swift and its dialects can be expanded, and ${grammar.name} is neither`);
  const files = (await findInputs(paths, ['.swift'])).map(readInput);
  const macros = await loadMacroFiles(options.macros);
  const settings = { format: options.format, color: usesColor(process.stderr) };
  const unreadable = (await Promise.all(files.map((file) => reportUnreadable(file, settings)))).filter(
    (report) => report !== undefined,
  );
  for (const report of unreadable) await printReport(report);
  // The file that cannot be read may be the one that declares a macro.
  if (unreadable.length > 0) return;

  const { files: expanded, sourceNamed } = expand(
    files.map(({ source }) => source),
    { grammar, macros },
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
