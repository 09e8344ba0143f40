import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { RenderOptions } from '../diagnostics/render/index.js';
import { UsageError } from '../host/errors.js';
import { causeOf } from '../host/system-error.js';

export type Chunk = string | Uint8Array;

/** Waits for a slow reader, so that output does not pile up in memory. */
export async function write(stream: NodeJS.WriteStream, chunk: Chunk): Promise<void> {
  if (chunk.length === 0 || stream.write(chunk)) return;
  await new Promise((resolve) => stream.once('drain', resolve));
}

/** Follows the NO_COLOR and FORCE_COLOR conventions. */
export function usesColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0';
  return stream.isTTY === true && TERM !== 'dumb';
}

export async function renderDiagnostics(diagnostics: readonly Diagnostic[], options: RenderOptions): Promise<string> {
  if (diagnostics.length === 0) return '';
  // Unicode's tables of widths are slow to load, and a clean run needs none.
  const { renderDiagnostic } = await import('../diagnostics/render/index.js');
  return diagnostics.map((diagnostic) => renderDiagnostic(diagnostic, options)).join('');
}

export async function printDiagnostics(
  diagnostics: readonly Diagnostic[],
  sourceNamed: RenderOptions['sourceNamed'],
): Promise<void> {
  await write(process.stderr, await renderDiagnostics(diagnostics, { sourceNamed, color: usesColor(process.stderr) }));
}

/** Writes a whole file or nothing, and makes its folder if need be. */
export async function replaceFile(path: string, content: Chunk): Promise<void> {
  const { default: writeFileAtomic } = await import('write-file-atomic');
  try {
    mkdirSync(dirname(path), { recursive: true });
    // Renaming over a pipe or a device would destroy it.
    const isSpecial = statSync(path, { throwIfNoEntry: false })?.isFile() === false;
    if (isSpecial) writeFileSync(path, content);
    else writeFileAtomic.sync(path, Buffer.from(content));
  } catch (error) {
    throw new UsageError(`cannot write '${path}': ${causeOf(error)}`);
  }
}
