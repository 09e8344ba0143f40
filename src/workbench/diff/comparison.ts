import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { findRuleChanges } from '../../engine/changes/index.js';
import type { Range, SourceText } from '../../source/source-text.js';
import { type LoadedGrammar, type Node, type ParseResult, parse, printSExpression } from '../../syntax/index.js';
import { Blamer } from './blame.js';
import { type Sample, shrink } from './shrink.js';
import { areEqual, childrenOf, findDivergences, nodesAround } from './trees.js';

export type ChangeKind = 'newly-rejected' | 'parsed-differently' | 'newly-accepted';
export type Agreement = 'unchanged' | 'rejected-by-both';

/** A place where the grammars disagree. */
export interface Occurrence {
  readonly line: number;
  readonly column: number;
  /** The edited rule that is responsible, if one could be singled out. */
  readonly rule: string | null;
  /** The line of source, without its indentation. */
  readonly text: string;
  /** A part of the file that shows the change by itself, if one was found. */
  readonly excerpt: string | undefined;
}

/** A file on which the grammars disagree. */
export interface Change {
  readonly kind: ChangeKind;
  readonly file: string;
  /** In source order; never empty. */
  readonly occurrences: readonly Occurrence[];
}

/** A text that shows a change. */
export interface Witness {
  readonly kind: ChangeKind;
  readonly rule: string | null;
  readonly excerpt: string;
}

/** What a grammar makes of a text: an S-expression, or its first error. */
export type Reading = { readonly tree: string } | { readonly error: string };

export interface Example {
  readonly text: string;
  readonly old: Reading;
  readonly new: Reading;
}

interface Disagreement extends Sample {
  readonly kind: ChangeKind;
}

const LONGEST_LINE = 120;
/** After a file's first change, no larger part than this is parsed again to find the rule behind another. */
const LONGEST_LATER_EXCERPT = 2000;

/** Two grammars, already aligned, and the means to find where and why they treat a text differently. */
export class Comparison {
  private readonly editedRules: readonly string[];
  private blamer: Blamer | undefined;

  constructor(
    private readonly oldGrammar: LoadedGrammar,
    private readonly newGrammar: LoadedGrammar,
    /** If undefined, each grammar starts from its own first rule. */
    private readonly rule: string | undefined,
  ) {
    this.editedRules = findRuleChanges(oldGrammar.model, newGrammar.model).edited;
  }

  compare(source: SourceText): Change | Agreement {
    const { name, text } = source;
    const [before, after] = [this.parse(text, this.oldGrammar), this.parse(text, this.newGrammar)];
    const whole = compareTrees(text, acceptedTree(before), acceptedTree(after));
    if (typeof whole === 'string') return whole;
    const places =
      whole.kind === 'parsed-differently'
        ? findDivergences(before.ast, after.ast)
        : this.errorsIn(whole, firstError(before) ?? firstError(after));
    const first = this.isolate(whole, places[0]) ?? whole;
    const firstRule = this.blame(first);
    const occurrences = places.map((place, index): Occurrence => {
      const part =
        index === 0
          ? first
          : this.editedRules.length > 1
            ? this.isolate(whole, place, LONGEST_LATER_EXCERPT)
            : undefined;
      const rule = part && part !== first ? this.blame(part) : firstRule;
      const position = source.positionAt(place.start);
      return { ...position, rule, text: lineAround(source, position.line, place.start), excerpt: part?.text };
    });
    return { kind: whole.kind, file: name, occurrences };
  }

  /** Where the rejecting grammar has errors: those that recovery finds, or else one in each top-level item. */
  private errorsIn({ kind, text, tree }: Disagreement, first: Range | undefined): Range[] {
    const grammar = kind === 'newly-rejected' ? this.newGrammar : this.oldGrammar;
    const errors: Range[] = grammar.isSwift
      ? parse(text, { grammar, rule: this.rule }).diagnostics.filter(({ severity }) => severity === 'error')
      : childrenOf(tree).flatMap(({ start, end }) => {
          const part = this.examine(text.slice(start, end));
          const error = typeof part !== 'string' && part.kind === kind && firstError(this.parse(part.text, grammar));
          return error ? [{ start: start + error.start, end: start + error.end }] : [];
        });
    // Recovery may place the first error a little apart from the strict match, and report more on the same line.
    const isOnLaterLine = (error: Range, earlier: Range): boolean =>
      /[\r\n]/.test(text.slice(earlier.start, error.start));
    const places = [first ?? { start: 0, end: 0 }];
    for (const error of errors) if (isOnLaterLine(error, places[places.length - 1])) places.push(error);
    return places;
  }

  /** The smallest text that can be cut from the change's excerpt and still shows the same change. */
  exampleOf({ kind, rule, excerpt }: Witness): Example {
    const showingSame = (text: string): Disagreement | undefined => {
      const found = this.examine(text);
      return typeof found !== 'string' && found.kind === kind && this.blame(found) === rule ? found : undefined;
    };
    const start = showingSame(excerpt);
    const { text } = start ? shrink(start, showingSame) : { text: excerpt };
    return {
      text,
      old: readingOf(this.parse(text, this.oldGrammar)),
      new: readingOf(this.parse(text, this.newGrammar)),
    };
  }

  private parse(text: string, grammar: LoadedGrammar): ParseResult {
    return parse(text, { grammar, rule: this.rule, recover: false });
  }

  /** Most parts of a file do not parse alone. A bare match finds that out without the cost of an error message. */
  private examine(text: string): Disagreement | Agreement {
    const [before, after] = [this.oldGrammar, this.newGrammar].map((grammar) => {
      const match = grammar.strict.matcher.match(text, this.rule);
      if (match.status !== 'matched') return undefined;
      match.release();
      return acceptedTree(this.parse(text, grammar));
    });
    return compareTrees(text, before, after);
  }

  /** The innermost node around the range that shows the same kind of change when it stands alone. */
  private isolate(
    whole: Disagreement,
    divergence: Range,
    longest: number = whole.text.length,
  ): Disagreement | undefined {
    let length = 0;
    for (const { start, end } of nodesAround(whole.tree, divergence).slice(0, -1)) {
      // Growing the text geometrically keeps the total work proportional to the last attempt.
      if (end - start <= 1.25 * length || end - start > longest) continue;
      length = end - start;
      const part = this.examine(whole.text.slice(start, end));
      if (typeof part !== 'string' && part.kind === whole.kind) return part;
    }
    return undefined;
  }

  private blame({ text }: Disagreement): string | null {
    if (this.editedRules.length <= 1) return this.editedRules.at(0) ?? null;
    this.blamer ??= new Blamer(this.oldGrammar.model, this.newGrammar.model, this.editedRules);
    return this.blamer.ruleResponsible(text, this.rule) ?? null;
  }
}

function lineAround(source: SourceText, line: number, offset: number): string {
  const whole = source.lineRange(line);
  const start =
    whole.end - whole.start <= LONGEST_LINE ? whole.start : Math.max(whole.start, offset - LONGEST_LINE / 3);
  const end = Math.min(whole.end, start + LONGEST_LINE);
  return `${start > whole.start ? '…' : ''}${source.slice({ start, end }).trim()}${end < whole.end ? '…' : ''}`;
}

function compareTrees(text: string, before: Node | undefined, after: Node | undefined): Disagreement | Agreement {
  if (before && after) return areEqual(before, after) ? 'unchanged' : { kind: 'parsed-differently', text, tree: after };
  if (before) return { kind: 'newly-rejected', text, tree: before };
  return after ? { kind: 'newly-accepted', text, tree: after } : 'rejected-by-both';
}

function acceptedTree(result: ParseResult): Node | undefined {
  return firstError(result) ? undefined : result.ast;
}

function firstError({ diagnostics }: ParseResult): Diagnostic | undefined {
  return diagnostics.find(({ severity }) => severity === 'error');
}

function readingOf(result: ParseResult): Reading {
  const error = firstError(result);
  return error ? { error: `${error.line}:${error.column}: ${error.message}` } : { tree: printSExpression(result.ast) };
}
