import type { Range, SourceText } from '../source/source-text.js';
import type { Diagnostic, FixIt, TextEdit } from './diagnostic.js';

/**
 * A fix-it that `--fix` applies, because the code and its declarations determine it. It must not choose a name, a value
 * or a structure, remove a side effect, add an operation that can trap, or change what valid code means.
 */
export function correction(message: string, ...edits: TextEdit[]): FixIt {
  return { message, edits, isAutomatic: true };
}

/** A fix-it that is only suggested, because the programmer has to decide whether it is right. */
export function choice(message: string, ...edits: TextEdit[]): FixIt {
  return { message, edits, isAutomatic: false };
}

export function asChoice(fixIt: FixIt): FixIt {
  return { ...fixIt, isAutomatic: false };
}

export function insertion(offset: number, text: string): TextEdit {
  return { start: offset, end: offset, text };
}

export function replacement({ start, end }: Range, text: string): TextEdit {
  return { start, end, text };
}

export function surrounding({ start, end }: Range, before: string, after: string): TextEdit[] {
  return [insertion(start, before), insertion(end, after)].filter(({ text }) => text !== '');
}

/** An editor placeholder, which marks text that is still to be written. */
export function placeholder(description: string): string {
  return `<#${description}#>`;
}

export function isPlaceholder(name: string): boolean {
  return name.startsWith('<#');
}

export function lineBreakOf({ text }: SourceText): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n';
}

/** The automatic fix-its that can be applied together. One that overlaps or adjoins an earlier one is left out. */
export function automaticFixIts(diagnostics: readonly Diagnostic[]): FixIt[] {
  const taken: FixIt[] = [];
  let reached = -1;
  const startOf = ({ edits }: FixIt): number => Math.min(...edits.map(({ start }) => start));
  const offered = diagnostics.flatMap(({ fixIts }) => fixIts.filter(({ isAutomatic }) => isAutomatic));
  for (const fixIt of offered.sort((left, right) => startOf(left) - startOf(right))) {
    if (startOf(fixIt) <= reached) continue;
    taken.push(fixIt);
    reached = Math.max(...fixIt.edits.map(({ end }) => end));
  }
  return taken;
}

/** The edits must not overlap. Insertions at one offset keep their order. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const parts: string[] = [];
  let copied = 0;
  for (const edit of edits.toSorted((left, right) => left.start - right.start || left.end - right.end)) {
    parts.push(text.slice(copied, edit.start), edit.text);
    copied = edit.end;
  }
  return parts.join('') + text.slice(copied);
}
