import type { Range, SourceText } from '../source/source-text.js';
import type { DiagnosticCode, MessageArguments } from './catalogue/index.js';
import { createDiagnostic, createNote, type Diagnostic, type Note } from './diagnostic.js';

/** Anything that belongs to a file, such as a scope. */
export interface InFile {
  readonly file: { readonly source: SourceText };
}

/** Collects diagnostics. Checking is on demand, so the same error may be met twice; it is kept once. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  /** Each search for a "did you mean" goes through all names in scope, which would make text full of errors quadratic. */
  suggestionsLeft = 200;
  private readonly seen = new Set<string>();

  constructor(diagnostics: readonly Diagnostic[] = []) {
    this.addAll(diagnostics);
  }

  /** `scope` says which file the range is in. Returns the diagnostic, for adding notes. */
  report<Code extends DiagnosticCode>(
    scope: InFile,
    range: Range,
    code: Code,
    ...values: MessageArguments<Code>
  ): Diagnostic {
    const diagnostic = createDiagnostic(scope.file.source, range, code, ...values);
    this.add(diagnostic);
    return diagnostic;
  }

  add(diagnostic: Diagnostic): void {
    const key = `${diagnostic.start} ${diagnostic.code} ${diagnostic.file} ${diagnostic.message}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    this.diagnostics.push(diagnostic);
  }

  addAll(diagnostics: readonly Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.add(diagnostic);
  }

  get hasErrors(): boolean {
    return this.diagnostics.some(({ severity }) => severity === 'error');
  }

  /** Whether one more search for a suggestion is allowed. */
  spendSuggestion(): boolean {
    return this.suggestionsLeft-- > 0;
  }
}

export function noteAt(decl: { readonly scope: InFile; readonly at: Range }, message: string): Note {
  return createNote(decl.scope.file.source, decl.at, message);
}
