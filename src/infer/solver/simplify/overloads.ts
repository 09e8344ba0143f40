import { isUnavailable } from '../../../lookup/availability.js';
import {
  type CallableDecl,
  type Decl,
  findAttribute,
  hasModifier,
  isCallable,
  isGlobal,
  isStatic,
  parameterOrigin,
  takesArguments,
} from '../../../lookup/declarations.js';
import { isSettable } from '../../../lookup/storage.js';
import { sameType } from '../../../types/identity.js';
import { withoutOptionals } from '../../../types/known.js';
import type { UnknownType } from '../../../types/type.js';
import { Contains, has, type Type } from '../../../types/type.js';
import { isAsyncContext } from '../../closure-effects.js';
import { isExact, matchArguments, type ParameterInfo } from '../arguments.js';
import type { Argument, OverloadChoice, OverloadConstraint, Use } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { argumentMismatch, Impact } from '../fixes.js';
import { Penalty, type Score } from '../score.js';
import { shallowResolve } from '../type-variables.js';
import { abandonUse, presumeUnresolved } from './abandon.js';
import { applyChoice } from './choices.js';
import { hasImmutableBase } from './mutability.js';
import { doneIf, type Outcome } from './outcome.js';
import { mayBeViable } from './overload-filter.js';
import { misgroupedArguments } from './tuple-arguments.js';

export function choiceOf(decl: Decl, base: Type | null): OverloadChoice {
  return { decl, base, penalty: 0n, match: null, fix: null, dynamicPath: null };
}

/** Filters the candidates by labels and arity, adds their penalties, and queues the choice among them. */
export function addOverloads(system: ConstraintSystem, candidates: readonly OverloadChoice[], use: Use): Outcome {
  // In `static let none = Self.none(reason: nil)`, the variable cannot mean itself.
  const isCircular = ({ decl }: OverloadChoice): boolean =>
    decl.kind === 'variable' && candidates.length > 1 && system.context.host.isBeingInferred(decl);
  const matched = candidates
    .filter((choice) => !isCircular(choice))
    .map((choice) => withArguments(system, choice, use));
  const exact = matched.filter(({ fix }) => !fix);
  const unknown = exact.length === 0 && unresolvedOverloads(system, candidates, use);
  if (unknown) return presumeUnresolved(system, use, unknown);
  if (
    system.isDiagnosticMode &&
    (mayHideListed(system, candidates, use) ||
      mayForwardToUnknown(system, use) ||
      mayTakeOtherClosure(system, candidates, use))
  ) {
    for (const { base } of candidates) if (base) system.abandon(base, system.types.unresolved);
    return abandonUse(system, use, system.types.unresolved);
  }
  const choices = system.isDiagnosticMode ? closestChoices(matched, exact.length > 0, use) : exact;
  const mixesAsync = choices.some(({ decl }) => isAsync(decl)) && choices.some(({ decl }) => !isAsync(decl));
  const penalized =
    choices.length === 1
      ? choices
      : choices.map((choice) => ({
          ...choice,
          penalty: choice.penalty + penaltyOf(system, choice.decl, use, mixesAsync),
        }));
  system.add({ kind: 'overloads', choices: penalized, use });
  return 'done';
}

/** The type of an overload that a module, a supertype or a macro that we cannot see may add. Null if none can. */
function unresolvedOverloads(
  system: ConstraintSystem,
  candidates: readonly OverloadChoice[],
  use: Use,
): UnknownType | null {
  const { types, environment } = system;
  const { macros, unresolved } = system.context.program;
  const base = candidates[0]?.base && shallowResolve(candidates[0].base);
  const instance = base?.kind === 'metatype' ? shallowResolve(base.instance) : base;
  const supertype = instance && types.conformances.unknownSupertypeOf(instance, environment);
  if (supertype) return supertype;
  const decls = candidates.map(({ decl }) => decl);
  if (decls.some((decl) => macros.mayOverload(decl))) return types.unresolved;
  if (use.style === 'operator') return null;
  if (mayMeanListed(system, candidates, use)) return types.unresolved;
  const mayHaveMore = instance
    ? types.members.nominalsOf(instance, environment).some((nominal) => unresolved.mayOverload(nominal, decls))
    : unresolved.seesForeignNames(use.scope.file) && decls.every(({ scope }) => scope.file.module.isLibrary);
  return mayHaveMore ? types.unresolved : null;
}

/** Whether the labels of a call fit an overload that the library lists and does not declare. */
function mayMeanListed(system: ConstraintSystem, [candidate]: readonly OverloadChoice[], use: Use): boolean {
  if (!candidate || !use.application || use.style === 'operator') return false;
  const { unresolved } = system.context.program;
  const { base, decl } = candidate;
  const args = use.application.arguments;
  if (!base) return isGlobal(decl) && unresolved.isListedFunction(decl.name, args, use.scope.file);
  const type = shallowResolve(base);
  return system.types.members
    .nominalsOf(type.kind === 'metatype' ? shallowResolve(type.instance) : type, system.environment)
    .some((nominal) => unresolved.isListedMember(nominal, decl.name, args));
}

/** Whether a call that fits a declaration may mean a listed overload. A trailing closure would fit any label. */
function mayHideListed(system: ConstraintSystem, candidates: readonly OverloadChoice[], use: Use): boolean {
  return !use.application?.arguments.some(({ isTrailing }) => isTrailing) && mayMeanListed(system, candidates, use);
}

/** A global function that calls its own name may be a wrapper that means its namesake in another module. */
function mayForwardToUnknown({ context }: ConstraintSystem, { style, name, scope }: Use): boolean {
  if (style !== 'name' || !context.program.unresolved.seesForeignNames(scope.file)) return false;
  let { local } = scope;
  while (local?.kind === 'closure') local = local.outer;
  return local?.kind === 'callable' && local.decl.name === name && isGlobal(local.decl);
}

/**
 * Modules add initializers that differ from another module's only in their closure, as for `Result { await … }`. They
 * also declare types with the names of another's, such as `List`, and a call chooses among those.
 */
function mayTakeOtherClosure(
  { context }: ConstraintSystem,
  candidates: readonly OverloadChoice[],
  { style, application, scope }: Use,
): boolean {
  const isClosure = ({ node }: Argument): boolean => node.kind === 'ClosureExpression';
  return (
    style === 'construction' &&
    context.program.unresolved.hasForeignImports &&
    application?.arguments.some(isClosure) === true &&
    candidates.every(({ decl }) => decl.scope.file.module !== scope.file.module)
  );
}

/** The choices for diagnostic mode: exact matches and, penalized, one-token mistakes; else those of least impact. */
function closestChoices(choices: readonly OverloadChoice[], hasExact: boolean, use: Use): readonly OverloadChoice[] {
  const impacts = choices.flatMap(({ fix }) => fix?.impact ?? []);
  const leastImpact = Math.min(...impacts);
  if (!hasExact) return choices.filter(({ fix }) => fix?.impact === leastImpact);
  const near = use.style === 'operator' ? [] : choices.filter(({ fix }) => fix?.impact === Impact.token);
  const exact = choices.filter(({ fix }) => !fix);
  return [
    ...exact,
    ...near.map((choice) => ({ ...choice, penalty: choice.penalty + Penalty.fix * BigInt(Impact.context) })),
  ];
}

/** Matches the call's arguments to the choice's parameters, with a fix if they do not line up. */
function withArguments(system: ConstraintSystem, choice: OverloadChoice, use: Use): OverloadChoice {
  const { decl } = choice;
  if (!use.application || !isCalledDirectly(choice, use) || !isCallable(decl)) return choice;
  const parameterInfo = parameterInfoOf(system, decl, use);
  const match = matchArguments(parameterInfo, use.application.arguments);
  if (choice.fix || isExact(match)) return { ...choice, match };
  const misgrouped = system.isDiagnosticMode
    ? misgroupedArguments(system, decl, choice.base, use.application, parameterInfo)
    : null;
  return {
    ...choice,
    ...(misgrouped ?? { match, fix: argumentMismatch(use, use.application, parameterInfo, match, decl) }),
  };
}

/** Whether the arguments go to the declaration's labeled parameters, rather than to a function value. */
function isCalledDirectly({ decl, base }: OverloadChoice, use: Use): boolean {
  if (!isCallable(decl) || !takesArguments(decl) || use.labels) return false;
  return !(
    use.style === 'member' &&
    decl.kind === 'function' &&
    !isStatic(decl) &&
    base !== null &&
    shallowResolve(base).kind === 'metatype'
  );
}

export function parameterInfoOf(system: ConstraintSystem, decl: CallableDecl, use: Use): ParameterInfo[] {
  const args = use.application?.arguments ?? [];
  const hasTrailing = args.some(({ isTrailing }) => isTrailing);
  return decl.parameters.map((parameter, index) => {
    const { label, hasDefault, node, property } = parameterOrigin(parameter);
    const typed = hasTrailing ? system.types.declared.functionTypeOf(decl).parameters[index] : null;
    return {
      label:
        args.some((argument) => argument.label === `$${label}`) && parameter.attributes.length > 0 && !property
          ? `$${label}`
          : label,
      hasDefault,
      takesMany: node?.variadic === true || node?.type?.kind === 'PackExpansionType',
      isFunction:
        typed !== null && !typed.isAutoclosure && !typed.isInOut && withoutOptionals(typed.type).kind === 'function',
    };
  });
}

function isAsync(decl: Decl): boolean {
  return isCallable(decl) && Boolean(decl.effects?.async);
}

/** What choosing this overload adds to the score, whatever the types are. */
export function penaltyOf(system: ConstraintSystem, decl: Decl, use: Use, mixesAsync: boolean): Score {
  let penalty = 0n;
  if (decl.attributes.length > 0 || decl.owner?.attributes.length) {
    if (isUnavailable(decl, system.context.program.configuration)) penalty += Penalty.unavailable;
    if (findAttribute(decl, '_disfavoredOverload')) penalty += Penalty.disfavoredOverload;
  }
  if (mixesAsync && isAsync(decl) !== isAsyncContext(system.context.program, use.scope))
    penalty += Penalty.asyncMismatch;
  if (!use.application && decl.kind === 'function') penalty += Penalty.unappliedFunction;
  const isTarget =
    decl.kind === 'variable' || decl.kind === 'subscript' || (decl.kind === 'function' && !use.application);
  if (use.isWritten && isTarget && !isSettable(decl)) penalty += Penalty.notWritable;
  if (hasModifier(decl, 'mutating') && hasImmutableBase(system, use.node)) penalty += Penalty.notWritable;
  return penalty;
}

/** Drops the choices that the known argument and result types rule out. If one remains, applies it. */
export function simplifyOverloads(system: ConstraintSystem, constraint: OverloadConstraint): Outcome {
  const { use } = constraint;
  const sifts = constraint.choices.length > 1 && !system.isDiagnosticMode && !system.context.options.isExhaustive;
  const choices = sifts ? constraint.choices.filter((choice) => mayBeViable(system, choice, use)) : constraint.choices;
  const unknown = use.application?.arguments
    .map(({ type }) => shallowResolve(type))
    .find((type) => type.kind === 'unknown');
  if (unknown && (constraint.choices.length > 1 || use.style === 'operator'))
    return settleForCommonResult(system, constraint.choices, use, unknown);
  const { trace } = system;
  if (choices.length < constraint.choices.length)
    trace?.say(`the types so far leave ${choices.length} of ${constraint.choices.length} overloads of '${use.name}'`);
  if (choices.length === 0 && !system.isDiagnosticMode) return 'failed';
  if (choices.length === 1 && !(system.isDiagnosticMode && use.style === 'operator')) {
    trace?.say(`take ${trace.print.decl(choices[0].decl, system.types)}`);
    return doneIf(applyChoice(system, choices[0], use));
  }
  if (choices.length === constraint.choices.length) return 'waiting';
  system.add({ kind: 'overloads', choices, use });
  return 'done';
}

/** With an argument of unknown type there is no telling the overloads apart, but they may agree on the result. */
function settleForCommonResult(
  system: ConstraintSystem,
  choices: readonly OverloadChoice[],
  use: Use,
  unknown: UnknownType,
): Outcome {
  const results = choices.map(({ decl }) =>
    isCallable(decl) ? system.types.declared.functionTypeOf(decl).result : null,
  );
  const [first] = results;
  const isCommon =
    first &&
    !has(first, Contains.dependent | Contains.dynamicSelf) &&
    results.every((result) => result && sameType(result, first));
  const isCertain =
    !system.context.program.hasUnresolvedImports ||
    (use.style !== 'operator' && !unresolvedOverloads(system, choices, use));
  if (!isCommon || !isCertain) return abandonUse(system, use, unknown);
  for (const { type } of use.application?.arguments ?? []) system.abandon(type, unknown);
  system.equate(use.application?.node ?? use.node, first, use.result);
  return 'done';
}
