import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { syntax } from '../diagnostics/catalogue/syntax.js';
import { type DecodedFile, decodeSource } from '../diagnostics/decoding.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { applyEdits, automaticFixIts } from '../diagnostics/fix-its.js';
import type { CheckedFile } from '../driver/index.js';
import { UsageError } from '../host/errors.js';
import { STANDARD_INPUT } from '../host/inputs.js';
import { causeOf } from '../host/system-error.js';
import { encodeText } from '../source/encoding.js';
import { SourceText } from '../source/source-text.js';
import { ExitStatus } from './exit.js';
import { replaceFile } from './output.js';
import type { Report } from './report.js';

/** One fix may uncover another error, so fixing repeats. The limit ends cycles, such as two names renamed to each other. */
const MOST_ROUNDS = 10;

export interface FixResult {
  /** The files as they are afterwards. */
  readonly sources: SourceText[];
  readonly reports: Report[];
}

/** Applies the automatic fix-its until none is left, and then writes each changed file once. */
export async function fixFiles(
  files: readonly DecodedFile[],
  checkAll: (sources: readonly SourceText[]) => readonly CheckedFile[],
): Promise<FixResult> {
  const current = new Map(files.map(({ source }) => [source.name, { source, count: 0 }]));
  const sourcesNow = (): SourceText[] => [...current.values()].map(({ source }) => source);
  for (let round = 0, hasChanged = true; hasChanged && round < MOST_ROUNDS; round++) {
    hasChanged = false;
    for (const { source, diagnostics } of checkAll(sourcesNow())) {
      const [state, fixIts] = [current.get(source.name), automaticFixIts(fixable(diagnostics))];
      if (!state || fixIts.length === 0) continue;
      const edits = fixIts.flatMap((fixIt) => fixIt.edits);
      state.source = new SourceText(source.name, applyEdits(source.text, edits));
      state.count += fixIts.length;
      hasChanged = true;
    }
  }
  const result: FixResult = { sources: [], reports: [] };
  for (const [index, { source, count }] of [...current.values()].entries()) {
    const report = await save(files[index], source.text, count);
    result.sources.push(report.status === ExitStatus.clean ? source : files[index].source);
    result.reports.push(report);
  }
  return result;
}

/** If there are syntax errors, only those are fixed: the other diagnostics may come from a wrongly recovered tree. */
function fixable(diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  const errors = diagnostics.filter(
    ({ code, severity }) => severity === 'error' && code in syntax && code !== 'editor-placeholder',
  );
  return errors.length > 0 ? errors : diagnostics;
}

async function save({ source, encoding }: DecodedFile, text: string, count: number): Promise<Report> {
  const { name } = source;
  const isChanged = text !== source.text;
  const stderr = isChanged ? `${name}: applied ${count} fix-it${count === 1 ? '' : 's'}\n` : '';
  if (name === STANDARD_INPUT) return { stdout: [encodeText(text, encoding)], stderr, status: ExitStatus.clean };
  try {
    if (isChanged) {
      requireReplaceable(source);
      await replaceFile(name, encodeText(text, encoding));
    }
    return { stdout: [], stderr, status: ExitStatus.clean };
  } catch (error) {
    const message = error instanceof UsageError ? error.message : `cannot write '${name}': ${causeOf(error)}`;
    return { stdout: [], stderr: `martlet: ${message}\n`, status: ExitStatus.wrongCall };
  }
}

/** An atomic write would also replace a read-only file, or one that was saved since it was read, so check first. */
function requireReplaceable({ name, text }: SourceText): void {
  if (!statSync(name).isFile()) throw new UsageError(`cannot write '${name}': it is not a regular file`);
  accessSync(name, constants.W_OK);
  if (decodeSource(name, readFileSync(name)).source.text !== text)
    throw new UsageError(`'${name}' changed while it was being checked, and is left as it is`);
}
