import type { Diagnostic } from '../../../diagnostics/diagnostic.js';
import { noteAt } from '../../../diagnostics/reporter.js';
import { accessOf, isAccessible, isNarrower, isOpenTo, setterAccessOf } from '../../../lookup/access.js';
import { isUnavailable } from '../../../lookup/availability.js';
import {
  type Decl,
  findAttribute,
  fullName,
  hasModifier,
  isCallable,
  isProtocol,
  isStatic,
  type NominalDecl,
  nominalOf,
  type ValueDecl,
} from '../../../lookup/declarations.js';
import { isSettable, isStored } from '../../../lookup/storage.js';
import { sameType } from '../../../types/identity.js';
import { isCoreType } from '../../../types/known.js';
import { isAsync, isNothingThrown, rethrows, thrownBy } from '../../../types/member-view.js';
import { isDerivable } from '../../../types/members.js';
import { printType } from '../../../types/print.js';
import type { Type } from '../../../types/type.js';
import { Contains, has } from '../../../types/type.js';
import { effectiveAccess } from '../access.js';
import { type DeclarationContext, offerInsertion, reportAtDecl } from '../context.js';
import { isFailable, isInLibrary, modifierNamed, modifierOffset, titleOf } from '../queries.js';
import { checkIsolationOfOverride } from './isolation.js';
import { type Comparison, compareWithInherited, isOverridable, type OverrideMatch } from './override-matching.js';

const BEST_FIRST: readonly OverrideMatch[] = ['exact', 'narrower', 'uncertain'];

/** A member of a class says `override` exactly when it replaces an inherited one, and must then be able to stand in for it. */
export function checkOverride(context: DeclarationContext, member: ValueDecl, nominal: NominalDecl): void {
  if (!member.owner) return;
  const comparisons = compareWithInherited(context.types, member, member.owner).filter(({ inherited }) =>
    isOverridable(inherited),
  );
  const named = comparisons.filter(({ hasSameLabels }) => hasSameLabels);
  const [match] = BEST_FIRST.flatMap((wanted) => named.filter(({ fit }) => fit === wanted));
  if (match?.fit === 'uncertain') return;
  const rival =
    match?.fit === 'narrower' &&
    named.find(
      (other) => other !== match && other.fit === 'narrower' && other.inherited.owner === match.inherited.owner,
    );
  if (match && rival && hasModifier(member, 'override')) {
    const diagnostic = reportAtDecl(
      context,
      member,
      'invalid-override',
      titleOf(member),
      'it fits several inherited ones',
    );
    diagnostic.notes.push(...[match, rival].map(({ inherited }) => noteAt(inherited, 'this is one of them')));
  } else if (match) {
    const diagnostic = checkKeyword(context, member, match.inherited) ?? checkReplacement(context, member, match);
    diagnostic?.notes.push(noteAt(match.inherited, 'the inherited one is here'));
  } else if (member.kind === 'variable' && named.length > 0) {
    const [{ ownType, inheritedType, inherited }] = named;
    const diagnostic = reportAtDecl(
      context,
      member,
      'override-type-mismatch',
      member.name,
      printType(ownType),
      printType(inheritedType),
    );
    diagnostic.notes.push(noteAt(inherited, 'the inherited one is here'));
  } else if (!context.incomplete.isIncomplete(nominal)) {
    const derived = derivedInSuperclass(context, member, nominal);
    if (derived) checkKeywordForDerived(context, member, derived);
    else if (hasModifier(member, 'override')) reportNothingToOverride(context, member, comparisons);
  }
}

/** The requirement for which the superclass may have a derived witness of this member's name. */
function derivedInSuperclass(
  { program: { hierarchy } }: DeclarationContext,
  member: ValueDecl,
  nominal: NominalDecl,
): Decl | undefined {
  const [superclass] = hierarchy.superclassesOf(nominal);
  return (superclass ? hierarchy.lineageOf(superclass) : [])
    .filter((each) => isProtocol(each) && isDerivable(each))
    .flatMap(({ members }) => members.named(member.name))
    .find((requirement) => fullName(requirement) === fullName(member));
}

/** Of the derived witnesses, only those for coding are members that a subclass has to acknowledge. */
function checkKeywordForDerived(context: DeclarationContext, member: ValueDecl, requirement: Decl): void {
  const protocol = nominalOf(requirement.owner);
  if (
    !protocol ||
    !member.owner ||
    !isCallable(requirement) ||
    !isCallable(member) ||
    member.owner.kind === 'extension'
  )
    return;
  const [wanted, taken] = [requirement, member].map(
    (decl) => context.types.declared.functionTypeOf(decl).parameters[0]?.type,
  );
  const isCoding = isCoreType(protocol, 'Encodable') || isCoreType(protocol, 'Decodable');
  const keyword = member.kind === 'initializer' ? 'required' : 'override';
  if (isCoding && sameType(wanted, taken) && !hasModifier(member, keyword)) demandKeyword(context, member, keyword);
}

function demandKeyword(context: DeclarationContext, member: ValueDecl, keyword: string): Diagnostic {
  const diagnostic = reportAtDecl(context, member, 'override-needs-keyword', titleOf(member), keyword);
  offerInsertion(diagnostic, modifierOffset(member), keyword);
  return diagnostic;
}

function reportNothingToOverride(
  context: DeclarationContext,
  member: ValueDecl,
  comparisons: readonly Comparison[],
): void {
  const relabeled = comparisons.filter(({ fit }) => fit !== 'none');
  const diagnostic =
    relabeled.length === 1
      ? reportAtDecl(context, member, 'override-labels-differ', fullName(member), fullName(relabeled[0].inherited))
      : reportAtDecl(context, member, 'nothing-to-override', titleOf(member));
  for (const { inherited, inheritedType } of comparisons) {
    diagnostic.notes.push(
      noteAt(inherited, `'${fullName(inherited)}' is inherited with the type '${printType(inheritedType)}'`),
    );
  }
}

function checkKeyword(context: DeclarationContext, member: ValueDecl, inherited: ValueDecl): Diagnostic | null {
  const keyword = hasModifier(inherited, 'required') ? 'required' : 'override';
  const override = modifierNamed(member, 'override');
  if (!hasModifier(member, keyword)) {
    if (isUnavailable(inherited, context.program.configuration) || isFinal(inherited)) return null;
    return demandKeyword(context, member, keyword);
  }
  if (keyword === 'override' || !override) return null;
  return context.reporter.report(member.scope, override, 'needless-modifier', 'override', "'required' implies it");
}

function checkReplacement(context: DeclarationContext, member: ValueDecl, match: Comparison): Diagnostic | null {
  const { inherited } = match;
  const reason = reasonNotOverridable(context, member, inherited);
  if (reason) return reportAtDecl(context, member, 'cannot-be-overridden', titleOf(inherited), reason);
  const isStorage = member.kind === 'variable' || member.kind === 'subscript';
  const mismatch =
    (isStorage ? storageMismatch(context, member, match) : null) ??
    resultMismatch(context, member, inherited) ??
    effectsMismatch(context, member, inherited) ??
    accessMismatch(member, inherited);
  return mismatch
    ? reportAtDecl(context, member, 'invalid-override', titleOf(member), mismatch)
    : checkIsolationOfOverride(context, member, inherited);
}

function isFinal(decl: ValueDecl): boolean {
  return hasModifier(decl, 'final') || (isStatic(decl) && !hasModifier(decl, 'class'));
}

/** Why nothing can override the inherited member from here. */
function reasonNotOverridable(
  { incomplete, program }: DeclarationContext,
  member: ValueDecl,
  inherited: ValueDecl,
): string | null {
  if (isFinal(inherited)) return `it is '${hasModifier(inherited, 'final') ? 'final' : 'static'}'`;
  const superclass = nominalOf(inherited.owner);
  if (superclass && hasModifier(superclass, 'final') && member.kind !== 'initializer')
    return `'${superclass.name}' is 'final'`;
  if (inherited.kind === 'variable' && !inherited.isVar) return "it is a 'let'";
  if (
    hasModifier(member, 'override') &&
    isUnavailable(inherited, program.configuration) &&
    !isUnavailable(member, program.configuration)
  ) {
    return 'it is unavailable';
  }
  if (member.kind !== 'initializer' && !isOpenTo(member.scope.file, inherited))
    return `it is not 'open', and belongs to the module '${inherited.scope.file.module.name}'`;
  // Objective-C dispatches by name, so there an extension makes no difference.
  const mayBeDynamic =
    !superclass ||
    incomplete.isIncomplete(superclass) ||
    findAttribute(inherited, 'objc') ||
    program.hasUnresolvedImports;
  if (mayBeDynamic || member.kind === 'initializer') return null;
  if (inherited.owner?.kind === 'extension') return `it is declared in an extension of '${superclass.name}'`;
  return member.owner?.kind === 'extension' ? `an extension cannot replace a member of '${superclass.name}'` : null;
}

function storageMismatch(
  context: DeclarationContext,
  member: ValueDecl,
  { inherited, fit, ownType, inheritedType }: Comparison,
): string | null {
  const isWritable = isSettable(inherited) && isAccessible(inherited, member.scope, setterAccessOf(inherited));
  if (isStored(member)) {
    if (member.accessors.length === 0 && !context.incomplete.hasOpaqueAttribute(member))
      return 'it is stored, and only a computed or observed property can';
    if (!isSettable(inherited)) return 'it observes a property that is read-only';
  } else if (isWritable && !isSettable(member)) {
    return 'it is read-only, and the inherited one can be set';
  }
  const changesType =
    isWritable && fit !== 'exact' && (member.kind === 'variable' || narrowsElement(ownType, inheritedType));
  return changesType
    ? `what can be set has to keep the type '${printType(inheritedType)}', not become '${printType(ownType)}'`
    : null;
}

function narrowsElement(own: Type, inherited: Type): boolean {
  return own.kind === 'function' && inherited.kind === 'function' && !sameType(own.result, inherited.result);
}

function resultMismatch({ types }: DeclarationContext, member: ValueDecl, inherited: ValueDecl): string | null {
  const givesSelf = (decl: ValueDecl): boolean => has(types.declared.valueTypeOf(decl), Contains.dynamicSelf);
  return givesSelf(inherited) && !givesSelf(member) ? "the inherited one gives 'Self', and so it has to" : null;
}

function effectsMismatch({ types }: DeclarationContext, member: ValueDecl, inherited: ValueDecl): string | null {
  const throws = !isNothingThrown(thrownBy(types, member));
  if (throws && isNothingThrown(thrownBy(types, inherited))) return 'it throws, and the inherited one does not';
  if (throws && rethrows(inherited) && !rethrows(member)) return "the inherited one is 'rethrows', and so it has to be";
  if (isAsync(member) && !isAsync(inherited)) return "it is 'async', and the inherited one is not";
  return isFailable(member) && !isFailable(inherited) ? 'it is failable, and the inherited one is not' : null;
}

function accessMismatch(member: ValueDecl, inherited: ValueDecl): string | null {
  const nominal = nominalOf(member.owner);
  if (!nominal || member.kind === 'initializer' || isInLibrary(member)) return null;
  const [needed] = [effectiveAccess(nominal), effectiveAccess(inherited)].sort((one, other) =>
    isNarrower(one, other) ? -1 : 1,
  );
  const level = accessOf(member);
  if (isNarrower(level, needed)) return `it is ${level}, and has to be ${needed} like the inherited one`;
  if (member.kind === 'function' || !isSettable(member) || !isSettable(inherited)) return null;
  const ofSetter = isNarrower(setterAccessOf(inherited), needed) ? setterAccessOf(inherited) : needed;
  const isHidden =
    isNarrower(setterAccessOf(member), ofSetter) && isAccessible(inherited, member.scope, setterAccessOf(inherited));
  return isHidden ? `its setter is ${setterAccessOf(member)}, and has to be ${ofSetter} like the inherited one` : null;
}
