import { isSameWork, type Work, workIn } from './work.js';

const KEY_PREFIX = 'martlet-playground.v1.';

/** One piece of work. Every link and every starting point begins a new draft, so that none replaces another. */
export interface Draft {
  readonly id: string;
  readonly title: string;
  readonly work: Work;
  /** False from the arrival of macros in a link until the visitor agrees to run them. */
  readonly mayRunMacros: boolean;
  /** In milliseconds since 1970. Absent until the draft is first saved. */
  readonly savedAt?: number;
}

/** The part of the browser's `Storage` that drafts need. */
export interface DraftStorage {
  readonly length: number;
  key(index: number): string | null;
  getItem(key: string): string | null;
  setItem(key: string, value: string): void;
  removeItem(key: string): void;
}

export function newDraft(title: string, work: Work, mayRunMacros: boolean): Draft {
  return { id: newId(), title, work, mayRunMacros };
}

function newId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join('-');
}

export class Drafts {
  /** The storage is looked up at each use, because a browser that forbids storage throws on that lookup. */
  constructor(private readonly storage: () => DraftStorage) {}

  /** The latest first. One that cannot be read is passed over, and left as it is. */
  all(): Draft[] {
    const drafts = this.ids().flatMap((id) => this.read(id) ?? []);
    return drafts.sort((one, other) => (other.savedAt ?? 0) - (one.savedAt ?? 0));
  }

  /** A saved draft that differs from this one only in name. */
  duplicateOf({ work, mayRunMacros }: Draft): Draft | undefined {
    return this.all().find((saved) => saved.mayRunMacros === mayRunMacros && isSameWork(saved.work, work));
  }

  /** Saves under a new id if another tab has saved the draft meanwhile. Throws if the browser refuses. */
  save(draft: Draft): Draft {
    const stored = this.read(draft.id);
    const id = stored && stored.savedAt !== draft.savedAt ? newId() : draft.id;
    const saved = { ...draft, id, savedAt: Math.max(Date.now(), (draft.savedAt ?? 0) + 1) };
    this.storage().setItem(KEY_PREFIX + id, JSON.stringify(saved));
    return saved;
  }

  remove({ id }: Draft): void {
    this.storage().removeItem(KEY_PREFIX + id);
  }

  private ids(): string[] {
    try {
      const storage = this.storage();
      const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
      return keys.filter((key) => key.startsWith(KEY_PREFIX)).map((key) => key.slice(KEY_PREFIX.length));
    } catch {
      return [];
    }
  }

  private read(id: string): Draft | undefined {
    try {
      const fields: Record<string, unknown> = JSON.parse(this.storage().getItem(KEY_PREFIX + id) ?? '{}');
      const { title, savedAt } = fields;
      const work = workIn(fields.work);
      if (!work || typeof title !== 'string' || typeof savedAt !== 'number') return undefined;
      return { id, title, work, mayRunMacros: fields.mayRunMacros === true, savedAt };
    } catch {
      return undefined;
    }
  }
}
