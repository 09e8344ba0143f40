import { withRuleOf } from '../../engine/changes/index.js';
import { type Grammar, isStackOverflow } from '../../engine/index.js';
import {
  type Application,
  FAILED,
  Interpreter,
  InterpreterProgram,
  type Observer,
} from '../../engine/interpreter/index.js';

/** Tells which of several edited rules makes two grammars treat a text differently, by trying one edit at a time. */
export class Blamer {
  private readonly oldProgram: InterpreterProgram;
  private readonly newProgram: InterpreterProgram;
  private readonly editedRules: ReadonlySet<string>;
  private readonly hybrids = new Map<string, InterpreterProgram | undefined>();

  constructor(oldGrammar: Grammar, newGrammar: Grammar, editedRules: readonly string[]) {
    this.oldProgram = new InterpreterProgram(oldGrammar);
    this.newProgram = new InterpreterProgram(newGrammar);
    this.editedRules = new Set(editedRules);
  }

  /** An edit that alone changes the old parse; or else one without which the new grammar would keep that parse. */
  ruleResponsible(text: string, startRule: string | undefined): string | undefined {
    const tried = new Set<string>();
    const observer: Observer = {
      applied: ({ rule }) => {
        if (this.editedRules.has(rule.name)) tried.add(rule.name);
      },
    };
    try {
      const oldKey = parseKeyOf(this.oldProgram, text, startRule, observer);
      const newKey = parseKeyOf(this.newProgram, text, startRule, observer);
      const candidates = [...tried];
      if (candidates.length <= 1) return candidates.at(0);
      const withOnly = (rule: string): string | undefined => this.parseKeyWith('new', rule, text, startRule);
      const without = (rule: string): string | undefined => this.parseKeyWith('old', rule, text, startRule);
      return (
        candidates.find((rule) => newKey !== oldKey && withOnly(rule) === newKey) ??
        candidates.find((rule) => without(rule) === oldKey) ??
        candidates.find((rule) => withOnly(rule) !== oldKey)
      );
    } catch (error) {
      if (isStackOverflow(error)) return undefined;
      throw error;
    }
  }

  /** The parse by one grammar, with the other grammar's version of a single rule. */
  private parseKeyWith(
    version: 'old' | 'new',
    rule: string,
    text: string,
    startRule: string | undefined,
  ): string | undefined {
    const key = `${version} ${rule}`;
    const [donor, base] = version === 'old' ? [this.oldProgram, this.newProgram] : [this.newProgram, this.oldProgram];
    if (!this.hybrids.has(key)) {
      const grammar = withRuleOf(donor.grammar, rule, base.grammar);
      this.hybrids.set(key, grammar && new InterpreterProgram(grammar));
    }
    const hybrid = this.hybrids.get(key);
    return hybrid && parseKeyOf(hybrid, text, startRule);
  }
}

/** The rules that matched and where, as a string to compare. Empty if the text is rejected. */
function parseKeyOf(
  program: InterpreterProgram,
  text: string,
  startRule: string | undefined,
  observer?: Observer,
): string {
  const run = new Interpreter(program, program.prepare(text).text, observer);
  if (run.match(program.wholeText(startRule ?? program.startRule), 0) === FAILED) return '';
  const applications: Application[] = [...run.trail];
  for (const { children } of applications) for (const child of children) applications.push(child);
  return applications.map(({ procedure, start, end }) => `${procedure.rule.name} ${start} ${end}`).join();
}
