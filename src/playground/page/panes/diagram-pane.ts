import { type Diagram, RULE_LINK, type RuleLabel } from '../../protocol.js';
import { button, byId, element } from '../dom.js';

const MARGINS = 36;
const LEAST_WIDTH = 280;
const MOST_ENCLOSING = 3;

export interface DiagramListener {
  chose(rule: string): void;
  resized(): void;
}

/** One rule's railroad diagram, with ways to other rules. */
export class DiagramPane {
  private readonly sheet = byId('diagram-sheet', HTMLElement);
  private readonly figure = byId('diagram-figure', HTMLElement);
  private shown = '';

  constructor(private readonly listener: DiagramListener) {
    this.figure.addEventListener('click', (event) => {
      const address = event.target instanceof Element ? event.target.closest('a')?.getAttribute('href') : undefined;
      event.preventDefault();
      if (address?.startsWith(RULE_LINK)) listener.chose(address.slice(RULE_LINK.length));
    });
    new ResizeObserver(() => listener.resized()).observe(byId('diagram', HTMLElement));
  }

  get width(): number {
    return Math.max(LEAST_WIDTH, byId('diagram', HTMLElement).clientWidth - MARGINS);
  }

  show(diagram: Diagram | undefined): void {
    const key = JSON.stringify(diagram ?? null);
    if (key === this.shown) return;
    this.shown = key;
    this.sheet.hidden = !diagram;
    this.figure.replaceChildren();
    if (!diagram) return;
    const { name, status, comment, svg, enclosing, changes } = diagram;
    const path = enclosing.slice(-MOST_ENCLOSING).map((rule) => this.wayTo({ name: rule }, 'step'));
    const badge = status ? element('span', `badge ${status}`, status) : '';
    byId('diagram-title', HTMLElement).replaceChildren(...path, element('h3', '', name), badge);
    byId('diagram-comment', HTMLElement).replaceChildren(...prose(comment));
    // The diagram's writer has escaped all of the grammar's text.
    this.figure.innerHTML = svg;
    this.sheet.scrollTo(0, 0);
    const list = byId('diagram-changes', HTMLElement);
    list.replaceChildren(...changes.map((change) => this.wayTo(change, 'badge')));
    list.hidden = changes.length === 0;
  }

  private wayTo({ name, status = '' }: RuleLabel, style: string): HTMLElement {
    const way = button(`${style} ${status}`, () => this.listener.chose(name), name);
    way.title = status;
    return way;
  }
}

/** Text in backticks is code. */
function prose(comment: string): (Node | string)[] {
  return comment.split(/`([^`]+)`/).map((text, index) => (index % 2 === 1 ? element('code', '', text) : text));
}
