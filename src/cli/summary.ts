import { counted } from '../diagnostics/catalogue/wording.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { ExpressionCount } from '../driver/index.js';

/** One file's contribution to the summary. Plain data, so that it can come from a worker thread. */
export interface FileCounts extends ExpressionCount {
  readonly errors: number;
  readonly warnings: number;
  /** Whether the file's module imports one whose interface is missing or partial. */
  readonly hasUnresolvedImports: boolean;
}

export function countsOf(
  diagnostics: readonly Diagnostic[],
  expressions: ExpressionCount,
  hasUnresolvedImports: boolean,
): FileCounts {
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return { ...expressions, errors, warnings: diagnostics.length - errors, hasUnresolvedImports };
}

/** The last line of a run of `check`, which says how much was checked: unresolved imports can hide errors. */
export class Summary {
  private readonly files: FileCounts[] = [];

  add(counts: FileCounts | undefined): void {
    if (counts) this.files.push(counts);
  }

  get hasUnresolvedImports(): boolean {
    return this.files.some(({ hasUnresolvedImports }) => hasUnresolvedImports);
  }

  text(): string {
    const sum = (field: 'errors' | 'warnings' | 'total' | 'known'): number =>
      this.files.reduce((total, counts) => total + counts[field], 0);
    const [known, total] = [sum('known'), sum('total')];
    // Rounded down, so that 100% means all.
    const percent = total === 0 ? 100 : Math.floor((100 * known) / total);
    const findings = `${counted(sum('errors'), 'error')}, ${counted(sum('warnings'), 'warning')}`;
    const share = `${known} of ${counted(total, 'expression')} (${percent}%) got a known type`;
    return `${counted(this.files.length, 'file')}: ${findings}; ${share}\n`;
  }
}
