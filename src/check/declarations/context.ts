import type { DiagnosticCode, MessageArguments } from '../../diagnostics/catalogue/index.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { correction, insertion, replacement } from '../../diagnostics/fix-its.js';
import type { Decl, ExtensionDecl } from '../../lookup/declarations.js';
import type { Range } from '../../source/source-text.js';
import type { RuleContext } from '../context.js';
import type { IncompleteDeclarations } from './incomplete.js';

export type Declared = Decl | ExtensionDecl;

export interface DeclarationContext extends RuleContext {
  readonly incomplete: IncompleteDeclarations;
}

/** Reports at a declaration's name. */
export function reportAtDecl<Code extends DiagnosticCode>(
  { reporter }: Pick<DeclarationContext, 'reporter'>,
  decl: Declared,
  code: Code,
  ...values: MessageArguments<Code>
): Diagnostic {
  return reporter.report(decl.scope, decl.at, code, ...values);
}

export function offerInsertion(diagnostic: Diagnostic, offset: number, word: string): void {
  diagnostic.fixIts.push(correction(`insert '${word}'`, insertion(offset, `${word} `)));
}

export function offerReplacement(diagnostic: Diagnostic, range: Range, text: string): void {
  diagnostic.fixIts.push(correction(`write '${text}'`, replacement(range, text)));
}
