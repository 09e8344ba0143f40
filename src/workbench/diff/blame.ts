import { type Grammar, isStackOverflow } from '../../engine/index.js';
import type { Range } from '../../source/source-text.js';
import { Program } from '../interpreter/program.js';
import { FAILED, Run } from '../interpreter/run.js';
import type { Instance } from '../interpreter/terms.js';

/** An edited rule that one of the grammars tried. */
interface Suspect {
  readonly instance: Instance;
  readonly start: number;
  /** The farther of the two grammars' ends. */
  readonly end: number;
  /** Whether the other grammar's version of the rule stops elsewhere. */
  readonly disagrees: boolean;
}

/** Tells which of several edited rules makes two grammars treat a text differently. */
export class Blamer {
  private readonly programs: readonly [Program, Program];
  private readonly edited: readonly Map<string, Instance>[];

  constructor(oldGrammar: Grammar, newGrammar: Grammar, editedRules: readonly string[]) {
    this.programs = [new Program(oldGrammar), new Program(newGrammar)];
    this.edited = this.programs.map(({ instances }) => {
      const own = instances.filter(({ rule }) => editedRules.includes(rule.name));
      return new Map(own.map((instance) => [instance.label, instance]));
    });
  }

  /** The innermost edited rule that stops at different places in the two grammars, nearest to `site`. */
  ruleResponsible(text: string, startRule: string, site: Range): string | undefined {
    try {
      const suspects = [...this.suspectsOf(1, text, startRule), ...this.suspectsOf(0, text, startRule)];
      const distance = ({ start, end }: Suspect): number =>
        gapBetween(text, end, site.start) + gapBetween(text, site.end, start);
      // The sort is stable, and a rule is listed before the rules that applied it.
      const [culprit] = suspects
        .filter((suspect) => suspect.disagrees || suspect.end !== FAILED)
        .sort((a, b) => Number(b.disagrees) - Number(a.disagrees) || distance(a) - distance(b));
      return culprit?.instance.rule.name;
    } catch (error) {
      if (isStackOverflow(error)) return undefined;
      throw error;
    }
  }

  private suspectsOf(side: 0 | 1, text: string, startRule: string): Suspect[] {
    const tried = new Map<string, { instance: Instance; other: Instance; start: number }>();
    const applied = (instance: Instance, start: number): void => {
      const other = this.edited[1 - side].get(instance.label);
      if (!other) return;
      const key = `${instance.index} ${start}`;
      tried.delete(key);
      tried.set(key, { instance, other, start });
    };
    const [program, otherProgram] = [this.programs[side], this.programs[1 - side]];
    new Run(program, text, { applied }).match(program.wholeText(startRule), 0);

    return Array.from(tried.values(), ({ instance, other, start }) => {
      // Each is matched afresh, because in left recursion a rule's result depends on what was matched before it.
      const end = new Run(program, text).match({ kind: 'call', instance }, start);
      const otherEnd = new Run(otherProgram, text).match({ kind: 'call', instance: other }, start);
      return { instance, start, end: Math.max(end, otherEnd), disagrees: end !== otherEnd };
    });
  }
}

/** The amount of text between two offsets, not counting white space. */
function gapBetween(text: string, from: number, to: number): number {
  return from >= to ? 0 : text.slice(from, to).trim().length;
}
