import { createDiagnostic } from '../../diagnostics/diagnostic.js';
import { type Expression, isSyntactic, type Rule, subexpressionsOf } from '../../engine/index.js';
import {
  callOf,
  isLookahead,
  type Op,
  operandsOf,
  opsIn,
  type Procedure,
  withoutSkip,
} from '../../engine/interpreter/index.js';
import { SentenceGenerator } from '../generate/generator.js';
import { quoted } from '../wording.js';
import { findingIn, type LintFinding } from './finding.js';
import { type SampleRunner, SEED } from './sample-runner.js';

/** A keyword that matches even if more of a name follows. */
interface UnguardedKeyword {
  readonly word: string;
  /** The token, or the operand of a `~`, that contains it. */
  readonly token: Op;
  /** The procedure that holds the token. */
  readonly owner: Procedure;
  /** Names that start with the keyword, in which the token still matches it. */
  readonly longerNames: readonly string[];
  /** Where it is written. */
  readonly rule: Rule;
  readonly terminal: Expression;
}

interface Misreading {
  readonly text: string;
  readonly effect: string;
}

const WORD = /^(?=.*\p{L})[\p{L}_][\p{L}\p{N}_]+$/u;
const NAME_ENDINGS = ['x', 'X', '_', '1'];
const SAMPLE_NAMES = ['qzxjkv', 'Qzxjkv', 'QZXJKV'];
const SENTENCE_SIZES = [0, 2, 4, 8, 16];
const SENTENCES_OF_EACH_SIZE = 8;

/** Finds keywords that match the start of a longer name, and reports those for which some text is misread. */
export function findGreedyKeywords(runner: SampleRunner): LintFinding[] {
  return runner.startRule === undefined ? [] : new KeywordSearch(runner, runner.startRule).run();
}

class KeywordSearch {
  private readonly nameRules: readonly Procedure[];
  private readonly sentences = new Map<Rule | undefined, string[]>();

  constructor(
    private readonly runner: SampleRunner,
    private readonly startRule: string,
  ) {
    this.nameRules = runner.program.procedures.filter((procedure) => this.isNameRule(procedure));
  }

  run(): LintFinding[] {
    const findings = new Map<Expression, LintFinding>();
    for (const keyword of this.unguardedKeywords()) {
      const { word, rule, terminal } = keyword;
      const source = this.runner.sourceOf(rule);
      const misreading = findings.has(terminal) ? undefined : this.misreadingOf(keyword);
      if (!source || !misreading) continue;
      const diagnostic = createDiagnostic(source, terminal.range, 'keyword-swallows-name', word, misreading.effect);
      findings.set(terminal, findingIn(rule, diagnostic, { rule: this.startRule, text: misreading.text }));
    }
    return [...findings.values()];
  }

  /** Whether it takes any run of letters, and stops where that does. */
  private isNameRule(procedure: Procedure): boolean {
    if (isSyntactic(procedure.rule.name)) return false;
    const endOf = (text: string): number => this.runner.match(callOf(procedure), text);
    return SAMPLE_NAMES.some((name) => [' a', '(a)'].every((more) => endOf(name + more) === name.length));
  }

  private isName(text: string): boolean {
    return this.nameRules.some((procedure) => this.runner.match(callOf(procedure), text) === text.length);
  }

  private *unguardedKeywords(): Generator<UnguardedKeyword> {
    const { procedures } = this.runner.program;
    for (const owner of procedures) {
      for (const token of tokensIn(owner.body)) {
        for (const [word, rules] of wordsIn(token, owner)) {
          const longerNames = NAME_ENDINGS.map((ending) => word + ending).filter(
            (name) => this.runner.match(token, name) === word.length && this.isName(withoutKeyword(name, word)),
          );
          if (longerNames.length === 0) continue;
          // A keyword that is an argument is written in a rule further out.
          const occurrence = firstOccurrenceOf(word, [...rules, ...procedures.map(({ rule }) => rule)]);
          if (occurrence) yield { word, token, owner, longerNames, ...occurrence };
        }
      }
    }
  }

  private misreadingOf(keyword: UnguardedKeyword): Misreading | undefined {
    const sentences = [...this.sentencesThrough(keyword.owner.rule), ...this.sentencesThrough(undefined)];
    for (const sentence of sentences.sort((a, b) => a.length - b.length)) {
      const misreading = this.rejectedName(keyword, sentence) ?? this.splitName(keyword, sentence);
      if (misreading) return misreading;
    }
    return undefined;
  }

  /** Puts a name that starts with the keyword in place of another name. */
  private rejectedName(keyword: UnguardedKeyword, sentence: string): Misreading | undefined {
    const names = new Map<number, number>();
    this.runner.accepts(this.startRule, sentence, (op, start, end) => {
      if (op.kind === 'call' && this.nameRules.includes(op.target)) names.set(start, end);
    });
    for (const [start, end] of names) {
      const withName = (name: string): string => sentence.slice(0, start) + name + sentence.slice(end);
      for (const name of keyword.longerNames) {
        const { isAccepted, keywordsAt } = this.trial(keyword, withName(name));
        if (isAccepted || !keywordsAt.has(start)) continue;
        if (!this.runner.accepts(this.startRule, withName(withoutKeyword(name, keyword.word)))) continue;
        return { text: withName(name), effect: `${quoted(name)} cannot be a name` };
      }
    }
    return undefined;
  }

  /** Takes out the space between the keyword and a word after it. */
  private splitName(keyword: UnguardedKeyword, sentence: string): Misreading | undefined {
    const { word } = keyword;
    for (const start of this.trial(keyword, sentence).keywordsAt) {
      const end = start + word.length;
      const next = /^ ([\p{L}\p{N}_]+)/u.exec(sentence.slice(end))?.[1];
      if (next === undefined || !this.isName(withoutKeyword(word + next, word))) continue;
      const text = sentence.slice(0, end) + sentence.slice(end + 1);
      const { isAccepted, keywordsAt } = this.trial(keyword, text);
      if (!isAccepted || !keywordsAt.has(start)) continue;
      return { text, effect: `${quoted(word + next)} is read as ${quoted(`${word} ${next}`)}` };
    }
    return undefined;
  }

  private trial({ token, word }: UnguardedKeyword, text: string): { isAccepted: boolean; keywordsAt: Set<number> } {
    const keywordsAt = new Set<number>();
    const isAccepted = this.runner.accepts(this.startRule, text, (op, start, end) => {
      if (op === token && text.slice(start, end) === word) keywordsAt.add(start);
    });
    return { isAccepted, keywordsAt };
  }

  private sentencesThrough(through: Rule | undefined): string[] {
    let sentences = this.sentences.get(through);
    if (!sentences) {
      const generator = new SentenceGenerator(this.runner.program, SEED);
      const sizes = SENTENCE_SIZES.flatMap((size) => new Array<number>(SENTENCES_OF_EACH_SIZE).fill(size));
      sentences = sizes.flatMap((size) => generator.sentenceOf(this.startRule, { through, size, tries: 3 }) ?? []);
      this.sentences.set(through, sentences);
    }
    return sentences;
  }
}

/** The name with the keyword's last letter changed, so that it is still a name but no longer starts with the keyword. */
function withoutKeyword(name: string, word: string): string {
  const last = word[word.length - 1];
  const other = last.toLowerCase() === 'q' ? 'z' : 'q';
  return word.slice(0, -1) + (last === last.toLowerCase() ? other : other.toUpperCase()) + name.slice(word.length);
}

/** The ops after which a keyword's end is no longer checked: tokens of a syntactic rule, and what a `~` refuses. */
function tokensIn(body: Op): Op[] {
  const isLexical = (op: Op): boolean =>
    opsIn(op).every(
      (inner) => inner.kind !== 'skip' && !(inner.kind === 'call' && isSyntactic(inner.target.rule.name)),
    );
  return opsIn(body).flatMap((op) => {
    const token = op.kind === 'not' ? op.operand : withoutSkip(op);
    return token && isLexical(token) ? [token] : [];
  });
}

/** The words that a token can consume, each with the rules that lead to it, the innermost first. */
function wordsIn(token: Op, owner: Procedure): Map<string, readonly Rule[]> {
  const words = new Map<string, readonly Rule[]>();
  const visited = new Set<Procedure>();
  const visit = (op: Op, rules: readonly Rule[]): void => {
    const isText = op.kind === 'literal' || op.kind === 'caseless';
    if (isText && WORD.test(op.text) && !words.has(op.text)) words.set(op.text, rules);
    if (isLookahead(op) || withoutSkip(op)) return;
    if (op.kind === 'call' && !visited.has(op.target)) {
      visited.add(op.target);
      visit(op.target.body, [op.target.rule, ...rules]);
    }
    for (const inner of operandsOf(op)) visit(inner, rules);
  };
  visit(token, [owner.rule]);
  return words;
}

function firstOccurrenceOf(word: string, rules: readonly Rule[]): { rule: Rule; terminal: Expression } | undefined {
  const occurrencesIn = (expression: Expression, rule: Rule): { rule: Rule; terminal: Expression }[] => {
    if (expression.kind === 'terminal') return expression.text === word ? [{ rule, terminal: expression }] : [];
    const owner = expression.kind === 'inherited' ? expression.rule : rule;
    return subexpressionsOf(expression).flatMap((inner) => occurrencesIn(inner, owner));
  };
  return rules.flatMap((rule) => occurrencesIn(rule.body, rule))[0];
}
