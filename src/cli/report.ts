import type { DecodedFile } from '../diagnostics/decoding.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { ExitStatus, raiseStatus } from './exit.js';
import { jsonLine } from './json.js';
import { type Chunk, renderDiagnostics, write } from './output.js';

/** A command's output and exit status for one file, ready to print. */
export interface Report {
  readonly stdout: readonly Chunk[];
  readonly stderr: string;
  readonly status: ExitStatus;
}

export function statusOf(diagnostics: readonly Diagnostic[]): ExitStatus {
  return diagnostics.some(({ severity }) => severity === 'error') ? ExitStatus.findings : ExitStatus.clean;
}

/** The line that `--format json` prints for a file. */
export function jsonReport(file: string, diagnostics: readonly Diagnostic[], more: object = {}): Report {
  const listed = diagnostics.map(({ file: _file, ...diagnostic }) => diagnostic);
  return { stdout: jsonLine({ file, diagnostics: listed, ...more }), stderr: '', status: statusOf(diagnostics) };
}

/** Undefined if the file was read and decoded without error. */
export async function reportUnreadable(
  { source, fault }: DecodedFile,
  { format, color }: { readonly format?: string; readonly color: boolean },
): Promise<Report | undefined> {
  if (!fault) return undefined;
  const status = ExitStatus.wrongCall;
  if (format === 'json') return { ...jsonReport(source.name, [fault]), status };
  const options = { sourceNamed: () => source, color, format: format === 'llvm' ? format : undefined } as const;
  return { stdout: [], stderr: await renderDiagnostics([fault], options), status };
}

export async function printReport({ stdout, stderr, status }: Report, pauseProgress?: () => void): Promise<void> {
  raiseStatus(status);
  if (stderr !== '' || (stdout.length > 0 && process.stdout.isTTY)) pauseProgress?.();
  for (const chunk of stdout) await write(process.stdout, chunk);
  await write(process.stderr, stderr);
}
