import { emitProgram } from './compile/emit-program.js';
import { extractAlternatives, simplify } from './compile/simplify.js';
import { CompilationUnit } from './compile/unit.js';
import type { Expression, Grammar } from './grammar.js';
import { lower } from './ir/lower.js';
import type { Procedure } from './ir/ops.js';
import type { MatchResult } from './matcher.js';
import { FIRST_RULE_KIND, procedureOf } from './runtime/layout.js';
import { loadProgram, Runner } from './runtime/program.js';
import { Tree } from './runtime/tree.js';

/**
 * What a growing set of texts has used of a grammar. A rule or alternative is used if it is in the tree of a text that
 * matched. Negative lookahead and skipped spaces leave no tree, so there it is enough to have matched.
 */
export interface Coverage {
  readonly rules: ReadonlySet<string>;
  /** Members of the `alternatives` of the grammar's choices, by identity. */
  readonly alternatives: ReadonlySet<Expression>;
  /** Matches a text, and adds what it used if it matched. */
  add(text: string, startRule?: string): MatchResult['status'];
}

function proceduresIn(tree: Tree): Set<number> {
  const procedures = new Set<number>();
  // A lookahead shares its node with what follows, so a node can be reached in many ways.
  const visited = new Uint8Array(tree.state.top);
  const pending = [tree.root];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    if (node < 0 || visited[node]) continue;
    visited[node] = 1;
    const kind = tree.kindOf(node);
    if (kind >= FIRST_RULE_KIND) procedures.add(procedureOf(kind));
    tree.forEachChild(node, (child) => pending.push(tree.seen(child)));
  }
  return procedures;
}

export function createCoverage(grammar: Grammar): Coverage {
  const lowered = simplify(extractAlternatives(lower(grammar, { separatesChoices: true })));
  const runner = new Runner(loadProgram(emitProgram(new CompilationUnit(lowered, 'cover', []), grammar)));
  const rules = new Set<string>();
  const alternatives = new Set<Expression>();

  function use({ rule, alternative }: Procedure): void {
    if (alternative) alternatives.add(alternative);
    else rules.add(rule.name);
  }

  function add(text: string, startRule?: string): MatchResult['status'] {
    const attempt = runner.run(text, startRule);
    if (attempt.status === 'too-deep') return attempt.status;
    const { state, result, end } = attempt;
    const isMatched = end === state.text.length;
    if (isMatched) {
      for (const id of [...proceduresIn(new Tree(runner, state, result, () => runner)), ...state.hits])
        use(lowered.procedures[id]);
    }
    state.release();
    return isMatched ? 'matched' : 'failed';
  }

  return { rules, alternatives, add };
}
