// The figures in which the line splits and joins.

import type { Mark } from '../track/track.js';
import type { WithMark } from './boxes.js';
import { BEND, CLEARANCE, type Figure, rail, type Shape, withMark } from './shapes.js';

/** The room that each takes from its content. */
export const FORK_MARGINS = 4 * BEND;
export const LOOP_MARGINS = 3 * BEND;

const ROOM_FOR_ARROW = 12;

/** Alternatives one below the other, the first on the main line. A bypass of them all runs over the top. */
export function fork(branches: readonly WithMark<Figure>[], bypass?: { readonly mark: Mark | undefined }): Figure {
  const [{ item: first }] = branches;
  const width = Math.max(...branches.map(({ item }) => item.width)) + FORK_MARGINS;
  const levels = levelsOf(branches.map(({ item }) => item));
  const bypassHeight = Math.max(first.above + CLEARANCE, 2 * BEND);
  return {
    width,
    above: bypass ? bypassHeight : first.above,
    below: levels[levels.length - 1] + branches[branches.length - 1].item.below,
    drop: first.drop,
    draw: (x, y) => {
      const [left, right, exit] = [x + BEND, x + width - BEND, y + first.drop];
      const ways = branches.flatMap(({ item, mark }, index) => {
        const [start, level] = [left + BEND, y + levels[index]];
        const wayIn = rail([x, y], [left, y], [left, level], [start, level]);
        const end = level + item.drop;
        const wayOut = rail([start + item.width, end], [right, end], [right, exit], [x + width, exit]);
        return withMark([wayIn, ...item.draw(start, level), wayOut], mark);
      });
      if (!bypass) return ways;
      const top = y - bypassHeight;
      const wayRound = rail([x, y], [left, y], [left, top], [right, top], [right, exit], [x + width, exit]);
      return [...ways, ...withMark([wayRound], bypass.mark)];
    },
  };
}

function levelsOf(figures: readonly Figure[]): number[] {
  const levels = [0];
  for (const [index, next] of figures.slice(1).entries()) {
    levels.push(levels[index] + distanceBetween(figures[index], next));
  }
  return levels;
}

function distanceBetween(upper: Figure, lower: Figure): number {
  // The rows of a wrapped figure should be nearer to each other than to their neighbours.
  const clearance = upper.drop + lower.drop > 0 ? 2 * CLEARANCE : CLEARANCE;
  return Math.max(upper.below + clearance + lower.above, upper.drop + 2 * BEND);
}

/** The body on the main line, and under it a return path through the separator. */
export function loopFigure(body: Figure, separator: Figure, mark: Mark | undefined): Figure {
  const inner = Math.max(body.width, separator.width + 2 * ROOM_FOR_ARROW);
  const width = inner + LOOP_MARGINS;
  const depth = distanceBetween(body, separator);
  const bodyInset = Math.floor((width - body.width) / 2);
  const separatorInset = Math.floor((width - separator.width) / 2);
  return {
    width,
    above: body.above,
    below: depth + Math.max(separator.below, 3),
    drop: body.drop,
    draw: (x, y) => {
      const [right, exit, back] = [x + width, y + body.drop, y + depth];
      const separatorEnd = x + separatorInset + separator.width;
      const arrowAt = separator.width === 0 ? separatorEnd : separatorEnd + ROOM_FOR_ARROW - 2;
      const wayBack: Shape[] = [
        rail([right - BEND, exit], [right, exit], [right, back], [separatorEnd, back]),
        rail([x + separatorInset, back], [x, back], [x, y], [x + BEND, y]),
        { kind: 'arrow', at: [arrowAt, back] },
      ];
      return [
        rail([x, y], [x + bodyInset, y]),
        ...body.draw(x + bodyInset, y),
        rail([x + bodyInset + body.width, exit], [right, exit]),
        ...withMark([...wayBack, ...separator.draw(x + separatorInset, back)], mark),
      ];
    },
  };
}
