import type { Discrepancy, ModuleComparison } from './compare.js';

/** Every discrepancy, then a line of figures for each module and one for all of them. */
export function formatReport(comparisons: readonly ModuleComparison[]): string {
  const lines: string[] = [];
  let total = 0;
  let matched = 0;
  for (const comparison of comparisons) {
    lines.push(...comparison.discrepancies.flatMap((discrepancy) => describe(comparison.module, discrepancy)));
    total += comparison.total;
    matched += comparison.matched;
  }
  if (lines.length > 0) lines.push('');
  const rows = [...comparisons, { module: 'All', total, matched }];
  return `${[...lines, ...rows.map(summarize)].join('\n')}\n`;
}

function describe(module: string, { name, toolchain, library }: Discrepancy): string[] {
  let verdict = 'differs';
  if (library.length === 0) verdict = 'missing';
  if (toolchain.length === 0) verdict = 'extra';
  return [
    `${verdict} ${module}.${name}`,
    ...toolchain.map((signature) => `  toolchain: ${signature}`),
    ...library.map((signature) => `  library:   ${signature}`),
  ];
}

function summarize({ module, total, matched }: Omit<ModuleComparison, 'discrepancies'>): string {
  // Rounded down, so that 100% means all.
  const share = total === 0 ? 100 : Math.floor((1000 * matched) / total) / 10;
  return `${module}: ${matched} of ${total} match (${share.toFixed(1)}%)`;
}
