import type { BrowserContext, Locator, Page } from 'playwright-core';

export type EditorName = 'grammar' | 'macros' | 'source';

/** Holds back the page's long timers until a test lets them go, so that no slow machine meets the time limit. */
const HOLD_LONG_TIMERS = `
  const [start, clear, held] = [window.setTimeout, window.clearTimeout, new Map()];
  window.setTimeout = (action, delay, ...values) => {
    if (!(delay >= 10000)) return start(action, delay, ...values);
    const id = start(() => {});
    held.set(id, action);
    return id;
  };
  window.clearTimeout = (id) => (held.delete(id), clear(id));
  window.expireLongTimers = () => [...held.values()].forEach((action) => action());`;

/** The playground in one tab, used as a visitor uses it. */
export class Tab {
  /** What the page and its workers have logged. */
  readonly logged: string[] = [];
  /** Uncaught exceptions. */
  readonly errors: string[] = [];

  private constructor(readonly page: Page) {
    page.setDefaultTimeout(90_000);
    page.on('console', (message) => this.logged.push(message.text()));
    page.on('pageerror', (error) => this.errors.push(error.message));
  }

  static async open(context: BrowserContext, address: string): Promise<Tab> {
    const tab = new Tab(await context.newPage());
    await tab.page.addInitScript(HOLD_LONG_TIMERS);
    await tab.page.goto(address);
    await tab.settle();
    return tab;
  }

  async settle(): Promise<void> {
    await this.page.waitForSelector('#workspace[aria-busy="false"]');
  }

  async reload(): Promise<void> {
    await this.page.reload();
    await this.settle();
  }

  async replace(editor: EditorName, text: string): Promise<void> {
    await this.page.focus(`#${editor}-editor .cm-content`);
    await this.page.keyboard.press('ControlOrMeta+A');
    await this.page.keyboard.insertText(text);
  }

  async edit(editor: EditorName, text: string): Promise<void> {
    await this.replace(editor, text);
    await this.settle();
  }

  /** The lines that an editor or a view has drawn. */
  async textOf(pane: EditorName | 'tree' | 'expansion'): Promise<string> {
    return (await this.page.locator(`#${pane} .cm-line`).allTextContents()).join('\n');
  }

  /** Each with its line's number first. */
  problemsOf(editor: EditorName): Promise<string[]> {
    return this.page.locator(`#${editor}-problems li`).allTextContents();
  }

  word(pane: EditorName | 'tree', text: string): Locator {
    return this.page.locator(`#${pane} .cm-line`).getByText(text, { exact: true }).first();
  }

  async expireTimeLimit(): Promise<void> {
    await this.page.evaluate('expireLongTimers()');
  }
}
