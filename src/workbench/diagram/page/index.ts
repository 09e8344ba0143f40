import { escapeMarkup } from '../../markup.js';
import { counted, listed } from '../../wording.js';
import { introductionOf } from '../comments.js';
import type { DiagramSection, DiagramSet, DiagramSetOptions } from '../diagram-set.js';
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

const WITHOUT_LOOKAHEADS = 'The diagrams leave out the lookaheads that decide between forms. “Exact rule” has them.';

/** With no more rules than this, the index lists them all from the start. */
const MOST_RULES_IN_OPEN_INDEX = 30;

/** The reference as one page that needs no other file. Its own ids start with `-`, as no rule's name can. */
export function pageOf(
  diagramSet: DiagramSet,
  { width = DEFAULT_WIDTH, summary = summaryOf(diagramSet) }: PageOptions = {},
): string {
  const title = escapeMarkup(pageTitleOf(diagramSet));
  const [lead = '', ...introduction] = introductionOf(diagramSet.grammar);
  const writer = new ArticleWriter(diagramSet, width);
  const sections = diagramSet.sections.map(
    (section) => `<section>
<h2>${escapeMarkup(section.title)}</h2>
${paragraphsOf(section.remarks)}
${section.ruleDiagrams.map((ruleDiagram) => writer.articleOf(ruleDiagram)).join('\n')}
</section>`,
  );
  const isShort = diagramSet.ruleDiagrams.size <= MOST_RULES_IN_OPEN_INDEX;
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
${diagramSet.sections.map((section) => indexOf(section, isShort, diagramSet.options)).join('\n')}
</div>
</nav>
<main>
<header>
<h1>${title}</h1>
${lead && paragraphsOf([lead])}
<p class="tally">${escapeMarkup(summary)}</p>
${diagramSet.hidesLookaheads ? `<p>${WITHOUT_LOOKAHEADS}</p>` : ''}
${markLegendOf(diagramSet.options)}
<details><summary>How to read this page</summary>
<p>Follow a line from left to right, and take any bend that a train could.</p>
${legendOf(diagramSet.options)}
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

function pageTitleOf({ grammar, options: { against, isReached } }: DiagramSet): string {
  if (isReached) return `Coverage of ${grammar.name}`;
  if (!against) return `The ${grammar.name} grammar`;
  return against.name === grammar.name ? `Changes to ${grammar.name}` : `From ${against.name} to ${grammar.name}`;
}

export function summaryOf({ ruleDiagrams, options }: DiagramSet): string {
  if (!options.against) return `${counted(ruleDiagrams.size, 'rule')}.`;
  const parts = (['changed', 'added', 'removed'] as const).flatMap((status) => {
    const count = [...ruleDiagrams.values()].filter((ruleDiagram) => ruleDiagram.status === status).length;
    return count === 0 ? [] : [`${counted(count, 'rule')} ${status}`];
  });
  return parts.length === 0 ? 'No rule differs.' : `${listed(parts, 'and')}.`;
}

function indexOf({ title, ruleDiagrams }: DiagramSection, isOpen: boolean, { isReached }: DiagramSetOptions): string {
  const items = ruleDiagrams.map(({ entry, track }) => {
    const name = escapeMarkup(entry.rule.name);
    return `<li${isReached && hasMarks(track) ? ' class="gaps"' : ''}><a href="#${name}">${name}</a></li>`;
  });
  const heading = `<summary>${escapeMarkup(title)}</summary>`;
  return `<details${isOpen ? ' open data-open' : ''}>${heading}<ul>${items.join('')}</ul></details>`;
}
