import type { Actions, Expectation, Explanation, Match, Matcher, MatchResult } from '../matcher.js';
import { type ActionTable, actionTableOf, Evaluation } from './evaluation.js';
import { rootOf } from './node.js';
import { END_OF_INPUT, type MatcherProgram, Runner } from './program.js';
import { skippedRangesOf } from './skipped.js';
import { Tree } from './tree.js';

/** Generates the programs that most runs never need. */
export type ProgramSource = (purpose: 'explain' | 'expand') => MatcherProgram;

export class GeneratedMatcher implements Matcher {
  private readonly parser: Runner;
  private explainer: Runner | undefined;
  private tokenBuilder: Runner | undefined;
  private readonly actionTables = new WeakMap<object, ActionTable>();

  constructor(
    program: MatcherProgram,
    private readonly generate: ProgramSource,
  ) {
    this.parser = new Runner(program);
  }

  private readonly expander = (): Runner => {
    this.tokenBuilder ??= new Runner(this.generate('expand'));
    return this.tokenBuilder;
  };

  hasRule(name: string): boolean {
    return this.parser.hasRule(name);
  }

  match(text: string, startRule?: string): MatchResult {
    const runner = this.parser.canStartFrom(startRule) ? this.parser : this.expander();
    const attempt = runner.run(text, startRule);
    if (attempt.status === 'too-deep') return attempt;
    const { state, result, end } = attempt;
    if (end === state.text.length) return this.matchOf(new Tree(runner, state, result, this.expander));
    state.release();
    return {
      status: 'failed',
      rightmostFailure: () => {
        const { position, expected } = this.failureOf(text, startRule, 0).explanation;
        return { position, expected };
      },
      explain: () => this.explain(text, startRule),
    };
  }

  private matchOf(tree: Tree): Match {
    return {
      status: 'matched',
      root: rootOf(new Evaluation(tree, [])),
      evaluate: <Value>(actions: Actions<Value>) =>
        rootOf(new Evaluation(tree, this.tableFor(actions as Actions))).ast<Value>(),
      skipped: () => skippedRangesOf(tree),
      release: () => tree.release(),
    };
  }

  private tableFor(actions: Actions): ActionTable {
    let table = this.actionTables.get(actions);
    if (!table) {
      table = actionTableOf(actions, this.parser.instance.ruleNames);
      this.actionTables.set(actions, table);
    }
    return table;
  }

  /** Finds how far any attempt came, and then lets descriptions speak only for the rules that start there. */
  private explain(text: string, startRule: string | undefined): Explanation {
    const described = this.failureOf(text, startRule, 0);
    const { reach } = this.failureOf(text, startRule, Number.POSITIVE_INFINITY);
    if (reach <= described.reach) return described.explanation;
    const { explanation } = this.failureOf(text, startRule, reach);
    const isRefusal = ({ kind, text }: Expectation): boolean => kind !== 'string' && text.startsWith('not ');
    return explanation.expected.every(isRefusal) ? described.explanation : explanation;
  }

  private failureOf(
    text: string,
    startRule: string | undefined,
    describedFrom: number,
  ): { explanation: Explanation; reach: number } {
    this.explainer ??= new Runner(this.generate('explain'));
    const attempt = this.explainer.run(text, startRule, describedFrom);
    if (attempt.status === 'too-deep') {
      return { explanation: { position: attempt.position, expected: [], failedRules: [] }, reach: 0 };
    }
    const { state, end } = attempt;
    const { expectations, ruleNames } = this.explainer.instance;
    if (end >= 0) state.expect(end, END_OF_INPUT);
    state.release();
    // Of several attempts at one thing, the last decides its place in the list.
    const expectedIn = (ids: readonly number[]): Expectation[] =>
      [...new Set(ids.toReversed())].reverse().map((id) => expectations[id]);
    const failedRules = state.failedProcedures.map(({ procedure, start, from, to }) => ({
      rule: ruleNames[procedure],
      start: state.originalOffset(start),
      from,
      to,
      get expected() {
        return expectedIn(state.attempts.slice(from, to));
      },
    }));
    const reach = state.failurePosition;
    return {
      explanation: { position: state.originalOffset(reach), expected: expectedIn(state.attempts), failedRules },
      reach,
    };
  }
}
