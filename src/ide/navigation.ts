import type { Location } from '../diagnostics/diagnostic.js';
import { type Decl, fullName, isTypeDecl } from '../lookup/declarations.js';
import type { Range } from '../source/source-text.js';
import { printType } from '../types/print.js';
import { Contains, has, type Type } from '../types/type.js';
import { Analysis, type Project } from './analysis.js';
import { documentationOf, headerOf } from './descriptions.js';
import { symbolAt } from './symbol.js';

export interface Hover {
  readonly range: Range;
  /** Swift text: a declaration, or the type of a value that has none. */
  readonly signature: string;
  /** What the type of a generic function comes to at this use. */
  readonly specialization: string | null;
  readonly documentation: string | null;
}

export function hover(project: Project, offset: number): Hover | null {
  const analysis = new Analysis(project);
  const subject = symbolAt(analysis, offset);
  if (!subject) return null;
  const { range, type, decls } = subject;
  const [decl] = decls;
  if (!decl) return type && { range, signature: printType(type), specialization: null, documentation: null };
  const isGeneric = !isTypeDecl(decl) && decl.kind !== 'variable' && has(analysis.typeOf(decl), Contains.dependent);
  return {
    range,
    signature: signatureOf(analysis, decl, type),
    specialization: type && isGeneric ? printType(type) : null,
    documentation: documentationOf(decl),
  };
}

function signatureOf(analysis: Analysis, decl: Decl, typeAtUse: Type | null): string {
  if (isTypeDecl(decl)) return headerOf(decl) ?? decl.name;
  const { normalizer, signatures } = analysis.types;
  const type = printType(
    typeAtUse ?? normalizer.normalize(analysis.typeOf(decl), signatures.environmentAt(decl.scope)),
  );
  if (decl.kind === 'variable') return `${decl.isVar ? 'var' : 'let'} ${decl.name}: ${type}`;
  return headerOf(decl) ?? `${fullName(decl)}: ${type}`;
}

/** Where the name at the offset is declared. A library's declarations have no place. */
export function definitions(project: Project, offset: number): Location[] {
  const analysis = new Analysis(project);
  return symbolAt(analysis, offset)?.decls.flatMap((decl) => analysis.locationOf(decl) ?? []) ?? [];
}
