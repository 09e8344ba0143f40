import { diffArrays } from 'diff';

const TOKEN = /"(?:\\.|[^"\\])*"|[()]|[^\s()":]+:?|\S/g;
const CONTEXT_LINES = 3;
/** Past this many differing lines a minimal diff is slow to find and no easier to read. */
const MOST_EDITS = 2000;

function tokensOf(tree: string): string[] {
  return tree.match(TOKEN) ?? [];
}

/** Whether two S-expressions differ at most in layout. */
export function areSameTree(first: string, second: string): boolean {
  return tokensOf(first).join('\n') === tokensOf(second).join('\n');
}

/** The lines that differ, with some around them. Both trees are laid out afresh, so only their content counts. */
export function diffTrees(expected: string, found: string): string[] {
  const [before, after] = [layOut(expected), layOut(found)];
  // Indentation shows the nesting, so a line that only closes more or fewer nodes is left out if there is another.
  const withoutClosing = (line: string): string => line.replace(/\)+$/, '');
  const differsInNodes = before.map(withoutClosing).join() !== after.map(withoutClosing).join();
  const comparator = (a: string, b: string): boolean =>
    a === b || (differsInNodes && withoutClosing(a) === withoutClosing(b));
  const changes = diffArrays(before, after, { comparator, maxEditLength: MOST_EDITS }) ?? [
    { added: false, removed: true, value: before },
    { added: true, removed: false, value: after },
  ];
  const lines = changes.flatMap(({ added, removed, value }) => {
    const sign = added ? '+' : removed ? '-' : ' ';
    return value.map((line) => `${sign} ${line}`);
  });
  const isNearChange = (index: number): boolean =>
    lines.slice(Math.max(0, index - CONTEXT_LINES), index + CONTEXT_LINES + 1).some((line) => !line.startsWith(' '));
  return lines.flatMap((line, index) => {
    if (isNearChange(index)) return [line];
    return index === 0 || isNearChange(index - 1) ? ['  …'] : [];
  });
}

/** One node to a line, as the printer has it. */
function layOut(tree: string): string[] {
  const tokens = tokensOf(tree);
  const lines: string[] = [];
  let depth = 0;
  let isPastChild = false;
  for (const [index, token] of tokens.entries()) {
    const previous = tokens[index - 1];
    if (previous === '(') isPastChild = false;
    else if (previous === ')') isPastChild = true;
    const startsNode = token.endsWith(':')
      ? tokens[index + 1] === '(' || isPastChild
      : token === '(' && !previous?.endsWith(':');
    if (startsNode || index === 0) lines.push('  '.repeat(Math.max(0, depth)) + token);
    else lines.push(lines.pop() + (previous === '(' || token === ')' ? '' : ' ') + token);
    if (token === '(') depth++;
    if (token === ')') depth--;
  }
  return lines;
}
