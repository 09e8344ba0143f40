import { counted } from '../diagnostics/catalogue/wording.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { ExpressionCount } from '../driver/index.js';

/** One file's contribution to the summary. Plain data, so that it can come from a worker thread. */
export interface FileCounts extends ExpressionCount {
  readonly errors: number;
  readonly warnings: number;
  /** Whether the file's module imports one whose interface is missing or partial. */
  readonly hasUnresolvedImports: boolean;
  readonly module?: string;
  /** What rules have reported, each as `Kind: message`. */
  readonly findings: readonly string[];
}

export function countsOf(
  diagnostics: readonly Diagnostic[],
  expressions: ExpressionCount,
  hasUnresolvedImports: boolean,
  module?: string,
): FileCounts {
  const findings = diagnostics.flatMap(({ rule, message }) => (rule ? `${rule}: ${message}` : []));
  const errors = diagnostics.filter(({ severity }) => severity === 'error').length;
  return { ...expressions, errors, warnings: diagnostics.length - errors, hasUnresolvedImports, module, findings };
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

  /** How often each rule gave each message, the commonest first, and in which modules. */
  census(): string {
    const byMessage = new Map<string, (string | undefined)[]>();
    for (const { findings, module } of this.files) {
      for (const finding of findings) if (!byMessage.get(finding)?.push(module)) byMessage.set(finding, [module]);
    }
    const row = (count: number, text: string): string => `${String(count).padStart(6)}  ${text}\n`;
    const ranked = [...byMessage].sort(([, left], [, right]) => right.length - left.length);
    const rows = ranked.flatMap(([message, modules]) => [
      row(modules.length, message),
      ...[...new Set(modules)].flatMap((module) =>
        module === undefined ? [] : row(modules.filter((each) => each === module).length, `  in ${module}`),
      ),
    ]);
    return rows.join('');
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
