import { type CallableDecl, hasModifier, type NominalDecl, type VariableDecl } from '../../lookup/declarations.js';
import { casesOf, storedProperties } from '../../lookup/storage.js';
import type { TypeContext } from '../../types/context.js';
import type { Type } from '../../types/type.js';

/** A stored property, or one associated value of an enum case. */
export interface StoredPart {
  readonly decl: VariableDecl | CallableDecl;
  /** For a wrapped property, the wrapper. */
  readonly type: Type;
}

export function storedPartsOf({ declared, program }: TypeContext, nominal: NominalDecl): StoredPart[] {
  if (nominal.flavor === 'enum') {
    return casesOf(nominal).flatMap((decl) =>
      declared.functionTypeOf(decl).parameters.map(({ type }) => ({ decl, type })),
    );
  }
  return storedProperties(nominal).map((decl) => {
    const [storage = decl] = program.hierarchy.implicit.wrapperVariables(`_${decl.name}`, () => [decl]);
    return { decl, type: declared.typeOf(storage) };
  });
}

/** The parts that make up a value, for comparing and coding it. What is `lazy` follows from the rest. */
export function essentialPartsOf(types: TypeContext, nominal: NominalDecl): StoredPart[] {
  return storedPartsOf(types, nominal).filter(({ decl }) => !hasModifier(decl, 'lazy'));
}
