import { findRuleChanges } from '../../engine/changes/index.js';
import type { Grammar } from '../../engine/index.js';
import { type ChangedDiagram, changedDiagrams, DIAGRAM_STYLE } from '../diagram/index.js';
import { inEitherScheme, MONOSPACE } from '../diagram/style.js';
import { escapeMarkup } from '../markup.js';
import { diffTrees } from '../testing/tree-diff.js';
import type { CheckChange } from './checked.js';
import type { Example } from './comparison.js';
import type { Pairing } from './pairing.js';
import type { DiffReport, FileLocation, Group } from './tally.js';
import {
  CHECKED_TITLE,
  causeOfGroup,
  KIND_TITLES,
  locationOf,
  RESHAPED_TITLE,
  type Subject,
  summaryOf,
  textOfReading,
} from './text-report.js';

export interface DiffPage {
  readonly title: string;
  readonly subject: Subject;
  readonly diagrams: readonly ChangedDiagram[];
}

const STYLE = `
:root{color-scheme:light dark}
body{margin:0 auto;padding:1rem 1.5rem 3rem;max-width:62rem;font:16px/1.5 system-ui,sans-serif;
  background:${inEitherScheme('paper')};color:${inEitherScheme('ink')}}
h1{font-size:1.5rem;overflow-wrap:anywhere}
h2{font-size:1.2rem;margin-top:2.5rem;padding-top:1rem;border-top:1px solid ${inEitherScheme('edge')}}
h3{font-size:1rem;margin:1rem 0 .25rem}
a{color:${inEitherScheme('rule')}}
li,pre{font:13px/1.5 ${MONOSPACE};overflow-wrap:anywhere}
pre{margin:0;padding:.6rem .8rem;overflow-x:auto;border-radius:6px;background:${inEitherScheme('panel')}}
ul{max-height:24rem;overflow-y:auto}
.place{margin-right:1ch;color:${inEitherScheme('faint')}}
figure{margin:0;overflow-x:auto}
del,ins{text-decoration:none}
del{background:${inEitherScheme('removedFill')}}
ins{background:${inEitherScheme('addedFill')}}
.sides{display:grid;grid-template-columns:repeat(auto-fit,minmax(min(22rem,100%),1fr));gap:0 1rem}
.newly-rejected{color:${inEitherScheme('removed')}}
.parsed-differently{color:${inEitherScheme('keyword')}}
.newly-accepted{color:${inEitherScheme('added')}}`;

/** The diagrams of the rules that differ by more than names and the way they are divided. */
export function diagramsOfEdits(oldGrammar: Grammar, newGrammar: Grammar, pairing: Pairing): ChangedDiagram[] {
  const { added, removed, edited } = findRuleChanges(pairing.oldModel, pairing.newModel);
  const names = [...added, ...removed, ...edited].map((name) => pairing.editedNames.get(name) ?? name);
  return changedDiagrams(oldGrammar, newGrammar).filter((diagram) => names.some((name) => shows(diagram, name)));
}

/** A case, `Rule_name`, is drawn within its rule. */
function shows({ rule }: ChangedDiagram, name: string): boolean {
  return name === rule || name.startsWith(`${rule}_`);
}

/** A page that needs no other file. */
export function formatDiffPage(report: DiffReport, page: DiffPage): string {
  const title = escapeMarkup(page.title);
  const { groups, reshaped, checked = [] } = report;
  const folder = sharedFolderOf([...groups.flatMap(({ places }) => places), ...checked].map(({ file }) => file));
  const figures = page.diagrams.map(({ rule, svg }) => {
    return `<h3 id="rule-${escapeMarkup(rule)}">${escapeMarkup(rule)}</h3>\n<figure>${svg}</figure>`;
  });
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width,initial-scale=1">',
    `<title>${title}</title>`,
    `<style>${STYLE}${DIAGRAM_STYLE}</style>`,
    `<h1>${title}</h1>`,
    `<p>${escapeMarkup(summaryOf(report, page.subject))}</p>`,
    ...(folder === '' ? [] : [`<p>The files are in <code>${escapeMarkup(folder)}</code>.</p>`]),
    ...groups.flatMap((group) => sectionOf(group, page, folder)),
    ...listUnder(
      CHECKED_TITLE,
      checked.map((change) => itemOf(change, folder, checkedSidesOf(change))),
    ),
    ...listUnder(
      RESHAPED_TITLE,
      reshaped.map((edit) => `<li>${escapeMarkup(edit)}</li>`),
    ),
    '<h2>Changed rules</h2>',
    ...(figures.length > 0 ? figures : ['<p>None.</p>']),
    '</html>\n',
  ].join('\n');
}

/** The longest start of all the paths that ends in a separator. */
function sharedFolderOf(paths: readonly string[]): string {
  const folderOf = (path: string): string => path.replace(/[^/\\]*$/, '');
  let folder = folderOf(paths[0] ?? '');
  for (const path of paths) while (!path.startsWith(folder)) folder = folderOf(folder.slice(0, -1));
  return folder;
}

function itemOf(place: Omit<FileLocation, 'text'>, folder: string, html: string): string {
  return `<li><span class="place">${escapeMarkup(locationOf(place).slice(folder.length))}</span> ${html}</li>`;
}

function checkedSidesOf(change: CheckChange): string {
  const side = (element: string, text: string | null): string =>
    text ? `<${element}>${escapeMarkup(text)}</${element}>` : '';
  return `${side('del', change.old)} ${side('ins', change.new)}`;
}

function listUnder(title: string, items: readonly string[]): string[] {
  return items.length === 0 ? [] : [`<h2>${title}</h2>`, '<ul>', ...items, '</ul>'];
}

function sectionOf(group: Group, { subject, diagrams }: DiffPage, folder: string): string[] {
  const { kind, rule, example } = group;
  const diagram = diagrams.find((candidate) => rule !== null && shows(candidate, rule));
  const cause = escapeMarkup(causeOfGroup(group, subject));
  const linkedCause = diagram ? `<a href="#rule-${escapeMarkup(diagram.rule)}">${cause}</a>` : cause;
  const places = group.places.map((place) => itemOf(place, folder, escapeMarkup(place.text)));
  return [
    `<h2><span class="${kind}">${KIND_TITLES[kind]}</span>: ${linkedCause}</h2>`,
    ...(subject === 'file' ? ['<ul>', ...places, '</ul>'] : []),
    `<h3>Example</h3>\n<pre>${escapeMarkup(example.text)}</pre>`,
    '<div class="sides">',
    `<div><h3>Old</h3><pre>${sideOf(example, 'old')}</pre></div>`,
    `<div><h3>New</h3><pre>${sideOf(example, 'new')}</pre></div>`,
    '</div>',
  ];
}

/** If there are two trees, the lines that only this one has are marked. */
function sideOf(example: Example, side: 'old' | 'new'): string {
  if (!('tree' in example.old && 'tree' in example.new)) return escapeMarkup(textOfReading(example[side]));
  const [sign, element] = side === 'old' ? ['-', 'del'] : ['+', 'ins'];
  const ownLines = new Set(diffTrees(example.old.tree, example.new.tree).filter((line) => line[0] === sign));
  const lines = textOfReading(example[side])
    .split('\n')
    .map((line) => {
      return ownLines.has(`${sign} ${line}`) ? `<${element}>${escapeMarkup(line)}</${element}>` : escapeMarkup(line);
    });
  return lines.join('\n');
}
