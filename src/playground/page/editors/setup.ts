import { closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { bracketMatching, indentOnInput, indentUnit, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { swift as swiftMode } from '@codemirror/legacy-modes/mode/swift';
import { lintKeymap } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightSpecialChars, keymap, lineNumbers, placeholder, tooltips } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';

export const swift: Extension = [StreamLanguage.define(swiftMode), indentUnit.of('    ')];

function common(label: string): Extension {
  return [
    // Macros are read before they are trusted, so characters that hide or reorder text must show.
    highlightSpecialChars(),
    syntaxHighlighting(classHighlighter),
    keymap.of([...defaultKeymap, ...searchKeymap]),
    EditorView.contentAttributes.of({ 'aria-label': label }),
  ];
}

export function editable(label: string, hint: string): Extension {
  return [
    keymap.of([...closeBracketsKeymap, ...historyKeymap, ...lintKeymap, indentWithTab]),
    common(label),
    lineNumbers(),
    EditorView.lineWrapping,
    history(),
    bracketMatching(),
    closeBrackets(),
    indentOnInput(),
    placeholder(hint),
    tooltips({ parent: document.body }),
  ];
}

export function readOnly(label: string): Extension {
  // Without `inputmode`, a touch would bring up a keyboard that can type nothing.
  return [common(label), EditorState.readOnly.of(true), EditorView.contentAttributes.of({ inputmode: 'none' })];
}

/** Replaces only the part that differs, so that the view keeps its place. */
export function changeTo(view: EditorView, text: string): { from: number; to: number; insert: string } {
  const old = view.state.doc.toString();
  const shorter = Math.min(old.length, text.length);
  let head = 0;
  while (head < shorter && old[head] === text[head]) head++;
  let tail = 0;
  while (head + tail < shorter && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
  return { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) };
}

/** Scrolls the editor alone. `EditorView.scrollIntoView` would also scroll a narrow page away from the visitor. */
export function scrollWithin(view: EditorView, offset: number): void {
  const { top, bottom } = view.lineBlockAt(offset);
  const { scrollTop, clientHeight } = view.scrollDOM;
  const isInSight = top >= scrollTop && bottom + view.defaultLineHeight <= scrollTop + clientHeight;
  if (!isInSight) view.scrollDOM.scrollTop = top - clientHeight / 3;
}
