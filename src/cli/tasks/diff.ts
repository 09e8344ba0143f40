import { readInput } from '../../host/inputs.js';
import { type Agreement, type Change, Comparison } from '../../workbench/diff/comparison.js';
import { type PortableGrammar, prepareGrammar } from '../grammars.js';
import type { Task } from '../parallel/tasks.js';
import { type Report, reportUnreadable } from '../report.js';

export interface DiffSettings {
  readonly oldGrammar: PortableGrammar;
  readonly newGrammar: PortableGrammar;
  readonly rule: string | undefined;
  readonly color: boolean;
}

export type DiffResult = { readonly outcome: Change | Agreement } | { readonly unreadable: Report };

export const task: Task<DiffSettings, DiffResult> = async ({ oldGrammar, newGrammar, rule, color }) => {
  const comparison = new Comparison(await prepareGrammar(oldGrammar), await prepareGrammar(newGrammar), rule);
  return async (input) => {
    const file = readInput(input);
    const unreadable = await reportUnreadable(file, { color });
    return unreadable ? { unreadable } : { outcome: comparison.compare(file.source) };
  };
};
