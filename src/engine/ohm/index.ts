// The part of the engine that loads ohm-js. Keep it off the path of an ordinary parse.
export { createInterpreter } from './interpreter.js';
export { type GrammarFile, readGrammars } from './read.js';
