import type { Actions, Failure, Match, Matcher, MatchResult } from '../matcher.js';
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
    if (end === text.length) return this.matchOf(new Tree(runner, state, result, this.expander));
    state.release();
    return { status: 'failed', rightmostFailure: () => this.explain(text, startRule) };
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

  private explain(text: string, startRule: string | undefined): Failure {
    this.explainer ??= new Runner(this.generate('explain'));
    const attempt = this.explainer.run(text, startRule);
    if (attempt.status === 'too-deep') return { position: attempt.position, expected: [] };
    const { state, end } = attempt;
    const { expectations } = this.explainer.instance;
    if (end >= 0) state.expect(end, END_OF_INPUT);
    state.release();
    return { position: state.failurePosition, expected: [...state.expected].map((id) => expectations[id]) };
  }
}
