import type { Range } from '../../source/source-text.js';
import type { Node } from '../../syntax/index.js';
import { childrenOf, descendantsOf } from './trees.js';

export interface Sample {
  readonly text: string;
  /** From a grammar that accepts the text. */
  readonly tree: Node;
}

/** The interestingness test: gives a sample for the text if it still shows the behaviour that is being reduced. */
export type InterestingnessTest<Kept extends Sample> = (text: string) => Kept | undefined;

type Reduction = (sample: Sample) => Iterable<string>;

const TOKEN = /[\p{L}\p{N}_]+|\S/gu;
const LONGEST_RUN = 3;
/** In characters parsed, with a charge for each call. Counting work, not time, keeps the result repeatable. */
const BUDGET = 600_000;
const COST_OF_A_CALL = 100;

/** Makes the text smaller, step by step, for as long as the test accepts the result. */
export function shrink<Kept extends Sample>(sample: Kept, test: InterestingnessTest<Kept>): Kept {
  const tried = new Set<string>();
  let budget = BUDGET;

  function improve(current: Kept): Kept | undefined {
    for (const reduction of REDUCTIONS) {
      for (const text of reduction(current)) {
        if (text.length >= current.text.length || tried.has(text)) continue;
        budget -= text.length + COST_OF_A_CALL;
        if (budget < 0) return undefined;
        tried.add(text);
        const smaller = test(text);
        if (smaller) return smaller;
      }
    }
    return undefined;
  }

  let smallest = sample;
  for (let next = improve(smallest); next; next = improve(smallest)) smallest = next;
  return smallest;
}

function replaced(text: string, { start, end }: Range, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

function* keepOneNode({ text, tree }: Sample): Iterable<string> {
  for (const { start, end } of descendantsOf(tree)) yield text.slice(start, end);
}

/** Halves of each list of children, then quarters, and so on down to single nodes. */
function* dropNodes({ text, tree }: Sample): Iterable<string> {
  for (const children of [tree, ...descendantsOf(tree)].map(childrenOf)) {
    for (let length = children.length; length >= 1; length >>= 1) {
      for (let index = 0; index + length <= children.length; index += length) {
        yield replaced(text, { start: children[index].start, end: children[index + length - 1].end }, '');
      }
    }
  }
}

function* replaceNodeByChild({ text, tree }: Sample): Iterable<string> {
  for (const node of descendantsOf(tree)) {
    for (const child of childrenOf(node)) yield replaced(text, node, text.slice(child.start, child.end));
  }
}

function* dropTokens({ text }: Sample): Iterable<string> {
  const tokens = Array.from(text.matchAll(TOKEN), (match) => ({
    start: match.index,
    end: match.index + match[0].length,
  }));
  for (let length = LONGEST_RUN; length >= 1; length--) {
    for (let index = 0; index + length <= tokens.length; index++) {
      yield replaced(text, { start: tokens[index].start, end: tokens[index + length - 1].end }, '');
    }
  }
}

/** Leaves one space or line break of each gap. Taking them all would make the example harder to read. */
function* tidySpaces({ text }: Sample): Iterable<string> {
  yield text.trim();
  for (const { index, 0: gap } of text.matchAll(/\s{2,}/g)) {
    for (const narrow of [' ', '\n']) yield replaced(text, { start: index, end: index + gap.length }, narrow);
  }
}

const REDUCTIONS: readonly Reduction[] = [keepOneNode, dropNodes, replaceNodeByChild, dropTokens, tidySpaces];
