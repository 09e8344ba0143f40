import { type Draft, Drafts, newDraft } from '../drafts.js';
import { LinkError, workInFragment } from '../link.js';
import { isBlank, type StartingPoint, type Work } from '../work.js';
import { startingPoints } from './bundled.js';
import { byId } from './dom.js';
import { DraftPicker } from './draft-picker.js';
import { Notice } from './notice.js';
import { share } from './sharing.js';
import { WorkspaceView } from './workspace-view.js';

/** Decides which draft is open, and saves each change to it. */
export class Playground {
  private readonly drafts = new Drafts(() => localStorage);
  private readonly workspace = new WorkspaceView((work) => this.change({ work }));
  private readonly picker = new DraftPicker({
    choseStartingPoint: (point) => this.switchTo(draftFrom(point)),
    choseDraft: (id) => this.switchTo(this.drafts.all().find((draft) => draft.id === id) ?? this.draft),
  });
  private readonly linkNotice = new Notice();
  private readonly storageNotice = new Notice();
  private draft: Draft = this.lastDraft();
  private hasUnsavedChanges = false;

  async start(): Promise<void> {
    byId('share', HTMLButtonElement).addEventListener('click', () => share(this.workspace.work));
    byId('delete', HTMLButtonElement).addEventListener('click', () => this.deleteDraft());
    byId('allow-macros', HTMLButtonElement).addEventListener('click', () => this.allowMacros());
    window.addEventListener('storage', () => this.showDraft());
    window.addEventListener('beforeunload', (event) => {
      if (this.hasUnsavedChanges) event.preventDefault();
    });
    window.addEventListener('hashchange', () => this.followLink());
    if (!(await this.followLink())) this.open(this.draft);
  }

  /** What this tab showed before a reload, or else the latest work. */
  private lastDraft(): Draft {
    const { id, title } = (history.state ?? {}) as Partial<Draft>;
    const saved = this.drafts.all();
    const own = saved.find((draft) => draft.id === id);
    const point = startingPoints.find((each) => each.title === title);
    return own ?? (point && draftFrom(point)) ?? saved[0] ?? draftFrom(startingPoints[0]);
  }

  /** Whether the address holds a link, and it has been opened. */
  private async followLink(): Promise<boolean> {
    if (location.hash === '') return false;
    try {
      const work = await workInFragment(location.hash);
      const arrival = newDraft('From a link', work, isBlank(work.macros));
      if (!this.mayLeaveDraft()) return false;
      this.linkNotice.hide();
      this.open(this.drafts.duplicateOf(arrival) ?? arrival);
      if (this.draft.savedAt === undefined) this.save();
      return true;
    } catch (error) {
      if (!(error instanceof LinkError)) throw error;
      this.linkNotice.show(`The link cannot be opened: ${error.message}.`);
      return false;
    }
  }

  private mayLeaveDraft(): boolean {
    return !this.hasUnsavedChanges || confirm('This work is not saved. Leave it?');
  }

  private switchTo(draft: Draft): void {
    if (this.mayLeaveDraft()) this.open(draft);
    else this.showDraft();
  }

  private open(draft: Draft): void {
    this.draft = draft;
    this.hasUnsavedChanges = false;
    this.storageNotice.hide();
    this.workspace.load(draft.work, draft.mayRunMacros);
    this.showDraft();
    this.rememberDraft();
  }

  /** It also takes the link out of the address, or a reload would open the link again in place of the edits. */
  private rememberDraft(): void {
    const { id, title } = this.draft;
    history.replaceState({ id, title }, '', location.pathname + location.search);
  }

  private change(changes: Partial<Pick<Draft, 'work' | 'mayRunMacros'>>): void {
    this.draft = { ...this.draft, ...changes };
    this.linkNotice.hide();
    this.save();
  }

  private save(): void {
    const { id, savedAt } = this.draft;
    try {
      this.draft = this.drafts.save(this.draft);
      this.hasUnsavedChanges = false;
      this.storageNotice.hide();
    } catch (error) {
      const isFull = error instanceof DOMException && error.name === 'QuotaExceededError';
      const cause = isFull ? "the browser's storage is full" : 'the browser allows this page no storage';
      this.hasUnsavedChanges = true;
      this.storageNotice.show(`Your work is not saved, because ${cause}. To keep it, share it as a link.`);
    }
    if (this.draft.id !== id) this.rememberDraft();
    if (this.draft.id !== id || savedAt === undefined) this.showDraft();
    else this.showConsent(this.draft.work);
  }

  private showDraft(): void {
    this.picker.show(this.drafts.all(), this.draft);
    this.showConsent(this.draft.work);
  }

  private showConsent({ macros }: Work): void {
    byId('consent', HTMLElement).hidden = this.draft.mayRunMacros || isBlank(macros);
  }

  private allowMacros(): void {
    this.change({ mayRunMacros: true });
    this.workspace.allowMacros();
  }

  private deleteDraft(): void {
    if (!confirm('Delete this work from the browser? This cannot be undone.')) return;
    this.drafts.remove(this.draft);
    this.open(this.drafts.all()[0] ?? draftFrom(startingPoints[0]));
  }
}

function draftFrom({ title, work }: StartingPoint): Draft {
  return newDraft(title, work, true);
}
