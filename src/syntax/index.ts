// Turns text into an AST, as the Swift compiler's lib/Parse does. The syntax is in grammar/; this folder has the actions
// that build nodes, the messages for syntax errors, and ways to walk and print trees.
// Any text gives a tree. Actions have no side effects and never parse, so they run unchanged on ohm-js.
// Nothing exported here loads ohm-js. `loadGrammar` and `interpreted` are in ./load-grammar.js.
export type * from './ast/index.js';
export { swiftGrammar } from './grammars/built-in.js';
export { grammarFromModel, matcherCodeOf } from './grammars/from-model.js';
export type { LoadedGrammar } from './grammars/loaded-grammar.js';
export { type ParseOptions, type ParseResult, parse } from './parse.js';
export { printSExpression, type SExpressionOptions, sExpressionChunks } from './print/s-expression.js';
export { printSource, type Replacer } from './print/source.js';
export { type RegexCapture, regexCaptures } from './regex/index.js';
export { stringValue } from './string-value.js';
export { childrenOf, forEachChild, walk } from './walk.js';
