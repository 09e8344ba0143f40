import { isOperatorName } from '../../../lookup/declarations.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { isMarkerProtocol } from '../../../types/conformance/lookup.js';
import { sameType } from '../../../types/identity.js';
import { isKnown, type KnownName, type LiteralProtocolName, wrappedType } from '../../../types/known.js';
import { unknownIn } from '../../../types/transform.js';
import { ERROR_TYPE, integerType, memberType, metatypeOf, type Type } from '../../../types/type.js';
import { missingMemberType } from '../../../types/unresolved.js';
import { removingUnwrap } from '../../fix-its/values.js';
import type {
  ConformanceConstraint,
  DerivedConstraint,
  LiteralConstraint,
  ProjectionConstraint,
} from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { Impact, makeFix, mismatch, needsUnwrapping, show, withFixIts } from '../fixes.js';
import { addRequirementAt, openRequirement, openType } from '../opening.js';
import { Penalty } from '../score.js';
import { isFullyBound, resolved, shallowResolve } from '../type-variables.js';
import { doneIf, type Outcome } from './outcome.js';

export function simplifyConformance(system: ConstraintSystem, constraint: ConformanceConstraint): Outcome {
  const { protocol, opensExistential, locator } = constraint;
  if (protocol && isMarkerProtocol(protocol)) return 'done';
  if (shallowResolve(constraint.type).kind === 'variable') return 'waiting';
  const type = resolved(constraint.type);
  const { conformances } = system.types;
  if (!protocol) {
    const isClass =
      conformances.isClass(type, system.environment) &&
      (type.kind !== 'existential' || opensExistential || type.protocols.length === 0);
    return doneIf(isClass || repairNonconformance(system, constraint, type));
  }
  if (
    type.kind === 'existential' &&
    opensExistential &&
    conformances.existentialHas(type, protocol, system.environment)
  )
    return 'done';
  const conditions = conformances.conditionsFor(type, protocol, system.environment);
  if (!conditions) return doneIf(repairNonconformance(system, constraint, type));
  for (const condition of conditions)
    addRequirementAt(system, openRequirement(system, condition, null, locator.node), locator);
  return 'done';
}

function repairNonconformance(
  system: ConstraintSystem,
  { protocol, locator }: ConformanceConstraint,
  type: Type,
): boolean {
  if (!system.isDiagnosticMode || locator.role === 'operand') return false;
  if (locator.node.kind === 'NameExpression' && isOperatorName(locator.node.name)) return false;
  if (locator.role === 'requirement' && isOperatorNode(locator.node.kind)) return false;
  const wrapped = wrappedType(type);
  if (
    wrapped &&
    protocol &&
    locator.role !== 'requirement' &&
    system.types.conformances.conforms(wrapped, protocol, system.environment)
  ) {
    return system.recordFix(needsUnwrapping(locator, type, wrapped, false));
  }
  return system.recordFix(mismatch(locator));
}

export function isOperatorNode(kind: string): boolean {
  return kind === 'BinaryExpression' || kind === 'PrefixExpression' || kind === 'PostfixExpression';
}

const DEFAULT_LITERAL_TYPES: Record<LiteralProtocolName, KnownName> = {
  ExpressibleByNilLiteral: 'Optional',
  ExpressibleByBooleanLiteral: 'Bool',
  ExpressibleByIntegerLiteral: 'Int',
  ExpressibleByFloatLiteral: 'Double',
  ExpressibleByUnicodeScalarLiteral: 'String',
  ExpressibleByExtendedGraphemeClusterLiteral: 'String',
  ExpressibleByStringLiteral: 'String',
  ExpressibleByStringInterpolation: 'String',
  ExpressibleByArrayLiteral: 'Array',
  ExpressibleByDictionaryLiteral: 'Dictionary',
};

/** The type that a literal has if nothing says otherwise, with variables for its generic arguments. */
export function defaultLiteralType(system: ConstraintSystem, protocol: LiteralProtocolName): Type {
  const { known } = system.types;
  const name = DEFAULT_LITERAL_TYPES[protocol];
  return known.type(name, ...known.decl(name).genericParameters.map(() => system.fresh()));
}

export function acceptsLiteral(system: ConstraintSystem, type: Type, protocol: LiteralProtocolName): boolean {
  if (protocol === 'ExpressibleByArrayLiteral' && isKnown(type, 'InlineArray')) return true;
  return system.types.conformances.conditionsFor(type, system.types.known.decl(protocol), system.environment) !== null;
}

export function simplifyLiteral(
  system: ConstraintSystem,
  { type: variable, protocol, node }: LiteralConstraint,
): Outcome {
  const type = shallowResolve(variable);
  if (type.kind === 'variable') return 'waiting';
  if (type.kind === 'unknown' || isKnown(type, DEFAULT_LITERAL_TYPES[protocol])) return 'done';
  const locator = { role: 'context', node, actual: defaultLiteralType(system, protocol), expected: type } as const;
  if (!acceptsLiteral(system, resolved(type), protocol))
    return doneIf(system.recordFix({ ...mismatch(locator), impact: Impact.structure }));
  if (protocol !== 'ExpressibleByNilLiteral') system.penalize(Penalty.nonDefaultLiteral);
  if (type.kind === 'nominal' && node.kind === 'ArrayLiteral' && isKnown(type, 'InlineArray'))
    return matchInlineCount(system, type.args[0], node);
  if (type.kind === 'nominal' && type.args.length > 0) {
    system.add({
      kind: 'conforms',
      type,
      protocol: system.types.known.decl(protocol),
      opensExistential: false,
      locator,
    });
  }
  return 'done';
}

/** An inline array has a literal without a protocol for it, and the literal decides its count. */
function matchInlineCount(system: ConstraintSystem, argument: Type, node: Ast.ArrayLiteral): Outcome {
  const [wanted, given] = [shallowResolve(argument), integerType(BigInt(node.elements.length))];
  if (wanted.kind === 'variable') system.bind(wanted, given);
  if (wanted.kind === 'variable' || wanted.kind === 'unknown' || sameType(wanted, given)) return 'done';
  const fix = makeFix(Impact.token, node, 'inline-array-count', () => [show(wanted), node.elements.length]);
  return doneIf(system.recordFix(fix));
}

export function simplifyProjection(
  system: ConstraintSystem,
  { base, name, result, locator }: ProjectionConstraint,
): Outcome {
  if (shallowResolve(base).kind === 'variable') return 'waiting';
  const isInlineElement = name === 'ArrayLiteralElement' && isKnown(shallowResolve(base), 'InlineArray');
  const member = isInlineElement ? 'Element' : name;
  const projected = system.types.normalizer.project(resolved(base), member, system.environment);
  // A type lacks the member only if it lacks a conformance, and that has its own constraint and fix.
  if (!projected && !system.isDiagnosticMode && !isConformanceBroken(system, shallowResolve(base), name))
    return 'failed';
  const type = projected
    ? openType(system, projected, null, locator.node)
    : missingMemberType(system.types, shallowResolve(base));
  const role = isOperatorNode(locator.node.kind) ? 'operand' : 'context';
  system.relate('equal', type, result, {
    role,
    node: locator.node,
    actual: type,
    expected: result,
    member: memberType(base, name),
  });
  return 'done';
}

/** A type that claims a conformance but has no witness for an associated type has had its error where it is declared. */
function isConformanceBroken(system: ConstraintSystem, type: Type, name: string): boolean {
  if (type.kind !== 'nominal') return false;
  return (
    system.types.conformances.hasUnknownAncestor(type.decl) ||
    system.context.program.hierarchy.members([type.decl], name).length > 0
  );
}

export function simplifyUnwrap(system: ConstraintSystem, { kind, source, result, node }: DerivedConstraint): Outcome {
  const optional = shallowResolve(source);
  if (optional.kind === 'variable') return 'waiting';
  const wrapped = optional.kind === 'unknown' ? optional : wrappedType(optional);
  system.equate(node, wrapped ?? optional, result);
  if (wrapped) return 'done';
  if (kind === 'binding-unwrap')
    return doneIf(system.recordFix(makeFix(Impact.token, node, 'binding-non-optional', () => [show(optional)])));
  const at = { start: node.end - 1, end: node.end };
  const mark = node.kind === 'ForceUnwrapExpression' ? '!' : '?';
  const plain = makeFix(Impact.token, at, 'unwrapping-non-optional', () => [show(optional), mark]);
  return doneIf(system.recordFix(withFixIts(plain, () => [removingUnwrap(node, mark)])));
}

export function simplifyDynamicType(system: ConstraintSystem, { source, result, node }: DerivedConstraint): Outcome {
  const type = shallowResolve(source);
  if (type.kind === 'variable') return 'waiting';
  const isExistential = type.kind === 'existential';
  system.equate(node, type.kind === 'unknown' ? type : metatypeOf(type, isExistential), result);
  return 'done';
}

/** `each` takes a pack, or a tuple that is nothing but one. */
export function simplifyPackElement(system: ConstraintSystem, { source, result, node }: DerivedConstraint): Outcome {
  const type = shallowResolve(source);
  if (type.kind === 'variable') return 'waiting';
  const pack = type.kind === 'tuple' && type.elements.length === 1 ? type.elements[0].type : type;
  system.equate(node, pack.kind === 'expansion' ? pack.pattern : (unknownIn(pack) ?? ERROR_TYPE), result);
  if (pack.kind === 'expansion' || pack.kind === 'unknown') return 'done';
  return doneIf(system.recordFix(makeFix(Impact.context, node, 'not-a-pack', () => [show(type)])));
}

/** The value inside an existential has some type that meets the existential's bounds. */
export function simplifyOpenedExistential(
  system: ConstraintSystem,
  { source, result, node }: DerivedConstraint,
): Outcome {
  const type = resolved(source);
  if (!isFullyBound(type)) return 'waiting';
  const scope = system.context.bindings.scopeOf(node);
  const open = (part: Type): Type =>
    part.kind === 'existential' ? system.types.resolver.someTypeLike(part, node, scope) : part;
  system.equate(
    node,
    type.kind === 'metatype' && type.isExistential ? metatypeOf(open(type.instance)) : open(type),
    result,
  );
  return 'done';
}
