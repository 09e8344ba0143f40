import { diffArrays } from 'diff';

const TOKEN = /"(?:\\.|[^"\\])*"|[()[\]]|[^\s()[\]"]+|"/g;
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
  const changes = diffArrays(before, after, { maxEditLength: MOST_EDITS }) ?? [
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

/** One node to a line. Closing brackets are left to the indentation, so a change does not spill onto its neighbours. */
function layOut(tree: string): string[] {
  const lines: string[] = [];
  let depth = 0;
  let previous = ')';
  for (const token of tokensOf(tree)) {
    const opens = token === '(' || token === '[';
    const closes = token === ')' || token === ']';
    const followsClosing = previous === ')' || previous === ']';
    if (closes) depth--;
    else if (followsClosing || token.endsWith(':') || (opens && !previous.endsWith(':'))) {
      lines.push('  '.repeat(Math.max(0, depth)) + token);
    } else lines.push(lines.pop() + (previous === '(' ? '' : ' ') + token);
    if (opens) depth++;
    previous = token;
  }
  return lines;
}
