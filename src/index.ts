export type { DiagnosticCode } from './source/catalogue/index.js';
export type { Diagnostic, FixIt, Location, Note, Severity, TextEdit } from './source/diagnostic.js';
export { type Position, type Range, SourceText } from './source/source-text.js';
