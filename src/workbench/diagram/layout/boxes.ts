// The figures that hold text.

import type { Mark, Note, Station } from '../track/track.js';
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

export function box(station: Station, room: number, leastWidth: number = LEAST_BOX_WIDTH): Figure {
  const lines = wrapText(labelOf(station), room - 2 * BOX_PADDING.across, BOX_FONT_SIZE);
  const textWidth = Math.max(...lines.map((line) => widthOf(line, BOX_FONT_SIZE)));
  const width = Math.max(leastWidth, textWidth + 2 * BOX_PADDING.across);
  const half = (lines.length * BOX_LINE_HEIGHT) / 2 + BOX_PADDING.down;
  return {
    width,
    above: half,
    below: half,
    drop: 0,
    draw: (x, y) => [
      { kind: 'box', area: { x, y: y - half, width, height: 2 * half }, style: styleOf(station), lines },
    ],
  };
}

/** Marks the place of notes that have no box to stand over. */
export const DOT: Figure = { width: 0, above: 3, below: 3, drop: 0, draw: (x, y) => [{ kind: 'dot', at: [x, y] }] };

/** Notes in small print over a box or a dot. */
export function annotated(notes: readonly WithMark<Note>[], base: Figure, room: number, isLast: boolean): Figure {
  const widest = Math.min(room, Math.max(WIDEST_CAPTION, base.width));
  const captions = notes.flatMap(({ item, mark }): { line: Line; mark?: Mark; hint?: string }[] => {
    const wording = wordingOf(item, isLast);
    const lines = wrapText(wording, widest, CAPTION_FONT_SIZE);
    if (lines.length <= MOST_LINES_OF_A_NOTE) return lines.map((line) => ({ line, mark }));
    const shown: Line[] = [...lines.slice(0, MOST_LINES_OF_A_NOTE - 1), [{ text: '…', role: 'aside' }]];
    return shown.map((line) => ({ line, mark, hint: textOf(wording) }));
  });
  const width = Math.max(base.width, ...captions.map(({ line }) => widthOf(line, CAPTION_FONT_SIZE)));
  const above = base.above + 2 + captions.length * CAPTION_HEIGHT;
  const inset = Math.floor((width - base.width) / 2);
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
        const area = { x, y: y - above + index * CAPTION_HEIGHT, width, height: CAPTION_HEIGHT };
        return { kind: 'caption', area, ...caption };
      }),
    ],
  };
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
export function oneOf(stations: readonly WithMark<Station>[], room: number): Figure {
  const inner = room - FRAME_MARGINS;
  const cellWidth = Math.max(...stations.map(({ item }) => box(item, inner).width));
  const cells = stations.map(({ item }) => box(item, inner, cellWidth));
  const half = Math.max(...cells.map(({ above }) => above));
  const mostColumns = Math.max(1, Math.floor((inner + CELL_GAP) / (cellWidth + CELL_GAP)));
  const rows = Math.ceil(cells.length / mostColumns);
  const columns = Math.ceil(cells.length / rows);
  const [across, down] = [cellWidth + CELL_GAP, 2 * half + CELL_GAP];
  const height = rows * down - CELL_GAP;
  const table: Figure = {
    width: columns * across - CELL_GAP,
    above: half,
    below: height - half,
    drop: 0,
    draw: (x, y) =>
      cells.flatMap((cell, index) => {
        const shapes = cell.draw(x + (index % columns) * across, y + Math.floor(index / columns) * down);
        return withMark(shapes, stations[index].mark);
      }),
  };
  return bordered(table, 'one of', { isSolid: true });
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
