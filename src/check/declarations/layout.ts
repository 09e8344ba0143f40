import { noteAt } from '../../diagnostics/reporter.js';
import { hasModifier, type NominalDecl } from '../../lookup/declarations.js';
import { selfTypeOf, substitutionOf } from '../../types/generics/requirements.js';
import { typeKey } from '../../types/identity.js';
import { wrappedType } from '../../types/known.js';
import { printType } from '../../types/print.js';
import { childrenOf, substitute } from '../../types/transform.js';
import type { Type } from '../../types/type.js';
import { type DeclarationContext, offerInsertion, reportAtDecl } from './context.js';
import { isInLibrary, modifierOffset } from './queries.js';
import { type StoredPart, storedPartsOf } from './stored-parts.js';

/** A generic type that holds an ever larger instance of itself is reported at its own declaration, not where it is used. */
const INSTANCES_PER_TYPE = 12;

/** A struct or enum cannot hold itself inline. */
export function checkFiniteSize(context: DeclarationContext, nominal: NominalDecl): void {
  const part = inlineParts(context, nominal).find(({ type }) => holds(context, type, nominal));
  if (!part) return;
  const name = printType(selfTypeOf(nominal));
  if (nominal.flavor === 'struct') {
    reportAtDecl(context, part.decl, 'infinite-struct', name, part.decl.name);
    return;
  }
  const diagnostic = reportAtDecl(context, nominal, 'infinite-enum', name);
  diagnostic.notes.push(noteAt(part.decl, `the case '${part.decl.name}' leads back to it`));
  offerInsertion(diagnostic, modifierOffset(nominal), 'indirect');
}

function inlineParts({ incomplete, types }: DeclarationContext, nominal: NominalDecl): StoredPart[] {
  const isValueType = nominal.flavor === 'struct' || nominal.flavor === 'enum';
  const mayHoldOwnTypes = !isInLibrary(nominal) || (nominal.flavor === 'enum' && nominal.genericParameters.length > 0);
  if (!isValueType || !mayHoldOwnTypes || hasModifier(nominal, 'indirect')) return [];
  return storedPartsOf(types, nominal).filter(
    ({ decl }) => !hasModifier(decl, 'indirect') && !incomplete.hasOpaqueAttribute(decl),
  );
}

function holds(context: DeclarationContext, start: Type, target: NominalDecl): boolean {
  const { normalizer, signatures } = context.types;
  const environment = signatures.environmentOf(target);
  const instances = new Map<NominalDecl, Set<string>>();
  const waiting = [start];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const type = normalizer.normalize(next, environment);
    if (type.kind === 'tuple' || wrappedType(type)) waiting.push(...childrenOf(type));
    if (type.kind !== 'nominal' || wrappedType(type)) continue;
    if (type.decl === target) return true;
    const seen = instances.get(type.decl) ?? new Set();
    const key = typeKey(type);
    if (seen.has(key) || seen.size >= INSTANCES_PER_TYPE) continue;
    instances.set(type.decl, seen.add(key));
    waiting.push(...inlineParts(context, type.decl).map((part) => substitute(part.type, substitutionOf(type))));
  }
  return false;
}
