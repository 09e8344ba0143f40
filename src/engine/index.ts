// Nothing here loads ohm-js. Reading grammar text and the reference interpreter are in ./ohm/index.js.
export { checkActions } from './check-actions.js';
export * from './grammar.js';
export * from './matcher.js';
export { isStackOverflow } from './runtime/stack-overflow.js';
