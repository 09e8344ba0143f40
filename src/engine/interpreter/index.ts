// The tracing interpreter, and the parts of the intermediate form that its users need.
// It has an entry file of its own so that an ordinary parse does not load it.
export { boundNotationOf, labelOf } from '../ir/labels.js';
export * from '../ir/ops.js';
export { type Application, FAILED, type Frame, Interpreter, matchesCharacter, type Observer } from './interpreter.js';
export { InterpreterProgram } from './program.js';
