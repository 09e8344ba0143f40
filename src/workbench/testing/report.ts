import picocolors from 'picocolors';
import { printable } from '../../diagnostics/render/display-line.js';
import { renderDiagnostic } from '../../diagnostics/render/index.js';
import { escapeMarkup } from '../markup.js';
import { counted } from '../wording.js';
import { countResults, type TestResult } from './result.js';

/** Each result that is not a plain pass, then the counts. */
export function formatResults(results: readonly TestResult[], color: boolean): string {
  const colors = picocolors.createColors(color);
  const labels = { failed: colors.red('FAILED'), skipped: colors.yellow('skipped'), updated: colors.cyan('updated') };
  const entries = results.map((result) => {
    if (result.status === 'passed') return '';
    const heading = `${printable(result.source.name)}:${result.line}: ${labels[result.status]}: ${printable(result.name)}\n`;
    return result.failure ? `${heading}${explain(result, color).replace(/^(?=.)/gm, '  ')}\n\n` : heading;
  });
  const counts = (['passed', 'failed', 'skipped', 'updated'] as const)
    .map((status) => ({ status, count: countResults(results, status) }))
    .filter(({ status, count }) => count > 0 || status === 'passed' || status === 'failed')
    .map(({ status, count }) => `${count} ${status}`);
  const outdated = results.filter(({ isOutdated }) => isOutdated).length;
  const notice = `${counted(outdated, 'tree')} in the older form, which has no tokens and can miss a change; --update rewrites ${outdated === 1 ? 'it' : 'them'}\n`;
  return `${entries.join('')}${outdated > 0 ? notice : ''}${counts.join(', ')}\n`;
}

function explain({ source, failure }: TestResult, color: boolean): string {
  if (!failure) return '';
  const colors = picocolors.createColors(color);
  const paints: Record<string, (line: string) => string> = { '-': colors.red, '+': colors.green };
  const sourceNamed = (name: string) => (name === source.name ? source : undefined);
  return [
    printable(failure.summary),
    ...(failure.diagnostics ?? []).map((diagnostic) => renderDiagnostic(diagnostic, { sourceNamed, color }).trimEnd()),
    ...(failure.treeDiff ?? []).map(printable).map((line) => paints[line[0]]?.(line) ?? line),
  ].join('\n');
}

/** JUnit's XML, with a suite for each file. */
export function formatJUnit(results: readonly TestResult[]): string {
  const files = [...new Set(results.map(({ source }) => source.name))];
  const suites = files.flatMap((file) => {
    const own = results.filter(({ source }) => source.name === file);
    return [`  <testsuite name="${escapeMarkup(file)}" ${countsOf(own)}>`, ...own.map(testCaseOf), '  </testsuite>'];
  });
  const lines = [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${countsOf(results)}>`,
    ...suites,
    '</testsuites>',
  ];
  return `${lines.join('\n')}\n`;
}

function countsOf(results: readonly TestResult[]): string {
  const [failures, skipped] = [countResults(results, 'failed'), countResults(results, 'skipped')];
  return `tests="${results.length}" failures="${failures}" errors="0" skipped="${skipped}"`;
}

function testCaseOf(result: TestResult): string {
  const { name, source, line, status, failure } = result;
  const file = escapeMarkup(source.name);
  const opening = `    <testcase name="${escapeMarkup(name)}" classname="${file}" file="${file}" line="${line}"`;
  if (status === 'skipped') return `${opening}><skipped/></testcase>`;
  if (!failure) return `${opening}/>`;
  const details = escapeMarkup(explain(result, false));
  return `${opening}><failure message="${escapeMarkup(failure.summary)}">${details}</failure></testcase>`;
}
