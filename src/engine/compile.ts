import { emitProgram } from './compile/emit-program.js';
import { inlineLookaheads, simplify } from './compile/simplify.js';
import { CompilationUnit, type Purpose } from './compile/unit.js';
import type { Grammar } from './grammar.js';
import { lower } from './ir/lower.js';
import type { LoweredGrammar } from './ir/ops.js';
import type { Matcher, MatcherOptions } from './matcher.js';
import { GeneratedMatcher } from './runtime/generated-matcher.js';
import { loadProgram, type MatcherProgram } from './runtime/program.js';

function optimized(grammar: Grammar): LoweredGrammar {
  return simplify(inlineLookaheads(lower(grammar)));
}

/** The text of a `MatcherProgram`: one JavaScript expression, which refers to nothing outside itself. */
export function compileGrammar(grammar: Grammar, options: MatcherOptions = {}, purpose: Purpose = 'parse'): string {
  return emitProgram(new CompilationUnit(optimized(grammar), purpose, options.skippedRules ?? []), grammar);
}

/** `grammar` must give the program's own grammar. It is called only to explain a failure or look inside a token. */
export function createMatcher(program: MatcherProgram, grammar: () => Grammar): Matcher {
  return new GeneratedMatcher(program, (purpose) => loadProgram(compileGrammar(grammar(), {}, purpose)));
}

export function compileMatcher(grammar: Grammar, options: MatcherOptions = {}): Matcher {
  return createMatcher(loadProgram(compileGrammar(grammar, options)), () => grammar);
}
