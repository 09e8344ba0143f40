import type { Reporter } from '../diagnostics/reporter.js';
import type { VariableDecl } from '../lookup/declarations.js';
import type { Program } from '../lookup/program.js';
import { Conformances } from './conformance/lookup.js';
import { TypeWitnesses } from './conformance/type-witnesses.js';
import { DeclaredTypes } from './declared-types.js';
import { Signatures } from './generics/signatures.js';
import { KnownTypes } from './known.js';
import { Members } from './members.js';
import { TypeNormalizer } from './normalizer.js';
import { TypeResolver } from './resolver.js';
import type { Type } from './type.js';

/** The services that answer questions about types. They call each other on demand, and each keeps its own results. */
export class TypeContext {
  readonly known: KnownTypes;
  readonly resolver = new TypeResolver(this);
  readonly signatures = new Signatures(this);
  readonly declared = new DeclaredTypes(this);
  readonly conformances = new Conformances(this);
  readonly witnesses = new TypeWitnesses(this);
  readonly normalizer = new TypeNormalizer(this);
  readonly members = new Members(this);

  constructor(
    readonly program: Program,
    readonly reporter: Reporter,
    /** The type of a variable that only checking its initial value can tell. */
    readonly inferVariable: (variable: VariableDecl) => Type,
  ) {
    this.known = new KnownTypes(program);
  }
}
