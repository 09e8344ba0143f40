import type { Actions, Failure, Match, Matcher, MatchResult } from '../matcher.js';
import { type ActionTable, actionTableOf, Evaluation } from './evaluation.js';
import { Node } from './node.js';
import { END_OF_INPUT, type MatcherProgram, Runner } from './program.js';
import { skippedRangesOf } from './skipped.js';
import { Tree } from './tree.js';

export class GeneratedMatcher implements Matcher {
  private readonly runner: Runner;
  private explainer: Runner | undefined;
  private readonly actionTables = new WeakMap<object, ActionTable>();

  constructor(
    program: MatcherProgram,
    private readonly explainingProgram: () => MatcherProgram,
  ) {
    this.runner = new Runner(program, true);
  }

  hasRule(name: string): boolean {
    return this.runner.hasRule(name);
  }

  match(text: string, startRule?: string): MatchResult {
    const attempt = this.runner.run(text, startRule);
    if (attempt.status === 'too-deep') return attempt;
    if (attempt.end === text.length) return this.matchOf(new Tree(this.runner, attempt.state, attempt.result));
    this.runner.release(attempt.state);
    return { status: 'failed', rightmostFailure: () => this.explain(text, startRule) };
  }

  private matchOf(tree: Tree): Match {
    return {
      status: 'matched',
      root: new Node(new Evaluation(tree, []), tree.root),
      evaluate: <Value>(actions: Actions<Value>) => {
        const evaluation = new Evaluation(tree, this.tableFor(actions as Actions));
        return new Node(evaluation, tree.root).ast<Value>();
      },
      skipped: () => skippedRangesOf(tree),
      release: () => this.runner.release(tree.state),
    };
  }

  private tableFor(actions: Actions): ActionTable {
    let table = this.actionTables.get(actions);
    if (!table) {
      table = actionTableOf(actions, this.runner.instance.ruleNames);
      this.actionTables.set(actions, table);
    }
    return table;
  }

  private explain(text: string, startRule: string | undefined): Failure {
    this.explainer ??= new Runner(this.explainingProgram(), false);
    const attempt = this.explainer.run(text, startRule);
    if (attempt.status === 'too-deep') return { position: attempt.position, expected: [] };
    const { state, end } = attempt;
    const { expectations } = this.explainer.instance;
    if (end >= 0) state.expect(end, END_OF_INPUT);
    this.explainer.release(state);
    return { position: state.failurePosition, expected: [...state.expected].map((id) => expectations[id]) };
  }
}
