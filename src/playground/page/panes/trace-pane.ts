import { byId } from '../dom.js';

/** Why the source does not match. It stands under the tree, and only while there is something to say. */
export class TracePane {
  private readonly holder = byId('trace', HTMLDetailsElement);

  show(text: string): void {
    this.holder.hidden = text === '';
    byId('trace-text', HTMLElement).textContent = text;
  }
}
