import { EditorView, lineNumbers } from '@codemirror/view';
import type { Reading } from '../../protocol.js';
import { byId } from '../dom.js';
import { changeTo, readOnly, swift } from '../editors/setup.js';

/** The source as plain Swift. */
export class ExpansionPane {
  private readonly holder = byId('expansion-view', HTMLElement);
  private readonly skipReason = byId('expansion-skip-reason', HTMLElement);
  private readonly view = new EditorView({
    parent: this.holder,
    extensions: [readOnly('Expansion'), swift, lineNumbers(), EditorView.lineWrapping],
  });

  show(expansion: Reading['expansion']): void {
    this.holder.hidden = 'skipReason' in expansion;
    this.skipReason.textContent = 'skipReason' in expansion ? expansion.skipReason : '';
    this.view.dispatch({ changes: changeTo(this.view, 'text' in expansion ? expansion.text : '') });
  }
}
