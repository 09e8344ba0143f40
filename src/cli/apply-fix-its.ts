import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { counted } from '../diagnostics/catalogue/wording.js';
import { type DecodedFile, decodeSource } from '../diagnostics/decoding.js';
import { type Diagnoser, type FixedFile, fixSources } from '../driver/fixing.js';
import { UsageError } from '../host/errors.js';
import { STANDARD_INPUT } from '../host/inputs.js';
import { causeOf } from '../host/system-error.js';
import { encodeText } from '../source/encoding.js';
import type { SourceText } from '../source/source-text.js';
import { ExitStatus } from './exit.js';
import { replaceFile } from './output.js';
import type { Report } from './report.js';

export interface FixResult {
  /** The files as they are afterwards. */
  readonly sources: SourceText[];
  readonly reports: Report[];
}

/** Applies the automatic fix-its, and then writes each changed file once. */
export async function fixFiles(
  files: readonly DecodedFile[],
  diagnose: Diagnoser,
  diagnoseWithRest?: Diagnoser,
): Promise<FixResult> {
  const sources = files.map(({ source }) => source);
  const result: FixResult = { sources: [], reports: [] };
  for (const [index, fixed] of fixSources(sources, diagnose, diagnoseWithRest).entries()) {
    const report = await save(files[index], fixed);
    result.sources.push(report.status === ExitStatus.clean ? fixed.source : sources[index]);
    result.reports.push(report);
  }
  return result;
}

async function save({ source, encoding }: DecodedFile, fixed: FixedFile): Promise<Report> {
  const { name, text } = fixed.source;
  const isChanged = text !== source.text;
  const stderr = describe(isChanged ? fixed : { ...fixed, applied: 0 });
  if (name === STANDARD_INPUT) return { stdout: [encodeText(text, encoding)], stderr, status: ExitStatus.clean };
  try {
    // Two targets may share a file through a link, and then it has been written already.
    if (isChanged && textOnDisk(name) !== text) {
      requireReplaceable(source);
      await replaceFile(name, encodeText(text, encoding));
    }
    return { stdout: [], stderr, status: ExitStatus.clean };
  } catch (error) {
    const message = error instanceof UsageError ? error.message : `cannot write '${name}': ${causeOf(error)}`;
    return { stdout: [], stderr: `martlet: ${message}\n`, status: ExitStatus.wrongCall };
  }
}

function describe({ source, applied, harmful, unconfirmed }: FixedFile): string {
  const line = (verb: string, count: number, reason = ''): string =>
    count > 0 ? `${source.name}: ${verb} ${counted(count, 'fix-it')}${reason}\n` : '';
  return (
    line('applied', applied) +
    line('left out', harmful, ', with which the code has more errors') +
    line('left out', unconfirmed, ' that the files around it do not confirm; use --each if it stands alone')
  );
}

/** An atomic write would also replace a read-only file, or one that was saved since it was read, so check first. */
function requireReplaceable({ name, text }: SourceText): void {
  accessSync(name, constants.W_OK);
  if (textOnDisk(name) !== text)
    throw new UsageError(`'${name}' changed while it was being checked, and is left as it is`);
}

function textOnDisk(name: string): string {
  if (!statSync(name).isFile()) throw new UsageError(`cannot write '${name}': it is not a regular file`);
  return decodeSource(name, readFileSync(name)).source.text;
}
