import { type Expression, isSyntactic, type Rule, subexpressionsOf } from '../../../engine/index.js';
import { notationOf } from '../../../engine/notation.js';
import type { Example } from '../../examples.js';
import { escapeMarkup } from '../../markup.js';
import type { Declaration, Entry } from '../contents.js';
import { type DiagramSet, type RuleDiagram, titleOf } from '../diagram-set.js';
import { type Drawing, layOut } from '../layout/index.js';
import { inlineSvg, type LinkTo } from '../svg.js';
import { LiteralBuilder } from '../track/literal.js';
import { areAlike, boxesOf } from '../track/track.js';

const NARROW_WIDTH = 350;
const MOST_NAMES_SHOWN = 12;
const STATUS_WORDS = { added: 'new', removed: 'removed', changed: 'changed', unreached: 'not reached' };

/** Writes the part of the page that is about one rule. */
export class ArticleWriter {
  private readonly literalBuilder: LiteralBuilder;
  private readonly linkTo: LinkTo = (rule) => {
    const ruleDiagram = this.diagramSet.diagramOf(rule);
    return ruleDiagram && `#${ruleDiagram.entry.rule.name}`;
  };

  constructor(
    private readonly diagramSet: DiagramSet,
    private readonly width: number,
  ) {
    this.literalBuilder = new LiteralBuilder(diagramSet.grammar);
  }

  articleOf(ruleDiagram: RuleDiagram): string {
    const { rule, comment, examples, usedBy } = ruleDiagram.entry;
    const users = this.diagramSet.usersOf(rule.name);
    const tokens = boxesOf(ruleDiagram.track).flatMap((leaf) => (leaf.kind === 'token' ? [leaf.text] : []));
    const name = escapeMarkup(rule.name);
    const facts = [
      fact('Example', examplesIn(examples.filter(({ shouldMatch }) => shouldMatch))),
      fact('But not', examplesIn(examples.filter(({ shouldMatch }) => !shouldMatch))),
      fact('Uses', this.namesIn(this.diagramSet.usesOf(ruleDiagram))),
      fact('Used by', this.namesIn(users)),
      fact('Part of', this.namesIn(usedBy.filter((user) => !users.includes(user)))),
    ];
    return `<article id="${name}" data-tokens="${escapeMarkup([...new Set(tokens)].join(' '))}">
<h3><a href="#${name}">${escapeMarkup(titleOf(ruleDiagram))}</a>${this.badgesOf(ruleDiagram)}</h3>
${paragraphsOf(comment.length > 0 || !rule.description ? comment : [sentenceOf(rule.description)])}
${this.diagramsOf(ruleDiagram)}
<dl>${facts.join('')}</dl>
${this.sourcesOf(ruleDiagram)}
</article>`;
  }

  private badgesOf({ entry: { rule }, status }: RuleDiagram): string {
    const { grammar, contents } = this.diagramSet;
    const badges = status ? [`<span class="badge ${status}">${STATUS_WORDS[status]}</span>`] : [];
    if (!isSyntactic(rule.name)) {
      badges.push('<span class="badge" title="No spaces are skipped between its parts">lexical</span>');
    }
    const isOfDialect = grammar.parent?.parent !== undefined && !contents.isBuiltIn(rule) && !status;
    if (isOfDialect && rule.grammar === grammar.name) {
      badges.push(`<span class="badge changed">${escapeMarkup(grammar.name)}</span>`);
    }
    return badges.map((badge) => ` ${badge}`).join('');
  }

  /** A diagram that is too wide for a phone is laid out twice, and the style sheet shows one. */
  private diagramsOf(ruleDiagram: RuleDiagram): string {
    const usesTables = !this.diagramSet.options.raw;
    const figureOf = (kind: string, drawing: Drawing): string => {
      const svg = inlineSvg(drawing, `The syntax of ${titleOf(ruleDiagram)}`, this.linkTo);
      return `<figure class="${kind}">${svg}</figure>`;
    };
    const wide = layOut(ruleDiagram.track, { width: this.width, usesTables });
    if (wide.width <= NARROW_WIDTH) return figureOf('any', wide);
    return figureOf('wide', wide) + figureOf('narrow', layOut(ruleDiagram.track, { width: NARROW_WIDTH, usesTables }));
  }

  private namesIn(names: readonly string[]): string {
    const links = names.map((name) => this.linked(name));
    if (links.length <= MOST_NAMES_SHOWN + 2) return links.join(' ');
    const rest = links.slice(MOST_NAMES_SHOWN);
    const more = `<details><summary>${rest.length} more</summary> ${rest.join(' ')}</details>`;
    return `${links.slice(0, MOST_NAMES_SHOWN).join(' ')} ${more}`;
  }

  private linked(name: string): string {
    const address = this.linkTo(name);
    return address
      ? `<a href="${escapeMarkup(address)}">${escapeMarkup(name)}</a>`
      : `<span>${escapeMarkup(name)}</span>`;
  }

  private sourcesOf(ruleDiagram: RuleDiagram): string {
    const { entry, former, status } = ruleDiagram;
    const block = ({ declarations }: Entry, kind: string): string =>
      `<pre class="${kind}">${declarations.map((declaration) => this.sourceOf(declaration)).join('\n\n')}</pre>`;
    const isChange = status !== undefined && status !== 'unreached';
    const own: Entry = isChange ? { ...entry, declarations: entry.declarations.slice(0, 1) } : entry;
    const isReplaced = former !== undefined && entry.declarations.length === 1;
    const blocks = (isReplaced ? block(former, 'removed') : '') + block(own, isChange ? status : '');
    return `<details class="source"${isChange ? ' open' : ''}><summary>Exact rule</summary>${blocks}${isChange ? '' : this.exactDiagramOf(ruleDiagram)}</details>`;
  }

  /** The rule as it is written, unless the diagram above is that already. */
  private exactDiagramOf(ruleDiagram: RuleDiagram): string {
    const track = this.literalBuilder.trackOf(ruleDiagram.entry.rule);
    if (areAlike(track, ruleDiagram.track)) return '';
    const drawing = layOut(track, { width: this.width, usesTables: true });
    return `<figure>${inlineSvg(drawing, `${titleOf(ruleDiagram)} as it is written`, this.linkTo)}</figure>`;
  }

  /** The declaration as it is written, with a link on each rule that it applies. */
  private sourceOf({ rule, grammar }: Declaration): string {
    const { text } = grammar.source;
    if (text === '') return this.builtInSourceOf(rule);
    const bodies = grammar.rules.filter((each) => each === rule || each.caseOf === rule.name).map(({ body }) => body);
    const names = bodies.flatMap(namesAppliedIn).filter(({ name, start }) => text.startsWith(name, start));
    let html = '';
    let position = rule.range.start;
    for (const { name, start } of names.sort((a, b) => a.start - b.start)) {
      if (start < position) continue;
      html += escapeMarkup(text.slice(position, start)) + this.linked(name);
      position = start + name.length;
    }
    html += escapeMarkup(text.slice(position, rule.range.end));
    const indent = /[ \t]*$/.exec(text.slice(text.lastIndexOf('\n', rule.range.start) + 1, rule.range.start))?.[0];
    return html.replaceAll(`\n${indent}`, '\n').trimEnd();
  }

  private builtInSourceOf({ name, parameters, body }: Rule): string {
    const head = parameters.length === 0 ? name : `${name}<${parameters.join(', ')}>`;
    return escapeMarkup(
      body.kind === 'primitive' ? `// ${head} is a primitive of Ohm.` : `${head} = ${notationOf(body)}`,
    );
  }
}

function namesAppliedIn(expression: Expression): { name: string; start: number }[] {
  if (expression.kind === 'inherited') return [];
  const inner = subexpressionsOf(expression).flatMap(namesAppliedIn);
  return expression.kind === 'apply' ? [{ name: expression.rule, start: expression.range.start }, ...inner] : inner;
}

function fact(term: string, html: string): string {
  return html === '' ? '' : `<dt>${term}</dt><dd>${html}</dd>`;
}

function examplesIn(examples: readonly Example[]): string {
  const samples = examples.map(({ text }) => {
    if (text === '') return '<i>nothing</i>';
    const shown = text.trim() === '' ? JSON.stringify(text) : text;
    return `<samp>${escapeMarkup(shown)}</samp>`;
  });
  return samples.join(' ');
}

function sentenceOf(description: string): string {
  return `${description[0].toUpperCase()}${description.slice(1)}.`;
}

/** Text between backticks is code, as in Markdown. */
export function paragraphsOf(paragraphs: readonly string[]): string {
  const withCode = (text: string): string => escapeMarkup(text).replace(/(`+)(.+?)\1(?!`)/g, '<code>$2</code>');
  return paragraphs.map((paragraph) => `<p>${withCode(paragraph)}</p>`).join('\n');
}
