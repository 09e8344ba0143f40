import { foldGutter, foldKeymap, foldService } from '@codemirror/language';
import { type EditorState, RangeSetBuilder, StateEffect, StateField } from '@codemirror/state';
import { Decoration, type DecorationSet, EditorView, keymap, type ViewUpdate } from '@codemirror/view';
import type { TreeRow } from '../../protocol.js';
import { byId } from '../dom.js';
import { innermostAt } from '../editors/ranges.js';
import { changeTo, readOnly, scrollWithin } from '../editors/setup.js';
import { setSpotlight, spotlight } from '../editors/spotlight.js';

/** Deeper rows are indented no further, so that the text stays linear in the size of the tree. */
const MOST_INDENTED_DEPTH = 40;
const LIT = Decoration.line({ class: 'lit' });

const setRows = StateEffect.define<readonly TreeRow[]>();
const shownRows = StateField.define<readonly TreeRow[]>({
  create: () => [],
  update: (rows, { effects }) => effects.findLast((each) => each.is(setRows))?.value ?? rows,
});

export interface TreeListener {
  /** The pointer has moved onto a node, or off all of them. */
  pointed(row: TreeRow | undefined): void;
  chose(row: TreeRow): void;
}

/** The syntax tree, one node a line. Being an editor, it draws only the lines in sight, and can fold and search. */
export class TreePane {
  private readonly view: EditorView;

  constructor(listener: TreeListener) {
    const reportChoice = ({ selectionSet, state }: ViewUpdate): void => {
      const row = selectionSet ? rowAt(state, state.selection.main.head) : undefined;
      if (!row) return;
      this.light(state.doc.lineAt(state.selection.main.head).number - 1);
      listener.chose(row);
    };
    this.view = new EditorView({
      parent: byId('tree-view', HTMLElement),
      extensions: [
        readOnly('Syntax tree'),
        shownRows,
        spotlight,
        [foldGutter({ openText: '▾', closedText: '▸' }), foldService.of(insideOf), keymap.of(foldKeymap)],
        EditorView.decorations.of(colorsOf),
        EditorView.updateListener.of(reportChoice),
        EditorView.domEventObservers({
          mousemove: (event, view) => listener.pointed(rowAt(view.state, view.posAtCoords(event, false))),
          mouseleave: () => listener.pointed(undefined),
        }),
      ],
    });
  }

  show(rows: readonly TreeRow[]): void {
    const lines = rows.map((row) => partsOf(row).map(([text]) => text));
    const text = lines.map((parts) => parts.join('')).join('\n');
    this.view.dispatch({ changes: changeTo(this.view, text), effects: setRows.of(rows) });
  }

  /** Lights the innermost node at the source's cursor. */
  follow(offset: number): void {
    const rows = this.view.state.field(shownRows);
    const index = innermostAt(rows, offset);
    const before = innermostAt(rows, offset - 1);
    const endsHere = before > index && rows[before].end === offset;
    const line = this.light(endsHere ? before : index);
    if (line !== undefined) scrollWithin(this.view, line);
  }

  /** Gives the offset of the row's line. */
  private light(index: number): number | undefined {
    const offset = index < 0 ? undefined : this.view.state.doc.line(index + 1).from;
    const lit = offset === undefined ? Decoration.none : Decoration.set(LIT.range(offset));
    this.view.dispatch({ effects: setSpotlight.of(lit) });
    return offset;
  }
}

function rowAt(state: EditorState, offset: number): TreeRow | undefined {
  return state.field(shownRows)[state.doc.lineAt(offset).number - 1];
}

/** The pieces of a row's line, each with its class. */
function partsOf({ depth, field, kind, isForeign, details, type }: TreeRow): [text: string, style: string][] {
  return [
    [`${'  '.repeat(Math.min(depth, MOST_INDENTED_DEPTH))}${field && `${field}: `}`, 'node-field'],
    [kind, isForeign ? 'node-kind foreign' : 'node-kind'],
    [details && ` ${details}`, 'node-details'],
    [type ? ` : ${type.replace(/\s+/g, ' ')}` : '', 'node-type'],
  ];
}

function colorsOf({ state, viewport }: EditorView): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>();
  for (let offset = viewport.from; offset < viewport.to; offset++) {
    const row = rowAt(state, offset);
    if (!row) break;
    offset = state.doc.lineAt(offset).from;
    for (const [text, style] of partsOf(row)) {
      if (text !== '') marks.add(offset, offset + text.length, Decoration.mark({ class: style }));
      offset += text.length;
    }
  }
  return marks.finish();
}

/** The lines of a node's descendants. */
function insideOf(state: EditorState, lineStart: number, lineEnd: number): { from: number; to: number } | null {
  const rows = state.field(shownRows);
  const first = state.doc.lineAt(lineStart).number - 1;
  let last = first;
  while (last + 1 < rows.length && rows[last + 1].depth > rows[first].depth) last++;
  return last === first ? null : { from: lineEnd, to: state.doc.line(last + 1).to };
}
