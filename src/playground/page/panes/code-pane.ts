import { syntaxTree } from '@codemirror/language';
import { type Action, type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension, type Text } from '@codemirror/state';
import { Decoration, EditorView, type ViewUpdate } from '@codemirror/view';
import type { FixIt } from '../../../diagnostics/diagnostic.js';
import type { Range } from '../../../source/source-text.js';
import type { Problem } from '../../protocol.js';
import { button, byId, element } from '../dom.js';
import { scrollWithin } from '../editors/setup.js';
import { setSpotlight, spotlight } from '../editors/spotlight.js';

const MOST_LISTED = 50;
const LIT = Decoration.mark({ class: 'lit' });

export interface CodeListener {
  edited(): void;
  moved(offset: number): void;
}

/** An editor, with the list of its problems. */
export class CodePane {
  readonly view: EditorView;
  private readonly extensions: Extension;
  private readonly list: HTMLElement;
  private readonly tally: HTMLElement;

  constructor(name: string, extensions: Extension, listener: CodeListener) {
    const report = ({ docChanged, selectionSet, state }: ViewUpdate): void => {
      if (docChanged) listener.edited();
      if (docChanged || selectionSet) listener.moved(state.selection.main.head);
    };
    this.extensions = [extensions, spotlight, EditorView.updateListener.of(report)];
    this.view = new EditorView({ parent: byId(`${name}-editor`, HTMLElement) });
    this.list = byId(`${name}-problems`, HTMLElement);
    this.tally = byId(`${name}-tally`, HTMLElement);
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Starts afresh: undoing must not bring back another draft's text, least of all macros that are not trusted. */
  load(text: string): void {
    this.view.setState(EditorState.create({ doc: text, extensions: this.extensions }));
    this.view.scrollDOM.scrollTo(0, 0);
    this.show([]);
  }

  show(problems: readonly Problem[]): void {
    const { state } = this.view;
    const diagnostics = problems.flatMap((problem) => diagnosticOf(problem, state.doc) ?? []);
    this.view.dispatch(setDiagnostics(state, diagnostics));
    this.list.replaceChildren(...problems.slice(0, MOST_LISTED).map((problem) => this.itemFor(problem)));
    this.tally.replaceChildren(...talliesOf(problems));
  }

  light(range: Range | undefined): void {
    const isLit = range && range.start < range.end && range.end <= this.view.state.doc.length;
    const lit = isLit ? Decoration.set(LIT.range(range.start, range.end)) : Decoration.none;
    this.view.dispatch({ effects: setSpotlight.of(lit) });
  }

  reveal(offset: number): void {
    scrollWithin(this.view, Math.min(offset, this.view.state.doc.length));
  }

  /** The first error of the editor's own parser, for a syntax error that the browser reports without a position. */
  firstSyntaxError(): Range | undefined {
    const cursor = syntaxTree(this.view.state).cursor();
    while (cursor.next()) if (cursor.type.isError) return { start: cursor.from, end: cursor.to };
    return undefined;
  }

  private itemFor({ severity, message, range, notes = [] }: Problem): HTMLElement {
    const { doc } = this.view.state;
    const line = range ? String(doc.lineAt(Math.min(range.start, doc.length)).number) : '';
    const goThere = (): void => {
      const anchor = Math.min(range?.start ?? 0, this.view.state.doc.length);
      this.view.dispatch({ selection: { anchor }, scrollIntoView: true });
      this.view.focus();
    };
    const words = element('span', '', element('b', '', `${severity}: `), message);
    words.append(...notes.map((note) => element('small', '', note)));
    return element('li', severity, button('', goThere, element('span', 'line', line), words));
  }
}

function diagnosticOf(
  { severity, message, range, notes = [], fixIts = [] }: Problem,
  doc: Text,
): Diagnostic | undefined {
  if (!range) return undefined;
  return {
    from: Math.min(range.start, doc.length),
    to: Math.min(range.end, doc.length),
    severity,
    message: [message, ...notes].join('\n'),
    actions: fixIts.map((fixIt) => actionOf(fixIt, doc)),
  };
}

function actionOf({ message, edits }: FixIt, doc: Text): Action {
  return {
    name: message,
    apply(view) {
      // The offsets are good only for the text that was checked.
      if (!view.state.doc.eq(doc)) return;
      view.dispatch({ changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })) });
    },
  };
}

function talliesOf(problems: readonly Problem[]): HTMLElement[] {
  return (['error', 'warning'] as const).flatMap((severity) => {
    const count = problems.filter((problem) => problem.severity === severity).length;
    return count === 0 ? [] : element('span', `badge ${severity}`, `${count} ${severity}${count === 1 ? '' : 's'}`);
  });
}
