import type { Grammar, Rule } from '../../engine/index.js';

/** What the comments before a rule say. */
export interface Preamble {
  /** The title of a section that starts here. */
  readonly heading?: string;
  /** Paragraphs that stand apart from any rule. */
  readonly remarks: readonly string[];
  /** The paragraphs right above the rule. */
  readonly comment: readonly string[];
}

const COMMENT = /\/\/[^\r\n]*|\/\*[\s\S]*?\*\//g;
const BLANK_LINE = /(?:\r\n|\r(?!\n)|\n)[ \t]*[\r\n]/;
/** Examples, and what is addressed to the linter or to the diagrams. */
const NOT_PROSE = /^\/\/(?:[+-]\s*"|\s*(?:lint-allow|diagram-(?:inline|keep|hide-lookaheads))\b)/;
const MARKED_HEADING = /^(?:#+\s+|[-=*]{3,}\s*)(?<title>.*?[\p{L}\p{N}].*?)[\s\-=*#]*$/u;
/** A title starts with a capital or a number, has a few words, and is neither code nor a reminder. */
const BARE_HEADING =
  /^(?!TODO|FIXME|XXX|HACK|NOTE|See\b)(?!(?:\S+\s+){6})[\p{Lu}\p{N}§][^`=|;:"{}<>*]{0,58}[\p{L}\p{N})]$/u;
const TRAILING_ADDRESS = /\s+(?:--?\s+)?https?:\S+$/;
const RULED_LINE = /^[-=*#/]{3,}$/;

/** The comments of each rule that the grammar itself declares, but for cases. */
export function preamblesOf(grammar: Grammar): Map<Rule, Preamble> {
  const { text } = grammar.source;
  const gaps = new Map<Rule, string>();
  let previousEnd = grammar.range.start;
  for (const rule of grammar.rules.filter(({ caseOf }) => caseOf === undefined)) {
    // A comment on the last line of the rule before belongs to that rule.
    const gap = text.slice(previousEnd, rule.range.start).replace(/^[^\r\n]*?\/\/[^\r\n]*/, '');
    gaps.set(rule, gap);
    previousEnd = rule.range.end;
  }
  // One short line alone is a stray comment; only several divide a grammar.
  const hasSections = [...gaps.values()].filter((gap) => preambleIn(gap, true).heading !== undefined).length > 1;
  return new Map(Array.from(gaps, ([rule, gap]) => [rule, preambleIn(gap, hasSections)]));
}

/** The paragraphs of the comment above the grammar. */
export function introductionOf({ source, range }: Grammar): readonly string[] {
  return paragraphsOf(blocksIn(source.text.slice(0, range.start)).at(-1) ?? []);
}

function preambleIn(gap: string, allowsBareHeadings: boolean): Preamble {
  const blocks = blocksIn(gap);
  let heading: string | undefined;
  let remarks: string[] = [];
  let comment: string[] = [];
  for (const [index, block] of blocks.entries()) {
    const isApart = index < blocks.length - 1;
    const lines = block.filter((line) => !RULED_LINE.test(line));
    const isRuled = lines.length < block.length;
    const bare = lines.length === 1 ? lines[0].replace(TRAILING_ADDRESS, '') : '';
    const isBareHeading = (isRuled || (isApart && allowsBareHeadings)) && BARE_HEADING.test(bare);
    const title = MARKED_HEADING.exec(lines[0] ?? '')?.groups?.title ?? (isBareHeading ? bare : undefined);
    const paragraphs = paragraphsOf(lines.slice(title === undefined ? 0 : 1));
    if (title !== undefined) [heading, remarks] = [title, []];
    if (isApart) remarks.push(...paragraphs);
    else comment = paragraphs;
  }
  return { heading, remarks, comment };
}

/** The lines of each run of comments. The last run, which may be empty, is the one that touches the end of the text. */
function blocksIn(text: string): string[][] {
  const blocks: string[][] = [[]];
  let end = 0;
  const breakIfApart = (start: number): void => {
    const between = text.slice(end, start);
    if (BLANK_LINE.test(between) || between.trim() !== '') blocks.push([]);
  };
  for (const { 0: comment, index } of text.matchAll(COMMENT)) {
    breakIfApart(index);
    if (!NOT_PROSE.test(comment)) blocks[blocks.length - 1].push(...linesOf(comment));
    end = index + comment.length;
  }
  breakIfApart(text.length);
  return blocks;
}

function linesOf(comment: string): string[] {
  if (comment.startsWith('//')) return [comment.replace(/^\/+/, '').trim()];
  const lines = comment
    .slice(2, -2)
    .replace(/^\*+/, '')
    .trim()
    .split(/\r\n?|\n/);
  return lines.map((line) => line.trim().replace(/^\*(?:\s+|$)/, ''));
}

function paragraphsOf(lines: readonly string[]): string[] {
  return lines
    .join('\n')
    .split(/\n{2,}/)
    .map((paragraph) => paragraph.replaceAll('\n', ' ').trim())
    .filter((paragraph) => paragraph !== '');
}
