// How long the playground takes from a keystroke to the frame that shows its result.
import { cpus, loadavg } from 'node:os';
import type { Page } from 'playwright-core';
import { launchChromium } from '../test/support/chromium.js';
import { startPlayground } from '../test/support/playground-server.js';
import { median } from './measure.js';

const STARTING_POINTS = ['Array comprehensions', 'Plain Swift', 'The Swift of 2013', "Swift's whole grammar"];

interface Edit {
  readonly name: string;
  readonly editor: 'source' | 'grammar';
  /** Typed at the start of the text, where it moves every node. */
  readonly key: string;
  readonly count: number;
}

const EDITS: readonly Edit[] = [
  { name: 'source', editor: 'source', key: 'Space', count: 21 },
  { name: 'grammar', editor: 'grammar', key: 'Space', count: 5 },
  { name: 'broken source', editor: 'source', key: ')', count: 11 },
];

/** Runs in the page, so that the time of driving the browser does not count. */
const TIME_NEXT_EDIT = `void (window.latency = new Promise((resolve) => {
  const workspace = document.getElementById('workspace');
  addEventListener('keydown', ({ timeStamp }) => {
    new MutationObserver((_, observer) => {
      if (workspace.ariaBusy === 'true') return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
    }).observe(workspace, { attributeFilter: ['aria-busy'] });
  }, { once: true, capture: true });
}))`;

async function timeEdits(page: Page, { name, editor, key, count }: Edit): Promise<string> {
  await page.focus(`#${editor}-editor .cm-content`);
  const times: number[] = [];
  for (let edit = 0; edit < count; edit++) {
    await page.evaluate(TIME_NEXT_EDIT);
    await page.keyboard.press(key);
    times.push(await page.evaluate<number>('window.latency'));
    await page.waitForTimeout(editor === 'source' ? 100 : 500);
  }
  return `${name} ${median(times).toFixed(0)} ms (slowest ${Math.max(...times).toFixed(0)})`;
}

const browser = await launchChromium();
const server = await startPlayground();
try {
  const machine = `${cpus().length} × ${cpus()[0]?.model}, load ${loadavg()[0].toFixed(1)}`;
  console.log(`Chromium ${browser.version()}; ${machine}; medians`);
  const page = await browser.newPage();
  page.setDefaultTimeout(120_000);
  await page.goto(server.address);
  for (const title of STARTING_POINTS) {
    await page.selectOption('#draft', title);
    await page.waitForSelector('#diagram-figure svg');
    const figures: string[] = [];
    for (const edit of EDITS) {
      if (edit.editor === 'source' || title !== 'Plain Swift') figures.push(await timeEdits(page, edit));
    }
    console.log(`${title}: ${figures.join(', ')}`);
  }
} finally {
  await server.stop();
  await browser.close();
}
