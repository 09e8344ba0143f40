// Types: what written types mean, generic signatures, conformances and member types.
//
// `TypeContext` holds the services for one program. None solves expressions; `inferVariable` leaves that to `infer/`.
//
// - Types are immutable, except for the binding of a type variable.
// - Resolving a type needs no generic signature. The result is not canonical until `TypeNormalizer` has normalized it.
// - An unknown type fits everything, so one mistake gives one error.
//
// In the Swift compiler this is `lib/AST/Type.cpp`, `GenericSignature.cpp`, `ConformanceLookup.cpp` and
// `lib/Sema/TypeCheckType.cpp`.

import type { Reporter } from '../diagnostics/reporter.js';
import type { VariableDecl } from '../lookup/declarations.js';
import type { Program } from '../lookup/program.js';
import type { Scope } from '../lookup/scope.js';
import { Conformances } from './conformance/lookup.js';
import { TypeWitnesses } from './conformance/type-witnesses.js';
import { DeclaredTypes } from './declared-types.js';
import { Signatures } from './generics/signatures.js';
import { KnownTypes } from './known.js';
import { Members } from './members.js';
import { TypeNormalizer } from './normalizer.js';
import { TypeResolver } from './resolver.js';
import type { Type, UnresolvedType } from './type.js';
import { unresolvedType } from './type.js';

/** The services that answer questions about types. They call each other on demand, and each keeps its own results. */
export class TypeContext {
  readonly known: KnownTypes;
  /** The type of whatever may come from the modules that we cannot see, or from a macro that is not expanded. */
  readonly unresolved: UnresolvedType;
  readonly resolver = new TypeResolver(this);
  readonly signatures = new Signatures(this);
  readonly declared = new DeclaredTypes(this);
  readonly conformances = new Conformances(this);
  readonly witnesses = new TypeWitnesses(this);
  readonly normalizer = new TypeNormalizer(this);
  readonly members = new Members(this);

  constructor(
    readonly program: Program,

    /** The type of a variable that only checking its initial value can tell. */
    readonly inferVariable: (variable: VariableDecl) => Type,
  ) {
    this.known = new KnownTypes(program);
    const imported = program.unresolved.imports.map(({ module }) => module.name);
    this.unresolved = unresolvedType([...new Set([...imported, ...program.macros.declaringModules])]);
  }

  /** Takes the errors in what is written at a scope: each body has its own, and the declarations share one. */
  reporterAt({ bindings }: Scope): Reporter {
    return this.resolver.tableOf(bindings).reporter;
  }
}
