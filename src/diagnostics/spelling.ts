const MOST_SUGGESTIONS = 3;

/** The acceptable names with the fewest typos, at most one for every three letters. Case is ignored. */
export function closestNames(
  written: string,
  names: Iterable<string>,
  isAcceptable: (name: string) => boolean = () => true,
): string[] {
  const limit = Math.min(Math.floor(written.length / 3), 3);
  const near = [...names]
    .filter((name) => name !== written && Math.abs(name.length - written.length) <= limit)
    .map((name) => ({ name, typos: editDistance(written.toLowerCase(), name.toLowerCase()) }))
    .filter(({ name, typos }) => typos <= limit && isAcceptable(name));
  const fewest = Math.min(...near.map(({ typos }) => typos));
  return near.flatMap(({ name, typos }) => (typos === fewest ? name : [])).slice(0, MOST_SUGGESTIONS);
}

/** The edit distance, in which swapping two neighbours counts once. */
function editDistance(left: string, right: string): number {
  let older: number[] = [];
  let above = Array.from({ length: right.length + 1 }, (_, column) => column);
  for (let row = 1; row <= left.length; row++) {
    const current = [row];
    for (let column = 1; column <= right.length; column++) {
      const changed = above[column - 1] + (left[row - 1] === right[column - 1] ? 0 : 1);
      const isSwap =
        row > 1 && column > 1 && left[row - 1] === right[column - 2] && left[row - 2] === right[column - 1];
      const swapped = isSwap ? older[column - 2] + 1 : changed;
      current.push(Math.min(above[column] + 1, current[column - 1] + 1, changed, swapped));
    }
    [older, above] = [above, current];
  }
  return above[right.length];
}
