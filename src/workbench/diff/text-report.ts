import picocolors from 'picocolors';
import { printable } from '../../diagnostics/render/display-line.js';
import { counted } from '../wording.js';
import type { ChangeKind, Reading } from './comparison.js';
import type { DiffReport, Group } from './tally.js';

/** What was compared. Generated inputs have no place worth naming. */
export type Subject = 'file' | 'generated input';

export const KIND_TITLES: Readonly<Record<ChangeKind, string>> = {
  'parsed-differently': 'Silently parsed differently',
  'newly-rejected': 'Newly rejected',
  'newly-accepted': 'Newly accepted',
};

const KIND_COLORS = { 'parsed-differently': 'magenta', 'newly-rejected': 'red', 'newly-accepted': 'green' } as const;

export function summaryOf({ counts }: DiffReport, subject: Subject): string {
  const total = Object.values(counts).reduce((sum, count) => sum + count, 0);
  const parts = Object.entries(counts).map(([outcome, count]) => `${count} ${outcome.replaceAll('-', ' ')}`);
  return `${counted(total, subject)}: ${parts.join(', ')}.`;
}

export function causeOfGroup({ rule, count }: Group, subject: Subject): string {
  return `${counted(count, subject)}, ${rule === null ? 'through no single rule' : `because of ${rule}`}`;
}

export function locationsOf({ places, count }: Group): string[] {
  const named = places.map(({ file, line, column }) => `${file}:${line}:${column}`);
  return count > places.length ? [...named, `and ${count - places.length} more`] : named;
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
  return `${[...lines, summaryOf(report, subject)].join('\n')}\n`;
}
