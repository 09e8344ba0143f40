import { anchorOf } from '../../../infer/pre-check.js';
import { type ResolvedPattern, subpatternsOf } from '../../../lookup/binding/patterns.js';
import { hasModifier } from '../../../lookup/declarations.js';
import type { Scope } from '../../../lookup/scope.js';
import type { Range } from '../../../source/source-text.js';
import { mayBridge } from '../../../types/bridging.js';
import { sameType } from '../../../types/identity.js';
import { isCollection } from '../../../types/join.js';
import { isKnown, withoutOptionals, wrappedType } from '../../../types/known.js';
import { printType } from '../../../types/print.js';
import { withoutDynamicSelf } from '../../../types/transform.js';
import { Contains, type ExistentialType, has, type NominalType, type Type } from '../../../types/type.js';
import type { RuleContext } from '../../context.js';
import { isKnownType, type TypedNode } from '../typed-node.js';
import { optionalDepthOf } from './optionals.js';

interface Cast {
  readonly keyword: string;
  readonly from: Type;
  readonly to: Type;
  readonly at: Range;
  readonly scope: Scope;
}

/** Reports a checked cast, in an expression or a pattern, whose outcome the types already tell. */
export function checkCast(context: RuleContext, { node, scope, children }: TypedNode): void {
  if (node.kind === 'CastExpression' && node.keyword !== 'as') {
    const { normalizer, resolver, signatures } = context.types;
    const written = resolver.resolve(node.type, scope);
    const [from, to] = [children[0].type, normalizer.normalize(written, signatures.environmentAt(scope))];
    if (from && !has(to, Contains.dynamicSelf))
      checkCastOutcome(context, { keyword: node.keyword, from, to, at: anchorOf(node), scope });
  } else if (node.kind === 'BindingPattern' || node.kind === 'ExpressionPattern' || node.kind === 'IsPattern') {
    checkCastPattern(context, context.bindings.patternOf(node), scope);
  }
}

function checkCastPattern(context: RuleContext, resolved: ResolvedPattern, scope: Scope): void {
  for (const inner of subpatternsOf(resolved)) checkCastPattern(context, inner, scope);
  if (resolved.kind !== 'cast') return;
  const { subjects } = context.inferred;
  const [from, to] = [subjects.get(resolved), subjects.get(resolved.inner)];
  const isDynamic = has(context.types.resolver.resolve(resolved.type, scope), Contains.dynamicSelf);
  const keyword = resolved.node.kind === 'IsPattern' ? 'is' : 'as';
  if (from && to && !isDynamic) checkCastOutcome(context, { keyword, from, to, at: resolved.type, scope });
}

function checkCastOutcome(context: RuleContext, { keyword, from, to, at, scope }: Cast): void {
  if (!isKnownType(from) || !isKnownType(to) || has(to, Contains.placeholder)) return;
  const { reporter } = context;
  const [shownFrom, shownTo] = [printType(from), printType(to)];
  const [source, target] = [withoutDynamicSelf(withoutOptionals(from)), withoutOptionals(to)];
  if (mayBridge(context.types, source, target, context.types.signatures.environmentAt(scope))) return;
  const extraLevels = optionalDepthOf(from) - optionalDepthOf(to);
  if (!isSubtype(context, source, target, scope)) {
    if (areUnrelated(context, source, target, scope))
      reporter.report(scope, at, 'cast-always-fails', shownFrom, shownTo);
  } else if (extraLevels <= 0 || (!wrappedType(to) && context.converts(from, to, scope))) {
    reporter.report(scope, at, 'cast-always-succeeds', keyword, shownFrom, shownTo);
  } else if (extraLevels === 1 || keyword !== 'as?') {
    reporter.report(scope, at, 'cast-only-unwraps', keyword, shownFrom, shownTo);
  }
}

/** Any value can be boxed as an object. The two floating-point types that convert to each other do not cast. */
function isSubtype(context: RuleContext, from: Type, to: Type, scope: Scope): boolean {
  const { conformances, signatures } = context.types;
  const environment = signatures.environmentAt(scope);
  if (sameType(from, to)) return true;
  if ([from, to].some((type) => isKnown(type, 'CGFloat') || conformances.mayHaveUnknownAncestor(type, environment)))
    return false;
  const isAnyObject = to.kind === 'existential' && to.isClassBound && to.protocols.length === 0 && !to.superclass;
  return isAnyObject || context.converts(from, to, scope);
}

function areUnrelated(context: RuleContext, from: Type, to: Type, scope: Scope): boolean {
  if (from.kind === 'metatype' && to.kind === 'metatype')
    return from.instance.kind === 'nominal' && areUnrelated(context, from.instance, to.instance, scope);
  if (to.kind !== 'nominal' || isKnown(to, 'AnyHashable') || isKnown(from, 'AnyHashable')) return false;
  const { conformances, signatures } = context.types;
  const environment = signatures.environmentAt(scope);
  if ([from, to].some((type) => conformances.mayHaveUnknownAncestor(type, environment))) return false;

  if (from.kind === 'existential') return cannotHold(context, from, to, scope);
  if (from.kind !== 'nominal') return false;
  if (from.decl === to.decl) return !isCollection(to) && !has(from, OPEN) && !has(to, OPEN);
  const { hierarchy } = context.program;
  return !hierarchy.descendsFrom(to.decl, from.decl) && !hierarchy.descendsFrom(from.decl, to.decl);
}

const OPEN = Contains.dependent | Contains.opaque;

/** A subclass may add a conformance, and so may a module that we cannot see. */
function cannotHold({ program, types }: RuleContext, box: ExistentialType, type: NominalType, scope: Scope): boolean {
  if (type.decl.flavor === 'class' && !hasModifier(type.decl, 'final')) return false;
  if (has(type, OPEN) || program.unresolved.mayExtend(type.decl)) return false;
  const environment = types.signatures.environmentAt(scope);
  return box.protocols.some((protocol) => !types.conformances.conforms(type, protocol, environment));
}
