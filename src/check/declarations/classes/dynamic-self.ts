import { isCallable, type NominalDecl, type ValueDecl } from '../../../lookup/declarations.js';
import { bindingOf, isSettable, isStored } from '../../../lookup/storage.js';
import { Contains, has, type Type } from '../../../types/type.js';
import { type DeclarationContext, reportAtDecl } from '../context.js';
import { occurrencesOf } from '../variance.js';

/** In a class `Self` may be any subclass, so a member can hand such a value out, but never take one in or store one. */
export function checkDynamicSelf(context: DeclarationContext, member: ValueDecl, nominal: NominalDecl): void {
  if (member.kind === 'variable' && !bindingOf(member)?.type) return;
  const type = context.types.declared.typeOf(member);
  if (!has(type, Contains.dynamicSelf)) return;
  const isSelf = (part: Type): boolean => part.kind === 'dynamic-self';
  const isTakenIn = occurrencesOf(type, isSelf).some((variance) => variance !== 'covariant');
  const isKept = !isCallable(member) && (isStored(member) || isSettable(member));
  if (isTakenIn || isKept) reportAtDecl(context, member, 'misplaced-dynamic-self', nominal.name);
}
