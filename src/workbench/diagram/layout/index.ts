// The layout is our own because no library had both links and wrapping: `railroad-diagrams` breaks rows only where
// it is told to, and `@marianoguerra/railroad-diagrams` wraps but has neither links nor a place for notes.

import {
  alternativesOf,
  type Box,
  isBox,
  itemsOf,
  type Mark,
  type Note,
  type Track,
  unmarked,
} from '../track/track.js';
import { annotated, box, DOT, FRAME_MARGINS, framed, oneOf, type WithMark } from './boxes.js';
import { FORK_MARGINS, fork, LOOP_MARGINS, loopFigure } from './junctions.js';
import { inRows, WRAP_MARGINS } from './rows.js';
import { type Figure, rail, type Shape, withMark } from './shapes.js';

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
}

export interface LayoutOptions {
  /** In pixels. A drawing is wider only if one name, or the nesting around it, is. */
  readonly width: number;
  /** Whether long lists of alternatives become tables. */
  readonly usesTables: boolean;
}

const MARGIN = 4;
const LEAD = 12;
const BUFFER_REACH = 7;
const LEAST_ALTERNATIVES_IN_TABLE = 8;

export function layOut(track: Track, { width, usesTables }: LayoutOptions): Drawing {
  const figure = new Layout(usesTables).figureOf(track, width - 2 * (MARGIN + LEAD));
  const y = MARGIN + Math.max(figure.above, BUFFER_REACH);
  const [start, end, exit] = [MARGIN + LEAD, MARGIN + LEAD + figure.width, y + figure.drop];
  const shapes: Shape[] = [
    { kind: 'buffer', at: [MARGIN, y] },
    rail([MARGIN, y], [start, y]),
    ...figure.draw(start, y),
    rail([end, exit], [end + LEAD, exit]),
    { kind: 'buffer', at: [end + LEAD, exit] },
  ];
  return { width: end + LEAD + MARGIN, height: Math.max(y + figure.below, exit + BUFFER_REACH) + MARGIN, shapes };
}

class Layout {
  constructor(private readonly usesTables: boolean) {}

  figureOf(track: Track, room: number): Figure {
    switch (track.kind) {
      case 'note':
      case 'sequence':
        return this.rowsOf(itemsOf(track), room);
      case 'choice': {
        const table = this.tableOf(track.alternatives, room);
        return table ?? fork(this.branchesOf(track.alternatives, room - FORK_MARGINS));
      }
      case 'optional':
        return fork(this.branchesOf(alternativesOf(track.body), room - FORK_MARGINS), { mark: track.mark });
      case 'loop': {
        const separator = this.figureOf(track.separator, Number.POSITIVE_INFINITY);
        return loopFigure(this.figureOf(track.body, room - LOOP_MARGINS), separator, track.mark);
      }
      case 'frame':
        return framed(this.figureOf(track.body, room - FRAME_MARGINS), track.label, track.mark);
      case 'marked': {
        const figure = this.figureOf(track.body, room);
        return { ...figure, draw: (x, y) => withMark(figure.draw(x, y), track.mark) };
      }
      default:
        return box(track, room);
    }
  }

  private rowsOf(items: readonly Track[], room: number): Figure {
    const itemRoom = items.length > 1 ? room - WRAP_MARGINS : room;
    const figures: Figure[] = [];
    let notes: WithMark<Note>[] = [];
    for (const item of items) {
      const bare = unmarked(item);
      if (bare.kind === 'note') {
        notes.push({ item: bare, mark: markOf(item) });
        continue;
      }
      const figure = this.figureOf(item, itemRoom);
      if (notes.length === 0) figures.push(figure);
      else if (isBox(bare)) figures.push(annotated(notes, figure, itemRoom, false));
      else figures.push(annotated(notes, DOT, itemRoom, false), figure);
      notes = [];
    }
    if (notes.length > 0) figures.push(annotated(notes, DOT, itemRoom, true));
    return inRows(figures, room);
  }

  /** Each long run of alternatives that are single boxes becomes one branch. */
  private branchesOf(alternatives: readonly Track[], room: number): WithMark<Figure>[] {
    const runs: Track[][] = [];
    for (const [index, alternative] of alternatives.entries()) {
      const continuesRun = index > 0 && [alternatives[index - 1], alternative].map(unmarked).every(isBox);
      if (continuesRun) runs[runs.length - 1].push(alternative);
      else runs.push([alternative]);
    }
    return runs.flatMap((run) => {
      const table = this.tableOf(run, room);
      if (table) return [{ item: table, mark: undefined }];
      return run.map((alternative) => ({ item: this.figureOf(alternative, room), mark: markOf(alternative) }));
    });
  }

  private tableOf(alternatives: readonly Track[], room: number): Figure | undefined {
    if (!this.usesTables || alternatives.length < LEAST_ALTERNATIVES_IN_TABLE) return undefined;
    const boxes = alternatives.flatMap((alternative): WithMark<Box>[] => {
      const item = unmarked(alternative);
      return isBox(item) ? [{ item, mark: markOf(alternative) }] : [];
    });
    return boxes.length === alternatives.length ? oneOf(boxes, room) : undefined;
  }
}

function markOf(track: Track): Mark | undefined {
  return track.kind === 'marked' ? track.mark : undefined;
}
