// Nothing here loads ohm-js. Reading grammar text and the reference interpreter are in ./ohm/index.js.
export { checkActions } from './check-actions.js';
export { compileGrammar, compileMatcher, createMatcher } from './compile.js';
export { type Coverage, createCoverage } from './coverage.js';
export * from './grammar.js';
export * from './matcher.js';
export { loadProgram, type MatcherProgram } from './runtime/program.js';
export { isStackOverflow } from './runtime/stack-overflow.js';
