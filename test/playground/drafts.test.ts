import { expect, test } from 'vitest';
import { type Draft, type DraftStorage, Drafts, newDraft } from '../../src/playground/drafts.js';

const WORK = { grammar: '', macros: 'export const macros = {};', source: 'first', rule: '' };
const edited = (draft: Draft, source: string): Draft => ({ ...draft, work: { ...draft.work, source } });

function draftsOn(items: Map<string, string> = new Map()): Drafts {
  const storage: DraftStorage = {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index] ?? null,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => items.set(key, value),
    removeItem: (key) => items.delete(key),
  };
  return new Drafts(() => storage);
}

const sourcesIn = (drafts: Drafts): string[] => drafts.all().map(({ work }) => work.source);

test('saving again replaces a draft, and removing takes it away', () => {
  const drafts = draftsOn();
  const saved = drafts.save(edited(drafts.save(newDraft('Mine', WORK, true)), 'second'));
  expect(sourcesIn(drafts)).toEqual(['second']);
  drafts.remove(saved);
  expect(drafts.all()).toEqual([]);
});

test('two tabs that edit one draft both keep their work', () => {
  const drafts = draftsOn();
  const shared = drafts.save(newDraft('Mine', WORK, true));
  drafts.save(edited(shared, 'left'));
  drafts.save(edited(shared, 'right'));
  expect(sourcesIn(drafts).sort()).toEqual(['left', 'right']);
});

test('a link does not inherit the trust of an equal draft', () => {
  const drafts = draftsOn();
  drafts.save(newDraft('Mine', WORK, true));
  const arrival = newDraft('From a link', WORK, false);
  expect(drafts.duplicateOf(arrival)).toBeUndefined();
  const saved = drafts.save(arrival);
  expect(drafts.duplicateOf(newDraft('From a link', WORK, false))).toEqual(saved);
});

test('what cannot be read is passed over and kept', () => {
  const items = new Map([
    ['martlet-playground.v1.a', '{'],
    ['martlet-playground.v1.b', 'null'],
    ['martlet-playground.v1.c', '{"title":"T","savedAt":1,"work":{"source":2}}'],
  ]);
  const drafts = draftsOn(items);
  drafts.save(newDraft('Mine', WORK, true));
  expect(sourcesIn(drafts)).toEqual(['first']);
  expect(items.size).toBe(4);
});
