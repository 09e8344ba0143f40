import type { FixIt, TextEdit } from '../../diagnostics/diagnostic.js';
import { choice, correction, insertion, replacement, surrounding } from '../../diagnostics/fix-its.js';
import { isOneTypoAway } from '../../lookup/spelling.js';
import { spellLabel } from '../../macros/layout/spelling.js';
import type { SourceText } from '../../source/source-text.js';
import type * as Ast from '../../syntax/ast/index.js';

import type { ParameterInfo } from '../solver/arguments.js';

function writtenArguments(call: Ast.Node): Ast.Argument[] {
  return 'trailingClosures' in call ? [...call.arguments, ...call.trailingClosures] : [];
}

/** The edits that give a call's arguments these labels. The first trailing closure has none, whatever is wanted. */
export function labelEdits(call: Ast.Node, wanted: readonly (string | null)[]): TextEdit[] {
  const trailing: readonly Ast.Argument[] = 'trailingClosures' in call ? call.trailingClosures : [];
  return writtenArguments(call).flatMap((argument, index) => {
    const { label, value } = argument;
    const name = wanted[index];
    if (argument === trailing[0] || (label?.name ?? null) === name) return [];
    if (label && (name || trailing.includes(argument))) return replacement(label, spellLabel(name ?? '_'));
    if (label) return replacement({ start: label.start, end: value.start }, '');
    return name ? insertion(value.start, `${spellLabel(name)}: `) : [];
  });
}

/** `parameters` has the parameter of each argument whose label is wrong. */
export function relabeling(
  call: Ast.Node,
  wanted: readonly (string | null)[],
  parameters: ReadonlyMap<number, ParameterInfo>,
): FixIt[] {
  const edits = labelEdits(call, wanted);
  if (edits.length === 0) return [];
  const written = writtenArguments(call).map(({ label }) => label?.name ?? null);
  const isCertain = ([index, { label, hasDefault }]: [number, ParameterInfo]): boolean => {
    const own = written[index] ?? null;
    // An argument without a label could be meant for a later parameter, unless this one needs it.
    if (own === null) return !hasDefault;
    // A written label says what the argument means, so only its spelling may be mended.
    return label === null ? written.length === 1 : !wanted.includes(own) && isOneTypoAway(own, label);
  };
  const offer = [...parameters].every(isCertain) ? correction : choice;
  const labels = wanted.map((label) => `${label ?? '_'}:`).join('');
  return [offer(`write the labels '${labels}'`, ...edits)];
}

/** A choice, because arguments are evaluated in the order in which they are written. */
export function reordering(source: SourceText, call: Ast.Node, order: readonly number[]): FixIt[] {
  const written = writtenArguments(call);
  const edits = order.flatMap((from, to) => (from === to ? [] : replacement(written[to], source.slice(written[from]))));
  return [choice('put the arguments in order', ...edits)];
}

/** `f(1, 2)` for `f((1, 2))`. `label` is that of the one parameter. */
export function groupingAsTuple(call: Ast.Node, label: string | null): FixIt[] {
  if (!('trailingClosures' in call) || call.trailingClosures.length > 0) return [];
  const [first] = call.arguments;
  const { start } = label !== null && first.label?.name === label ? first.value : first;
  const { end } = call.arguments[call.arguments.length - 1];
  return [correction('pass the arguments as one tuple', ...surrounding({ start, end }, '(', ')'))];
}

export function spreadingTuple({ start, end }: Ast.TupleExpression): FixIt {
  const parentheses = [start, end - 1].map((offset) => replacement({ start: offset, end: offset + 1 }, ''));
  return correction("pass the tuple's elements as arguments", ...parentheses);
}
