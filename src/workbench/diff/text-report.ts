import picocolors from 'picocolors';
import { printable } from '../../diagnostics/render/display-line.js';
import { counted } from '../wording.js';
import type { CheckChange } from './checked.js';
import type { ChangeKind, Reading } from './comparison.js';
import type { DiffReport, FileLocation, Group } from './tally.js';

/** What was compared. Generated inputs have no place worth naming. */
export type Subject = 'file' | 'generated input';

export const KIND_TITLES: Readonly<Record<ChangeKind, string>> = {
  'parsed-differently': 'Silently parsed differently',
  'newly-rejected': 'Newly rejected',
  'newly-accepted': 'Newly accepted',
};

const KIND_COLORS = { 'parsed-differently': 'magenta', 'newly-rejected': 'red', 'newly-accepted': 'green' } as const;

export const RESHAPED_TITLE = 'Matched alike, but with other nodes for macros and stored trees';
export const CHECKED_TITLE = 'Checked differently';

export function summaryOf({ counts, checked }: DiffReport, subject: Subject): string {
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const parts = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome.replaceAll('-', ' ')}`);
  const checks = checked ? ` Checking differs in ${counted(checked.length, 'place')}.` : '';
  return `${counted(total, subject)}: ${parts.join(', ')}.${checks}`;
}

export function causeOfGroup({ rule, count, occurrences }: Group, subject: Subject): string {
  const places = occurrences > count && subject === 'file' ? `${occurrences} places in ` : '';
  return `${places}${counted(count, subject)}, ${rule === null ? 'through no single rule' : `because of ${rule}`}`;
}

export function locationOf({ file, line, column }: Omit<FileLocation, 'text'>): string {
  return `${file}:${line}:${column}`;
}

function locationsOf({ places, occurrences }: Group): string[] {
  const width = Math.max(...places.map((place) => locationOf(place).length));
  const named = places.map((place) => `${locationOf(place).padEnd(width)}  ${place.text}`);
  return occurrences > places.length ? [...named, `and ${occurrences - places.length} more`] : named;
}

function linesOfCheck(change: CheckChange): string[] {
  const sides = [change.old && `    - ${change.old}`, change.new && `    + ${change.new}`];
  return [`  ${locationOf(change)}`, ...sides.filter((side) => side !== null)].map(printable);
}

export function textOfReading(reading: Reading): string {
  return 'tree' in reading ? reading.tree : `error at ${reading.error}`;
}

export function formatDiff(report: DiffReport, subject: Subject, color: boolean): string {
  const colors = picocolors.createColors(color);
  const section = (title: string, text: string): string[] => [
    '',
    `  ${colors.bold(title)}`,
    printable(text).replace(/^/gm, '    '),
  ];
  const lines = report.groups.flatMap((group) => [
    colors.bold(`${colors[KIND_COLORS[group.kind]](KIND_TITLES[group.kind])}: ${causeOfGroup(group, subject)}`),
    ...(subject === 'file' ? locationsOf(group).map((place) => `  ${printable(place)}`) : []),
    ...section('Example', group.example.text.replaceAll('\r\n', '\n')),
    ...section('Old', textOfReading(group.example.old)),
    ...section('New', textOfReading(group.example.new)),
    '',
  ]);
  const { reshaped, checked = [] } = report;
  if (checked.length > 0) lines.push(colors.bold(CHECKED_TITLE), ...checked.flatMap(linesOfCheck), '');
  if (reshaped.length > 0) lines.push(colors.bold(RESHAPED_TITLE), ...reshaped.map((edit) => `  ${edit}`), '');
  return `${[...lines, summaryOf(report, subject)].join('\n')}\n`;
}
