export type { DiagnosticCode } from './source/catalogue/index.js';
export type { Diagnostic, FixIt, Location, Note, Severity, TextEdit } from './source/diagnostic.js';
export { type DecodedFile, decodeSource, type Encoding, encodeText } from './source/encoding.js';
export { type RenderOptions, renderDiagnostic } from './source/render/index.js';
export { type Position, type Range, SourceText } from './source/source-text.js';
export { verifyDiagnostics } from './source/verify/index.js';
