import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { findRuleChanges } from '../../engine/changes/index.js';
import type { Range, SourceText } from '../../source/source-text.js';
import { type LoadedGrammar, type Node, type ParseResult, parse, printSExpression } from '../../syntax/index.js';
import { Blamer } from './blame.js';
import { type Sample, shrink } from './shrink.js';
import { areEqual, findDivergence, nodesAround } from './trees.js';

export type ChangeKind = 'newly-rejected' | 'parsed-differently' | 'newly-accepted';
export type Agreement = 'unchanged' | 'rejected-by-both';

/** The first place in a file where the grammars disagree. */
export interface Change {
  readonly kind: ChangeKind;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The edited rule that is responsible, if one could be singled out. */
  readonly rule: string | null;
  /** A part of the file that shows the change by itself. */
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
    const divergence = firstError(before) ?? firstError(after) ?? findDivergence(before.ast, after.ast);
    const part = this.isolate(whole, divergence);
    return {
      kind: whole.kind,
      file: name,
      ...source.positionAt(divergence.start),
      rule: this.blame(part),
      excerpt: part.text,
    };
  }

  /** The smallest text that can be cut from the change's excerpt and still shows the same change. */
  exampleOf({ kind, rule, excerpt }: Change): Example {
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
  private isolate(whole: Disagreement, divergence: Range): Disagreement {
    let length = 0;
    for (const { start, end } of nodesAround(whole.tree, divergence).slice(0, -1)) {
      // Growing the text geometrically keeps the total work proportional to the last attempt.
      if (end - start <= 1.25 * length) continue;
      length = end - start;
      const part = this.examine(whole.text.slice(start, end));
      if (typeof part !== 'string' && part.kind === whole.kind) return part;
    }
    return whole;
  }

  private blame({ text }: Disagreement): string | null {
    if (this.editedRules.length <= 1) return this.editedRules.at(0) ?? null;
    this.blamer ??= new Blamer(this.oldGrammar.model, this.newGrammar.model, this.editedRules);
    return this.blamer.ruleResponsible(text, this.rule) ?? null;
  }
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
