import type { CallGraph } from '../ir/call-graph.js';
import { itemsOf, type Op, type Procedure } from '../ir/ops.js';
import { NON_ASCII, SYMBOL_COUNT } from '../runtime/symbols.js';

/** An ordered choice of terminals, none of which may be followed by a match of `boundary`: `"if" ~letter | …`. */
export interface KeywordList {
  readonly words: readonly string[];
  readonly boundary: Procedure;
}

function isAscii(text: string): boolean {
  return text !== '' && Array.from(text).every((character) => character.charCodeAt(0) < NON_ASCII);
}

/**
 * Matches keywords from tables instead of generated code. A language has hundreds; as functions they would each
 * have to be loaded and warmed up, where one shared loop is hot at once.
 */
export class KeywordTables {
  /** Lists of `length, ...symbols` that end in 0, and indexes from a first symbol to such a list. */
  readonly data: number[] = [0];
  /** Each boundary needs a loop of its own. */
  readonly boundaries = new Set<Procedure>();
  private readonly lists = new Map<Procedure, KeywordList | undefined>();
  private readonly offsets = new Map<KeywordList, number>();

  constructor(private readonly graph: CallGraph) {}

  /** An expression that scans a procedure at `pos`, if the procedure is a list of words. */
  scanCode(procedure: Procedure): string | undefined {
    const list = this.listOf(procedure);
    if (!list) return undefined;
    this.boundaries.add(list.boundary);
    const offset =
      this.offsets.get(list) ?? (list.words.length === 1 ? this.addList(list.words) : this.addIndex(list.words));
    this.offsets.set(list, offset);
    return `word${list.boundary.id}(pos, ${list.words.length === 1 ? offset : `words[${offset} + symbols[pos]]`})`;
  }

  private listOf(procedure: Procedure): KeywordList | undefined {
    if (!this.lists.has(procedure)) {
      this.lists.set(procedure, this.graph.isToken(procedure) ? this.find(procedure.body) : undefined);
    }
    return this.lists.get(procedure);
  }

  private find(op: Op): KeywordList | undefined {
    if (op.kind === 'call') return this.listOf(op.target);
    if (op.kind === 'choice') {
      const lists = op.alternatives.flatMap((alternative) => this.find(alternative.op) ?? []);
      if (lists.length < op.alternatives.length || lists.some(({ boundary }) => boundary !== lists[0].boundary))
        return undefined;
      return { words: [...new Set(lists.flatMap(({ words }) => words))], boundary: lists[0].boundary };
    }
    const items = itemsOf(op);
    if (items.length !== 2) return undefined;
    const [word, end] = items;
    if (word.kind !== 'literal' || !isAscii(word.text) || end.kind !== 'not' || end.operand.kind !== 'call')
      return undefined;
    return { words: [word.text], boundary: end.operand.target };
  }

  private addList(words: readonly string[]): number {
    const offset = this.data.length;
    for (const word of words) {
      this.data.push(word.length);
      for (const character of word) this.data.push(character.charCodeAt(0));
    }
    this.data.push(0);
    return offset;
  }

  private addIndex(words: readonly string[]): number {
    const offset = this.data.push(...new Array<number>(SYMBOL_COUNT).fill(0)) - SYMBOL_COUNT;
    for (const first of new Set(words.map((word) => word[0]))) {
      this.data[offset + first.charCodeAt(0)] = this.addList(words.filter((word) => word[0] === first));
    }
    return offset;
  }
}
