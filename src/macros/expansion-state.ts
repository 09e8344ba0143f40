import type { DiagnosticCode, MessageArguments } from '../diagnostics/catalogue/index.js';
import { createDiagnostic, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { Range, SourceText } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import { type LoadedGrammar, swiftGrammar } from '../syntax/index.js';
import { type Fragment, NOWHERE, workingCopy } from './provenance.js';

/** The state of expanding one file, which all the macros that run on it share. */
export class FileExpansionState {
  readonly fragment: Fragment;
  readonly diagnostics: Diagnostic[] = [];
  readonly failuresOfUses = new Set<Diagnostic>();
  /** Holds the root, so that a rewrite can replace that like any other node. */
  readonly holder: Ast.GenericNode;
  /** Whether code that might have declared something is missing because a macro failed. */
  mayLackDeclarations = false;

  constructor(
    readonly source: SourceText,
    readonly parsed: Ast.SourceFile,
    readonly syntaxErrors: readonly Diagnostic[],
    readonly grammar: LoadedGrammar,
    halfExpanded?: { readonly fragment: Fragment; readonly holder: Ast.GenericNode },
  ) {
    this.fragment = halfExpanded?.fragment ?? {
      text: source.text,
      isPlainSwift: grammar === swiftGrammar,
      file: source,
    };
    this.holder = halfExpanded?.holder ?? { kind: 'File', ...NOWHERE, children: [workingCopy(parsed, this.fragment)] };
  }

  /** A state that goes on from another tree of the same file. */
  withTree(holder: Ast.GenericNode): FileExpansionState {
    const { source, parsed, syntaxErrors, grammar, fragment } = this;
    return new FileExpansionState(source, parsed, syntaxErrors, grammar, { fragment, holder });
  }

  get root(): Ast.SourceFile {
    return this.holder.children[0] as Ast.SourceFile;
  }

  report<Code extends DiagnosticCode>(at: Range, code: Code, ...values: MessageArguments<Code>): void {
    this.diagnostics.push(createDiagnostic(this.source, at, code, ...values));
  }
}
