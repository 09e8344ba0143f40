import { type Decl, isProtocol, isTypeDecl, type NominalDecl, nominalOf } from '../../../lookup/declarations.js';
import { selfTypeOf } from '../../../types/generics/requirements.js';
import { isKnown } from '../../../types/known.js';
import { printType } from '../../../types/print.js';
import { childrenOf, substitute } from '../../../types/transform.js';
import { type ExistentialType, rootOf, type Type } from '../../../types/type.js';
import type { RuleContext } from '../../context.js';
import type { TypingContext } from '../typed-node.js';
import { receiverOf, type TypedNode } from '../typed-node.js';

type Variance = 'out' | 'in' | 'both';

const OPPOSITE: Record<Variance, Variance> = { out: 'in', in: 'out', both: 'both' };

/**
 * A member of `any P` may give out `Self` or an associated type, which is then erased too. It may not take one in,
 * as no caller can know which type that is.
 */
export function checkExistentialMember(context: TypingContext, typed: TypedNode): void {
  const { node, reference, scope } = typed;
  const base = reference?.base;
  const instance = base?.kind === 'metatype' && base.isExistential ? base.instance : base;
  if (!reference || !base || instance?.kind !== 'existential' || instance.superclass || !receiverOf(typed)) return;
  const { members, signatures } = context.types;
  const { decl } = reference;
  if (isUsable(context, decl, instance)) return;
  // The solver knows nothing of this rule, so it may have passed over an overload that can be used.
  const overloads = members.lookUp(instance, decl.name, signatures.environmentAt(scope));
  if (overloads.some((other) => isUsable(context, other, instance))) return;
  context.reject(typed, node, 'member-needs-concrete-type', decl.name, printType(base));
}

function isUsable(context: RuleContext, member: Decl, existential: ExistentialType): boolean {
  const owner = nominalOf(member.owner);
  if (isTypeDecl(member) || !owner || !isProtocol(owner)) return true;
  const [self] = owner.genericParameters;
  const takesInHiddenType = (type: Type, variance: Variance): boolean => {
    const root = rootOf(type);
    if (root.kind === 'parameter')
      return root.decl === self && variance !== 'out' && !isFixedByExistential(context, type, owner, existential);
    return childrenOf(type).some((child, index) => takesInHiddenType(child, varianceOf(type, index, variance)));
  };
  const { declared, normalizer, signatures } = context.types;
  const environment = signatures.environmentOf(member.kind === 'variable' ? member.owner : member);
  return !takesInHiddenType(normalizer.normalize(declared.typeOf(member), environment), 'out');
}

/** How the child at `index` varies, in a type that stands where values go the way of `outer`. */
function varianceOf(type: Type, index: number, outer: Variance): Variance {
  if (type.kind === 'function') {
    const parameter = type.parameters[index];
    return !parameter ? outer : parameter.isInOut ? 'both' : OPPOSITE[outer];
  }
  if (type.kind !== 'nominal') return outer;
  const isCovariant =
    isKnown(type, 'Optional') || isKnown(type, 'Array') || (isKnown(type, 'Dictionary') && index === 1);
  return isCovariant ? outer : 'both';
}

/** Whether the existential says what an associated type is: by its arguments, or by a `where` of one of its protocols. */
function isFixedByExistential(
  { program, types }: RuleContext,
  type: Type,
  owner: NominalDecl,
  existential: ExistentialType,
): boolean {
  const isPinned = (each: Type): boolean =>
    each.kind === 'member' &&
    (each.base.kind === 'member' ? isPinned(each.base) : existential.pinned.some(({ label }) => label === each.name));
  return existential.protocols
    .filter((protocol) => program.hierarchy.descendsFrom(protocol, owner))
    .some((protocol) => {
      const seenFromProtocol = substitute(type, new Map([[owner.genericParameters[0], selfTypeOf(protocol)]]));
      const reduced = types.normalizer.normalize(seenFromProtocol, types.signatures.environmentOf(protocol));
      return rootOf(reduced).kind !== 'parameter' || isPinned(reduced) || isPinned(type);
    });
}
