// The figures that hold text.

import { type Box, choice, isPlainNegation, type Mark, type Note } from '../track/track.js';
import { labelOf, styleOf, wordingOf } from './labels.js';
import { type Figure, type Line, rail, type Shape, withMark } from './shapes.js';
import { BOX_FONT_SIZE, CAPTION_FONT_SIZE, textOf, widthOf, wrapText } from './text.js';

export interface WithMark<Item> {
  readonly item: Item;
  readonly mark: Mark | undefined;
}

export const BOX_LINE_HEIGHT = 16;
const BOX_PADDING = { across: 9, down: 4 };
const LEAST_BOX_WIDTH = 26;
const CAPTION_HEIGHT = 13;
const WIDEST_CAPTION = 210;
const MOST_LINES_OF_A_NOTE = 4;
const FRAME_PADDING = 8;
const CELL_GAP = 6;

export function box(leaf: Box, room: number, leastWidth: number = LEAST_BOX_WIDTH): Figure {
  const lines = wrapText(labelOf(leaf), room - 2 * BOX_PADDING.across, BOX_FONT_SIZE);
  const textWidth = Math.max(...lines.map((line) => widthOf(line, BOX_FONT_SIZE)));
  const width = Math.max(leastWidth, textWidth + 2 * BOX_PADDING.across);
  const half = (lines.length * BOX_LINE_HEIGHT) / 2 + BOX_PADDING.down;
  return {
    width,
    above: half,
    below: half,
    drop: 0,
    draw: (x, y) => [{ kind: 'box', area: { x, y: y - half, width, height: 2 * half }, style: styleOf(leaf), lines }],
  };
}

/** Marks the place of notes that have no box to stand over. */
export const DOT: Figure = { width: 0, above: 3, below: 3, drop: 0, draw: (x, y) => [{ kind: 'dot', at: [x, y] }] };

/** Notes in small print over a box or a dot. */
export function annotated(notes: readonly WithMark<Note>[], base: Figure, room: number, isLast: boolean): Figure {
  const widest = Math.min(room, Math.max(WIDEST_CAPTION, base.width));
  const captions = withNegationsJoined(notes).flatMap(
    ({ item, mark }): { line: Line; mark?: Mark; hint?: string }[] => {
      const wording = wordingOf(item, isLast);
      const lines = wrapText(wording, widest, CAPTION_FONT_SIZE);
      if (lines.length <= MOST_LINES_OF_A_NOTE) return lines.map((line) => ({ line, mark }));
      const shown: Line[] = [...lines.slice(0, MOST_LINES_OF_A_NOTE - 1), [{ text: '…', role: 'aside' }]];
      return shown.map((line) => ({ line, mark, hint: textOf(wording) }));
    },
  );
  const width = Math.max(base.width, ...captions.map(({ line }) => widthOf(line, CAPTION_FONT_SIZE)));
  const above = base.above + 2 + captions.length * CAPTION_HEIGHT;
  const inset = base === DOT ? Math.floor(width / 2) : 0;
  return {
    width,
    above,
    below: base.below,
    drop: 0,
    draw: (x, y) => [
      rail([x, y], [x + inset, y]),
      ...base.draw(x + inset, y),
      rail([x + inset + base.width, y], [x + width, y]),
      ...captions.map((caption, index): Shape => {
        const span = base === DOT ? width : Math.max(base.width, widthOf(caption.line, CAPTION_FONT_SIZE));
        const area = { x, y: y - above + index * CAPTION_HEIGHT, width: span, height: CAPTION_HEIGHT };
        return { kind: 'caption', area, ...caption };
      }),
    ],
  };
}

/** Joins the notes "not a" and "not b" into "not a | b". */
function withNegationsJoined(notes: readonly WithMark<Note>[]): WithMark<Note>[] {
  const joined: WithMark<Note>[] = [];
  for (const note of notes) {
    const last = joined.at(-1);
    if (last && last.mark === note.mark && isPlainNegation(last.item) && isPlainNegation(note.item)) {
      joined[joined.length - 1] = {
        ...last,
        item: { ...last.item, subject: choice([last.item.subject, note.item.subject]) },
      };
    } else {
      joined.push(note);
    }
  }
  return joined;
}

/** The room that a frame takes from its content. */
export const FRAME_MARGINS = 2 * FRAME_PADDING;

export function framed(body: Figure, label: string, mark: Mark | undefined): Figure {
  const frame = bordered(body, label, { isSolid: false, mark });
  return {
    ...frame,
    draw: (x, y) => [
      rail([x, y], [x + FRAME_PADDING, y]),
      rail([x + FRAME_PADDING + body.width, y + body.drop], [x + frame.width, y + body.drop]),
      ...frame.draw(x, y),
    ],
  };
}

/** Many alternatives of one box each, as a table. As a stack they would fill a screen. */
export function oneOf(boxes: readonly WithMark<Box>[], room: number): Figure {
  const inner = room - FRAME_MARGINS;
  const widths = columnWidthsFor(
    boxes.map(({ item }) => box(item, inner).width),
    inner,
  );
  const cells = boxes.map(({ item }, index) => box(item, inner, widths[index % widths.length]));
  const half = Math.max(...cells.map(({ above }) => above));
  const rowHeight = 2 * half + CELL_GAP;
  const table: Figure = {
    width: spanOf(widths) - CELL_GAP,
    above: half,
    below: Math.ceil(cells.length / widths.length) * rowHeight - CELL_GAP - half,
    drop: 0,
    draw: (x, y) =>
      cells.flatMap((cell, index) => {
        const [row, column] = [Math.floor(index / widths.length), index % widths.length];
        return withMark(cell.draw(x + spanOf(widths.slice(0, column)), y + row * rowHeight), boxes[index].mark);
      }),
  };
  return bordered(table, 'one of', { isSolid: true });
}

/** The columns of the table with the fewest rows that fits. */
function columnWidthsFor(cellWidths: readonly number[], room: number): number[] {
  for (let rows = 1; ; rows++) {
    const widths = new Array<number>(Math.ceil(cellWidths.length / rows)).fill(0);
    for (const [index, width] of cellWidths.entries()) {
      widths[index % widths.length] = Math.max(widths[index % widths.length], width);
    }
    if (widths.length === 1 || spanOf(widths) - CELL_GAP <= room) return widths;
  }
}

function spanOf(columnWidths: readonly number[]): number {
  return columnWidths.reduce((sum, width) => sum + width + CELL_GAP, 0);
}

function bordered(body: Figure, label: string, look: { isSolid: boolean; mark?: Mark }): Figure {
  const line: Line = [{ text: label, role: 'aside' }];
  const labelWidth = widthOf(line, CAPTION_FONT_SIZE);
  const width = Math.max(body.width, labelWidth) + FRAME_MARGINS;
  const above = body.above + CAPTION_HEIGHT + 6;
  const below = body.below + FRAME_PADDING;
  return {
    width,
    above,
    below,
    drop: body.drop,
    draw: (x, y) => {
      const area = { x: x + FRAME_PADDING, y: y - above + 3, width: labelWidth, height: CAPTION_HEIGHT };
      return [
        { kind: 'border', area: { x, y: y - above, width, height: above + below }, ...look },
        { kind: 'caption', area, line, mark: look.mark },
        ...body.draw(x + FRAME_PADDING, y),
      ];
    },
  };
}
