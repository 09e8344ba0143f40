import { byId } from '../dom.js';

const ROWS = ['grammar', 'source', 'macros'] as const;

type RowName = (typeof ROWS)[number];

/** A row is an editor and the view beside it. Folding one gives its room to the others. */
export function setFolded(row: RowName, isFolded: boolean): void {
  byId(`${row}-fold`, HTMLButtonElement).ariaExpanded = String(!isFolded);
}

export function letRowsFold(): void {
  for (const row of ROWS) {
    const toggle = byId(`${row}-fold`, HTMLButtonElement);
    toggle.addEventListener('click', () => setFolded(row, toggle.ariaExpanded === 'true'));
  }
}
