import { visible } from '../diagnostics/visible.js';
import { DEDENT, INDENT } from '../engine/indentation.js';
import type { Expression } from '../engine/index.js';
import { notationOf } from '../engine/notation.js';

const LONGEST_QUOTATION = 48;
const LONGEST_NOTATION = 40;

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
  const marked = shown
    .replace(/[ \t]*(?:\r\n?|\n)[ \t\r\n]*/g, '⏎')
    .replaceAll(INDENT, '⇥')
    .replaceAll(DEDENT, '⇤');
  return `'${visible(marked)}'`;
}

/** An expression in Ohm's notation, cut short if it is long. */
export function shortNotationOf(expression: Expression): string {
  const notation = visible(
    expression.kind === 'inherited' ? `the inherited ${expression.rule.name}` : notationOf(expression),
  );
  return notation.length > LONGEST_NOTATION
    ? `${notation.slice(0, LONGEST_NOTATION).trimEnd()}…`
    : notation || '(nothing)';
}
