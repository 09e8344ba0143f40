export type { DiagnosticCode } from './diagnostics/catalogue/index.js';
export { type DecodedFile, decodeSource } from './diagnostics/decoding.js';
export type { Diagnostic, FixIt, Location, Note, Severity, TextEdit } from './diagnostics/diagnostic.js';
export { type RenderOptions, renderDiagnostic } from './diagnostics/render/index.js';
export { verifyDiagnostics } from './diagnostics/verify/index.js';
export { type ExpandedFile, type ExpandOptions, type ExpandResult, expand } from './driver/expand.js';
export {
  type Annotation,
  type CheckedFile,
  type CheckedModule,
  type CheckOptions,
  type CheckResult,
  check,
  checkPackage,
  type ExpressionCount,
  type InferredVariable,
  type InputFile,
  type InputModule,
  type InterfaceReader,
} from './driver/index.js';
export type {
  AnyNode,
  Attachment,
  DeclarationInfo,
  Hole,
  MacroContext,
  MacroImplementation,
  MacroModule,
  Macros,
  Rewrite,
  Rewrites,
  Rule,
  RuleContext,
  Rules,
  Template,
} from './macros/api.js';
export {
  block,
  declaration,
  declarations,
  expression,
  pattern,
  statement,
  statements,
  template,
  typeSyntax,
} from './macros/templates/index.js';
export { type Encoding, encodeText } from './source/encoding.js';
export { type Position, type Range, SourceText } from './source/source-text.js';
export type * from './syntax/ast/index.js';
export { type DialectName, loadDialect } from './syntax/grammars/dialects.js';
export {
  childrenOf,
  type LoadedGrammar,
  type ParseOptions,
  type ParseResult,
  parse,
  printSExpression,
  printSource,
  type Replacer,
  type SExpressionOptions,
  stringValue,
  swiftGrammar,
  walk,
} from './syntax/index.js';
export {
  combineGrammars,
  GrammarError,
  interpreted,
  type LoadGrammarOptions,
  loadGrammar,
} from './syntax/load-grammar.js';
export { type CoverageOptions, measureCoverage } from './workbench/coverage/index.js';
export type { CoverageReport } from './workbench/coverage/report.js';
export { type DiagramOptions, type Diagrams, drawDiagrams } from './workbench/diagram/index.js';
export { type DiffOptions, diffGrammars } from './workbench/diff/index.js';
export type { DiffReport } from './workbench/diff/tally.js';
export { type GenerateOptions, generateSentences } from './workbench/generate/index.js';
export { type LintFinding, type LintOptions, lintGrammar } from './workbench/lint/index.js';
export type { TestResult } from './workbench/testing/result.js';
export { type CorpusOptions, type CorpusRun, runCorpusTests } from './workbench/testing/run-corpus.js';
export { type Trace, type TraceOptions, traceMatch } from './workbench/trace/index.js';
