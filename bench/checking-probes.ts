import { readFileSync } from 'node:fs';
import { check } from '../src/driver/index.js';
import { expressionShapes, programWith } from './expression-shapes.js';
import { costOf } from './measure.js';

export interface CheckTiming {
  /** The least elapsed time of several checks, in milliseconds. */
  readonly elapsed: number;
  readonly errorCodes: readonly string[];
}

function timeCheck(text: string, passes: number): CheckTiming {
  let errorCodes: string[] = [];
  const pass = (): void => {
    const [{ diagnostics }] = check([{ name: 'probe.swift', text }]).files;
    errorCodes = diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code);
  };
  const times = Array.from({ length: passes }, () => costOf(pass).elapsed);
  return { elapsed: Math.min(...times), errorCodes };
}

export const checkingProbes = {
  /** For each shape, the timings at each length: valid, then with one wrong operand. */
  chains(lengths: number[]): Record<string, [CheckTiming, CheckTiming][]> {
    const rows = Object.entries(expressionShapes).map(([name, shape]) => {
      const timings = lengths.map((terms) =>
        [null, terms >> 1].map((wrong) => timeCheck(programWith(shape(terms, wrong)), terms > 100 ? 3 : 10)),
      );
      return [name, timings];
    });
    return Object.fromEntries(rows);
  },

  /** Each file as a module of its own, after all of them have warmed the process up. */
  eachWarm(files: string[]): CheckTiming[] {
    const texts = files.map((file) => readFileSync(file, 'utf8'));
    for (const text of texts) timeCheck(text, 5);
    return texts.map((text) => timeCheck(text, 5));
  },
};
