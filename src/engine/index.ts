// Turns any Ohm grammar into a matcher, and knows no Swift. A grammar is lowered to one intermediate form (ir/), from
// which compile/ generates JavaScript and on which interpreter/ traces a match. Both must agree with ohm-js.
// Nothing exported here loads ohm-js: reading grammar text and the reference matcher are in ./ohm/index.js.
// The Swift compiler has no counterpart, because its lexer and parser are written by hand.
export { checkActions } from './check-actions.js';
export { compileGrammar, compileMatcher, createMatcher } from './compile.js';
export { type Coverage, createCoverage } from './coverage.js';
export * from './grammar.js';
export * from './matcher.js';
export { loadProgram, type MatcherProgram } from './runtime/program.js';
export { isStackOverflow } from './runtime/stack-overflow.js';
