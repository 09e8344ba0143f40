import type { Diagnostic } from '../../source/diagnostic.js';
import type { Range, SourceText } from '../../source/source-text.js';
import { type LoadedGrammar, type ParseResult, parse, printSExpression } from '../../syntax/index.js';
import { findRuleChanges } from '../changes/index.js';
import { Blamer } from './blame.js';
import { type Specimen, shrink } from './shrink.js';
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

interface Disagreement extends Specimen {
  readonly kind: ChangeKind;
  readonly site: Range;
}

/** Two grammars, already aligned, and the means to find where and why they treat a text differently. */
export class Comparison {
  private readonly editedRules: readonly string[];
  private blamer: Blamer | undefined;

  constructor(
    private readonly oldGrammar: LoadedGrammar,
    private readonly newGrammar: LoadedGrammar,
    private readonly rule: string,
  ) {
    this.editedRules = findRuleChanges(oldGrammar.model, newGrammar.model).edited;
  }

  compare(source: SourceText): Change | Agreement {
    const whole = this.examine(source.text);
    if (typeof whole === 'string') return whole;
    const part = this.isolate(whole);
    const position = source.positionAt(whole.site.start);
    return { kind: whole.kind, file: source.name, ...position, rule: this.blame(part), excerpt: part.text };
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

  private examine(text: string): Disagreement | Agreement {
    const [before, after] = [this.parse(text, this.oldGrammar), this.parse(text, this.newGrammar)];
    const [oldError, newError] = [firstError(before), firstError(after)];
    if (oldError && newError) return 'rejected-by-both';
    if (newError) return { kind: 'newly-rejected', text, tree: before.ast, site: newError };
    if (oldError) return { kind: 'newly-accepted', text, tree: after.ast, site: oldError };
    if (areEqual(before.ast, after.ast)) return 'unchanged';
    return { kind: 'parsed-differently', text, tree: after.ast, site: findDivergence(before.ast, after.ast) };
  }

  /** The innermost node around the site that shows the same kind of change when it stands alone. */
  private isolate(whole: Disagreement): Disagreement {
    let length = 0;
    for (const { start, end } of nodesAround(whole.tree, whole.site).slice(0, -1)) {
      // Growing by steps of some size keeps the total work in proportion to the last try.
      if (end - start <= 1.25 * length) continue;
      length = end - start;
      const part = this.examine(whole.text.slice(start, end));
      if (typeof part !== 'string' && part.kind === whole.kind) return part;
    }
    return whole;
  }

  private blame({ text, site }: Disagreement): string | null {
    if (this.editedRules.length <= 1) return this.editedRules.at(0) ?? null;
    this.blamer ??= new Blamer(this.oldGrammar.model, this.newGrammar.model, this.editedRules);
    return this.blamer.ruleResponsible(text, this.rule, site) ?? null;
  }
}

function firstError({ diagnostics }: ParseResult): Diagnostic | undefined {
  return diagnostics.find(({ severity }) => severity === 'error');
}

function readingOf(result: ParseResult): Reading {
  const error = firstError(result);
  return error ? { error: `${error.line}:${error.column}: ${error.message}` } : { tree: printSExpression(result.ast) };
}
