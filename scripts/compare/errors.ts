import { check } from '../../src/driver/index.js';

export interface SourceFile {
  readonly name: string;
  readonly text: string;
}

export interface ReportedError {
  readonly reporter: 'Martlet' | 'the compiler';
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

/** Checks the files as one module. */
export type Checker = (files: readonly SourceFile[]) => ReportedError[];

export const martletErrors: Checker = (files) =>
  check(files)
    .files.flatMap(({ diagnostics }) => diagnostics)
    .filter(({ severity }) => severity === 'error')
    .map(({ file, line, message, code }) => ({ reporter: 'Martlet', file, line, message: `${message} [${code}]` }));

export function isOnSameLine(a: ReportedError, b: ReportedError): boolean {
  return a.file === b.file && a.line === b.line;
}

/** The first error of each line on which only one of the two reports any, in the order of the files and lines. */
export function disagreementsIn(files: readonly SourceFile[], errors: readonly ReportedError[]): ReportedError[] {
  const alone = errors.filter((error) => {
    const onLine = errors.filter((other) => isOnSameLine(error, other));
    return onLine[0] === error && onLine.every(({ reporter }) => reporter === error.reporter);
  });
  return files.flatMap(({ name }) => alone.filter(({ file }) => file === name).sort((a, b) => a.line - b.line));
}
