import type { Range, SourceText } from '../source/source-text.js';
import type { DiagnosticCode, MessageArguments } from './catalogue/index.js';
import { createDiagnostic, createNote, type Diagnostic, type Note } from './diagnostic.js';

/** Anything that belongs to a file, such as a scope. */
export interface InFile {
  readonly file: { readonly source: SourceText };
}

/** Collects diagnostics. Checking is on demand, so the same fault may be met twice; it is kept once. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  private readonly seen = new Set<string>();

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

  /** Takes back what a later pass has found to follow from another fault. */
  withdraw(isConsequence: (diagnostic: Diagnostic) => boolean): void {
    const kept = this.diagnostics.filter((diagnostic) => !isConsequence(diagnostic));
    this.diagnostics.length = 0;
    for (const diagnostic of kept) this.diagnostics.push(diagnostic);
  }
}

export function noteAt(decl: { readonly scope: InFile; readonly at: Range }, message: string): Note {
  return createNote(decl.scope.file.source, decl.at, message);
}
