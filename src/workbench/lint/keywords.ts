import { createDiagnostic } from '../../diagnostics/diagnostic.js';
import { type Expression, isSyntactic, type Rule, subexpressionsOf } from '../../engine/index.js';
import { SentenceGenerator } from '../generate/generator.js';
import type { Instance, Term } from '../interpreter/terms.js';
import { quoted } from '../wording.js';
import { findingIn, type LintFinding } from './finding.js';
import { callOf, type Laboratory, SEED, subtermsOf, termsIn } from './laboratory.js';

/** A keyword that matches even if more of a name follows. */
interface Suspect {
  readonly word: string;
  /** The token or the refusal in which it does. */
  readonly token: Term;
  /** The instance that holds the token. */
  readonly owner: Instance;
  /** The names that start with it, and that it does not tell from itself. */
  readonly longerNames: readonly string[];
  /** Where it is written. */
  readonly rule: Rule;
  readonly terminal: Expression;
}

interface Harm {
  readonly text: string;
  readonly effect: string;
}

const WORD = /^(?=.*\p{L})[\p{L}_][\p{L}\p{N}_]+$/u;
const NAME_ENDINGS = ['x', 'X', '_', '1'];
const SAMPLE_NAMES = ['qzxjkv', 'Qzxjkv', 'QZXJKV'];
const SENTENCE_SIZES = [0, 2, 4, 8, 16];
const SENTENCES_OF_EACH_SIZE = 8;

/** Finds keywords that match the start of a longer name, and reports those for which a text shows harm. */
export function findGreedyKeywords(laboratory: Laboratory): LintFinding[] {
  return laboratory.startRule === undefined ? [] : new KeywordSearch(laboratory, laboratory.startRule).run();
}

class KeywordSearch {
  private readonly nameRules: readonly Instance[];
  private readonly sentences = new Map<Rule | undefined, string[]>();

  constructor(
    private readonly laboratory: Laboratory,
    private readonly startRule: string,
  ) {
    this.nameRules = laboratory.program.instances.filter((instance) => this.isNameRule(instance));
  }

  run(): LintFinding[] {
    const findings = new Map<Expression, LintFinding>();
    for (const suspect of this.suspects()) {
      const { word, rule, terminal } = suspect;
      const source = this.laboratory.sourceOf(rule);
      const harm = findings.has(terminal) ? undefined : this.harmOf(suspect);
      if (!source || !harm) continue;
      const diagnostic = createDiagnostic(source, terminal.range, 'keyword-swallows-name', word, harm.effect);
      findings.set(terminal, findingIn(rule, diagnostic, { rule: this.startRule, text: harm.text }));
    }
    return [...findings.values()];
  }

  /** Whether it takes any run of letters, and stops where that does. */
  private isNameRule(instance: Instance): boolean {
    if (isSyntactic(instance.rule.name)) return false;
    const endOf = (text: string): number => this.laboratory.match(callOf(instance), text);
    return SAMPLE_NAMES.some((name) => [' a', '(a)'].every((more) => endOf(name + more) === name.length));
  }

  private isName(text: string): boolean {
    return this.nameRules.some((instance) => this.laboratory.match(callOf(instance), text) === text.length);
  }

  private *suspects(): Generator<Suspect> {
    const { instances } = this.laboratory.program;
    for (const owner of instances) {
      for (const token of tokensIn(owner.body)) {
        for (const [word, rules] of wordsIn(token, owner)) {
          const longerNames = NAME_ENDINGS.map((ending) => word + ending).filter(
            (name) => this.laboratory.match(token, name) === word.length && this.isName(disguised(name, word)),
          );
          if (longerNames.length === 0) continue;
          // A keyword that is an argument is written in a rule further out.
          const place = firstPlaceOf(word, [...rules, ...instances.map(({ rule }) => rule)]);
          if (place) yield { word, token, owner, longerNames, ...place };
        }
      }
    }
  }

  private harmOf(suspect: Suspect): Harm | undefined {
    const sentences = [...this.sentencesThrough(suspect.owner.rule), ...this.sentencesThrough(undefined)];
    for (const sentence of sentences.sort((a, b) => a.length - b.length)) {
      const harm = this.rejectedName(suspect, sentence) ?? this.splitName(suspect, sentence);
      if (harm) return harm;
    }
    return undefined;
  }

  /** Puts a name that starts with the keyword in place of another name. */
  private rejectedName(suspect: Suspect, sentence: string): Harm | undefined {
    const names = new Map<number, number>();
    this.laboratory.accepts(this.startRule, sentence, (term, start, end) => {
      if (term.kind === 'call' && this.nameRules.includes(term.instance)) names.set(start, end);
    });
    for (const [start, end] of names) {
      const withName = (name: string): string => sentence.slice(0, start) + name + sentence.slice(end);
      for (const name of suspect.longerNames) {
        const { isAccepted, keywordsAt } = this.trial(suspect, withName(name));
        if (isAccepted || !keywordsAt.has(start)) continue;
        if (!this.laboratory.accepts(this.startRule, withName(disguised(name, suspect.word)))) continue;
        return { text: withName(name), effect: `${quoted(name)} cannot be a name` };
      }
    }
    return undefined;
  }

  /** Takes out the space between the keyword and a word after it. */
  private splitName(suspect: Suspect, sentence: string): Harm | undefined {
    const { word } = suspect;
    for (const start of this.trial(suspect, sentence).keywordsAt) {
      const end = start + word.length;
      const next = /^ ([\p{L}\p{N}_]+)/u.exec(sentence.slice(end))?.[1];
      if (next === undefined || !this.isName(disguised(word + next, word))) continue;
      const text = sentence.slice(0, end) + sentence.slice(end + 1);
      const { isAccepted, keywordsAt } = this.trial(suspect, text);
      if (!isAccepted || !keywordsAt.has(start)) continue;
      return { text, effect: `${quoted(word + next)} is read as ${quoted(`${word} ${next}`)}` };
    }
    return undefined;
  }

  private trial({ token, word }: Suspect, text: string): { isAccepted: boolean; keywordsAt: Set<number> } {
    const keywordsAt = new Set<number>();
    const isAccepted = this.laboratory.accepts(this.startRule, text, (term, start, end) => {
      if (term === token && text.slice(start, end) === word) keywordsAt.add(start);
    });
    return { isAccepted, keywordsAt };
  }

  private sentencesThrough(through: Rule | undefined): string[] {
    let sentences = this.sentences.get(through);
    if (!sentences) {
      const generator = new SentenceGenerator(this.laboratory.program, SEED);
      const sizes = SENTENCE_SIZES.flatMap((size) => new Array<number>(SENTENCES_OF_EACH_SIZE).fill(size));
      sentences = sizes.flatMap((size) => generator.sentenceOf(this.startRule, { through, size, tries: 3 }) ?? []);
      this.sentences.set(through, sentences);
    }
    return sentences;
  }
}

/** The name with the keyword's last letter changed: just as much a name, but nothing to the keyword. */
function disguised(name: string, word: string): string {
  const last = word[word.length - 1];
  const other = last.toLowerCase() === 'q' ? 'z' : 'q';
  return word.slice(0, -1) + (last === last.toLowerCase() ? other : other.toUpperCase()) + name.slice(word.length);
}

/** The terms after which a keyword's end is no longer checked: tokens of a syntactic rule, and what a `~` refuses. */
function tokensIn(body: Term): Term[] {
  const isLexical = (term: Term): boolean =>
    termsIn(term).every(
      (inner) => inner.kind !== 'spaced' && !(inner.kind === 'call' && isSyntactic(inner.instance.rule.name)),
    );
  return termsIn(body).flatMap((term) => {
    const isBoundary = term.kind === 'spaced' || (term.kind === 'lookahead' && term.isNegative);
    return isBoundary && isLexical(term.operand) ? [term.operand] : [];
  });
}

/** The words that a token can consume, each with the rules that lead to it, the innermost first. */
function wordsIn(token: Term, owner: Instance): Map<string, readonly Rule[]> {
  const words = new Map<string, readonly Rule[]>();
  const visited = new Set<Instance>();
  const visit = (term: Term, rules: readonly Rule[]): void => {
    if (term.kind === 'text' && WORD.test(term.text) && !words.has(term.text)) words.set(term.text, rules);
    if (term.kind === 'lookahead' || term.kind === 'spaced') return;
    if (term.kind === 'call' && !visited.has(term.instance)) {
      visited.add(term.instance);
      visit(term.instance.body, [term.instance.rule, ...rules]);
    }
    for (const inner of subtermsOf(term)) visit(inner, rules);
  };
  visit(token, [owner.rule]);
  return words;
}

function firstPlaceOf(word: string, rules: readonly Rule[]): { rule: Rule; terminal: Expression } | undefined {
  const placesIn = (expression: Expression, rule: Rule): { rule: Rule; terminal: Expression }[] => {
    if (expression.kind === 'terminal') return expression.text === word ? [{ rule, terminal: expression }] : [];
    const owner = expression.kind === 'inherited' ? expression.rule : rule;
    return subexpressionsOf(expression).flatMap((inner) => placesIn(inner, owner));
  };
  return rules.flatMap((rule) => placesIn(rule.body, rule))[0];
}
