import { counted } from '../diagnostics/catalogue/wording.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { ExpressionCount } from '../driver/index.js';

/** One file's part in the summary. Plain data, so that it can come from a worker thread. */
export interface Tally extends ExpressionCount {
  readonly errors: number;
  readonly warnings: number;
  /** Whether the file's module imports one that we do not have in full. */
  readonly hasUnknowns: boolean;
}

export function tallyOf(diagnostics: readonly Diagnostic[], expressions: ExpressionCount, hasUnknowns: boolean): Tally {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return { ...expressions, errors, warnings: diagnostics.length - errors, hasUnknowns };
}

/** The last line of a run of `check`, which keeps a quiet run from passing for a full one. */
export class Summary {
  private readonly tallies: Tally[] = [];

  add(tally: Tally | undefined): void {
    if (tally) this.tallies.push(tally);
  }

  get hasUnknowns(): boolean {
    return this.tallies.some(({ hasUnknowns }) => hasUnknowns);
  }

  text(): string {
    const sum = (field: 'errors' | 'warnings' | 'total' | 'known'): number =>
      this.tallies.reduce((total, tally) => total + tally[field], 0);
    const [known, total] = [sum('known'), sum('total')];
    // Rounded down, so that 100% means all.
    const percent = total === 0 ? 100 : Math.floor((100 * known) / total);
    const findings = `${counted(sum('errors'), 'error')}, ${counted(sum('warnings'), 'warning')}`;
    const share = `${known} of ${counted(total, 'expression')} (${percent}%) got a known type`;
    return `${counted(this.tallies.length, 'file')}: ${findings}; ${share}\n`;
  }
}
