import { printable } from '../diagnostics/render/display-line.js';

const LONGEST_QUOTATION = 48;

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** "a, b or c", with the surplus counted instead of named. */
export function listed(items: readonly string[], conjunction: 'and' | 'or', most = Number.POSITIVE_INFINITY): string {
  const shown = items.length > most + 1 ? [...items.slice(0, most), `${items.length - most} others`] : items;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} ${conjunction} ${shown.at(-1)}`;
}

/** A text in quotes, on one line, and without its middle if it is long. */
export function quoted(text: string): string {
  const half = LONGEST_QUOTATION / 2;
  const shown = text.length > LONGEST_QUOTATION ? `${text.slice(0, half)}…${text.slice(-half)}` : text;
  return `'${printable(shown.replace(/[ \t]*(?:\r\n?|\n)\s*/g, '⏎'))}'`;
}
