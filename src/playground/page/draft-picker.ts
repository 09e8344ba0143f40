import type { Draft } from '../drafts.js';
import type { StartingPoint } from '../work.js';
import { startingPoints } from './bundled.js';
import { byId } from './dom.js';

const WHEN = new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric', hour: 'numeric', minute: '2-digit' });

export interface PickerListener {
  choseStartingPoint(point: StartingPoint): void;
  choseDraft(id: string): void;
}

/** The menu of starting points and saved drafts. */
export class DraftPicker {
  private readonly select = byId('draft', HTMLSelectElement);

  constructor(listener: PickerListener) {
    this.select.addEventListener('change', () => {
      const point = startingPoints.find(({ title }) => title === this.select.value);
      if (point) listener.choseStartingPoint(point);
      else listener.choseDraft(this.select.value);
    });
  }

  show(saved: readonly Draft[], current: Draft): void {
    const isSaved = saved.some(({ id }) => id === current.id);
    const isStartingPoint = !isSaved && startingPoints.some(({ title }) => title === current.title);
    const drafts = isSaved || isStartingPoint ? saved : [current, ...saved];
    const points = startingPoints.map(({ title }) => new Option(title, title));
    this.select.replaceChildren(...group('Your work', drafts.map(optionFor)), ...group('Starting points', points));
    this.select.value = isStartingPoint ? current.title : current.id;
    byId('delete', HTMLButtonElement).hidden = !isSaved;
  }
}

function optionFor({ id, title, savedAt }: Draft): HTMLOptionElement {
  return new Option(`${title} · ${savedAt === undefined ? 'not saved' : WHEN.format(savedAt)}`, id);
}

function group(label: string, options: readonly HTMLOptionElement[]): HTMLOptGroupElement[] {
  const made = document.createElement('optgroup');
  made.label = label;
  made.append(...options);
  return options.length === 0 ? [] : [made];
}
