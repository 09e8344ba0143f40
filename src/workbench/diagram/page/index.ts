import { escapeMarkup } from '../../markup.js';
import { counted, listed } from '../../wording.js';
import type { Atlas, AtlasOptions, Chapter } from '../atlas.js';
import { introductionOf } from '../comments.js';
import { DEFAULT_WIDTH } from '../files.js';
import { DIAGRAM_STYLE } from '../style.js';
import { SIGNATURE } from '../svg.js';
import { hasMarks } from '../track/track.js';
import { ArticleWriter, paragraphsOf } from './article.js';
import { legendOf, markLegendOf } from './legend.js';
import { PAGE_SCRIPT } from './script.js';
import { PAGE_STYLE } from './style.js';

export interface PageOptions {
  /** The width of the diagrams in pixels. */
  readonly width?: number;
  /** Text to stand under the title, in place of the number of rules. */
  readonly summary?: string;
}

/** With no more rules than this, the index lists them all from the start. */
const MOST_RULES_IN_OPEN_INDEX = 30;

/** The reference as one page that needs no other file. Its own ids start with `-`, as no rule's name can. */
export function pageOf(atlas: Atlas, { width = DEFAULT_WIDTH, summary = summaryOf(atlas) }: PageOptions = {}): string {
  const title = escapeMarkup(pageTitleOf(atlas));
  const [lead = '', ...introduction] = introductionOf(atlas.grammar);
  const writer = new ArticleWriter(atlas, width);
  const sections = atlas.chapters.map(
    (chapter) => `<section>
<h2>${escapeMarkup(chapter.title)}</h2>
${paragraphsOf(chapter.remarks)}
${chapter.plates.map((plate) => writer.articleOf(plate)).join('\n')}
</section>`,
  );
  const isShort = atlas.plates.size <= MOST_RULES_IN_OPEN_INDEX;
  return `<!doctype html>
${SIGNATURE}
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>:root{--width:${width}px}${PAGE_STYLE}${DIAGRAM_STYLE}
</style>
</head>
<body>
<nav>
<div class="tools">
<button id="-contents" aria-label="Contents">☰</button>
<input id="-search" type="search" placeholder="Search ( / )" aria-label="Search the rules" autocomplete="off">
<button id="-scheme" title="Light or dark" aria-label="Light or dark">◐</button>
</div>
<div id="-tally" role="status"></div>
<div class="index">
${atlas.chapters.map((chapter) => indexOf(chapter, isShort, atlas.options)).join('\n')}
</div>
</nav>
<main>
<header>
<h1>${title}</h1>
${lead && paragraphsOf([lead])}
<p class="tally">${escapeMarkup(summary)}</p>
${markLegendOf(atlas.options)}
<details><summary>How to read this page</summary>
<p>Follow a line from left to right, and take any bend that a train could.</p>
${legendOf(atlas.options)}
${paragraphsOf(introduction)}
</details>
</header>
${sections.join('\n')}
</main>
<script>${PAGE_SCRIPT}</script>
</body>
</html>
`;
}

function pageTitleOf({ grammar, options: { against, isReached } }: Atlas): string {
  if (isReached) return `Coverage of ${grammar.name}`;
  if (!against) return `The ${grammar.name} grammar`;
  return against.name === grammar.name ? `Changes to ${grammar.name}` : `From ${against.name} to ${grammar.name}`;
}

export function summaryOf({ plates, options }: Atlas): string {
  if (!options.against) return `${counted(plates.size, 'rule')}.`;
  const parts = (['changed', 'added', 'removed'] as const).flatMap((status) => {
    const count = [...plates.values()].filter((plate) => plate.status === status).length;
    return count === 0 ? [] : [`${counted(count, 'rule')} ${status}`];
  });
  return parts.length === 0 ? 'No rule differs.' : `${listed(parts, 'and')}.`;
}

function indexOf({ title, plates }: Chapter, isOpen: boolean, { isReached }: AtlasOptions): string {
  const items = plates.map(({ entry, track }) => {
    const name = escapeMarkup(entry.rule.name);
    return `<li${isReached && hasMarks(track) ? ' class="gaps"' : ''}><a href="#${name}">${name}</a></li>`;
  });
  const heading = `<summary>${escapeMarkup(title)}</summary>`;
  return `<details${isOpen ? ' open data-open' : ''}>${heading}<ul>${items.join('')}</ul></details>`;
}
