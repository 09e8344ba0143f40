import { BEND, CLEARANCE, type Figure, rail, type Shape } from './shapes.js';

/** The room that wrapping takes from each row: an indent on the left and a bend on the right. */
export const WRAP_MARGINS = 3 * BEND;

const INDENT = 2 * BEND;
const SPACING = 10;
const BALANCING_STEP = 8;

/** Figures one after another. If they do not fit, the line snakes back to the left under each row. */
export function inRows(figures: readonly Figure[], room: number): Figure {
  const single = row(figures);
  if (single.width <= room || figures.length === 1) return single;
  let limit = room - WRAP_MARGINS;
  const count = filled(figures, limit).length;
  // Rows of about one length look better than a full row and a stub.
  while (limit > 0 && filled(figures, limit - BALANCING_STEP).length === count) limit -= BALANCING_STEP;
  return snake(filled(figures, limit).map(row));
}

function filled(figures: readonly Figure[], limit: number): Figure[][] {
  const rows: Figure[][] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const figure of figures) {
    used += SPACING + figure.width;
    if (used <= limit) {
      rows[rows.length - 1].push(figure);
    } else {
      rows.push([figure]);
      used = figure.width;
    }
  }
  return rows;
}

export function row(figures: readonly Figure[]): Figure {
  let [width, above, below, drop] = [0, 0, 0, 0];
  const placed = figures.map((figure, index) => {
    const place = { figure, left: index === 0 ? 0 : width + SPACING, level: drop };
    width = place.left + figure.width;
    above = Math.max(above, figure.above - drop);
    below = Math.max(below, figure.below + drop);
    drop += figure.drop;
    return place;
  });
  const draw = (x: number, y: number): Shape[] =>
    placed.flatMap(({ figure, left, level }, index) => {
      const link = index === 0 ? [] : [rail([x + left - SPACING, y + level], [x + left, y + level])];
      return [...link, ...figure.draw(x + left, y + level)];
    });
  return { width, above, below, drop, draw };
}

function snake(rows: readonly Figure[]): Figure {
  const width = Math.max(...rows.map((figure) => figure.width)) + WRAP_MARGINS;
  const turnUnder = ({ below, drop }: Figure): number => Math.max(below + CLEARANCE + 2, drop + 2 * BEND);
  const levels = [0];
  for (const [index, { above }] of rows.slice(1).entries()) {
    levels.push(levels[index] + turnUnder(rows[index]) + Math.max(above + CLEARANCE + 2, 2 * BEND));
  }
  const last = rows.length - 1;
  const draw = (x: number, y: number): Shape[] =>
    rows.flatMap((figure, index): Shape[] => {
      const [start, level] = [x + INDENT, y + levels[index]];
      const [end, exit] = [start + figure.width, level + figure.drop];
      const shapes = [...(index === 0 ? [rail([x, y], [start, y])] : []), ...figure.draw(start, level)];
      if (index === last) return [...shapes, rail([end, exit], [x + width, exit])];
      const [left, right, turn, next] = [x + BEND, end + BEND, level + turnUnder(figure), y + levels[index + 1]];
      const wayBack = rail([end, exit], [right, exit], [right, turn], [left, turn], [left, next], [start, next]);
      return [...shapes, wayBack, { kind: 'arrow', at: [Math.round((left + right) / 2), turn] }];
    });
  return {
    width,
    above: rows[0].above,
    below: levels[last] + rows[last].below,
    drop: levels[last] + rows[last].drop,
    draw,
  };
}
