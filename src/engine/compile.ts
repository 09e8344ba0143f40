import { emitProgram } from './compile/emit-program.js';
import { simplify } from './compile/simplify.js';
import { CompilationUnit } from './compile/unit.js';
import type { Grammar } from './grammar.js';
import { lower } from './ir/lower.js';
import type { Matcher, MatcherOptions } from './matcher.js';
import { GeneratedMatcher } from './runtime/generated-matcher.js';
import { loadProgram, type MatcherProgram } from './runtime/program.js';

/** The text of a `MatcherProgram`: one JavaScript expression, which refers to nothing outside itself. */
export function compileGrammar(grammar: Grammar, options: MatcherOptions = {}): string {
  return emitProgram(new CompilationUnit(simplify(lower(grammar)), 'parse', options.skippedRules ?? []), grammar);
}

/** `grammar` must give the program's own grammar. It is called only to explain a failure or look inside a token. */
export function createMatcher(program: MatcherProgram, grammar: () => Grammar): Matcher {
  return new GeneratedMatcher(program, (purpose) => {
    const model = grammar();
    return loadProgram(emitProgram(new CompilationUnit(simplify(lower(model)), purpose, []), model));
  });
}

export function compileMatcher(grammar: Grammar, options: MatcherOptions = {}): Matcher {
  return createMatcher(loadProgram(compileGrammar(grammar, options)), () => grammar);
}
