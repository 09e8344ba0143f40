import { button, byId, element } from './dom.js';

/** A line across the page about one matter, shown until the matter ends or the visitor closes it. */
export class Notice {
  private readonly line = element('div', 'notice');

  show(message: string, action?: { readonly label: string; run(): void }): void {
    const close = button('quiet', () => this.hide(), 'Close');
    this.line.replaceChildren(element('p', '', message), action ? button('', action.run, action.label) : '', close);
    byId('notices', HTMLElement).append(this.line);
  }

  hide(): void {
    this.line.remove();
  }
}
