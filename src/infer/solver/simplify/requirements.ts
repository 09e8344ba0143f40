import { isMarkerProtocol } from '../../../types/conformances.js';
import { isKnown, type KnownName, type LiteralProtocolName, wrappedType } from '../../../types/known.js';
import { memberType, metatypeOf, type Type, UNKNOWN } from '../../../types/type.js';
import { removingUnwrap } from '../../fix-its/values.js';
import type {
  ConformanceConstraint,
  DerivedConstraint,
  LiteralConstraint,
  ProjectionConstraint,
} from '../constraint.js';
import { fault, mismatch, needsUnwrapping, show, Weight, withFixIts } from '../faults.js';
import { addRequirementAt, openRequirement, openType } from '../opening.js';
import { Penalty } from '../score.js';
import type { System } from '../system.js';
import { head, resolved } from '../variables.js';
import { doneIf, type Outcome } from './outcome.js';

export function simplifyConformance(system: System, constraint: ConformanceConstraint): Outcome {
  const { protocol, opensExistential, site } = constraint;
  if (protocol && isMarkerProtocol(protocol)) return 'done';
  if (head(constraint.type).kind === 'variable') return 'waiting';
  const type = resolved(constraint.type);
  const { conformances } = system.types;
  if (!protocol) {
    const isClass =
      conformances.isClass(type, system.environment) &&
      (type.kind !== 'existential' || opensExistential || type.protocols.length === 0);
    return doneIf(isClass || forgiveNonconformance(system, constraint, type));
  }
  if (
    type.kind === 'existential' &&
    opensExistential &&
    conformances.existentialHas(type, protocol, system.environment)
  )
    return 'done';
  const conditions = conformances.conditionsFor(type, protocol, system.environment);
  if (!conditions) return doneIf(forgiveNonconformance(system, constraint, type));
  for (const condition of conditions)
    addRequirementAt(system, openRequirement(system, condition, null, site.node), site);
  return 'done';
}

function forgiveNonconformance(system: System, { protocol, site }: ConformanceConstraint, type: Type): boolean {
  if (!system.isForgiving || site.role === 'operand') return false;
  if (site.role === 'requirement' && isOperatorNode(site.node.kind)) return false;
  const wrapped = wrappedType(type);
  if (
    wrapped &&
    protocol &&
    site.role !== 'requirement' &&
    system.types.conformances.conforms(wrapped, protocol, system.environment)
  ) {
    return system.forgive(needsUnwrapping(site, type, wrapped, false));
  }
  return system.forgive(mismatch(site));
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
export function defaultLiteralType(system: System, protocol: LiteralProtocolName): Type {
  const { known } = system.types;
  const name = DEFAULT_LITERAL_TYPES[protocol];
  return known.type(name, ...known.decl(name).genericParameters.map(() => system.fresh()));
}

export function acceptsLiteral(system: System, type: Type, protocol: LiteralProtocolName): boolean {
  return system.types.conformances.conditionsFor(type, system.types.known.decl(protocol), system.environment) !== null;
}

export function simplifyLiteral(system: System, { type: variable, protocol, node }: LiteralConstraint): Outcome {
  const type = head(variable);
  if (type.kind === 'variable') return 'waiting';
  if (type.kind === 'unknown' || isKnown(type, DEFAULT_LITERAL_TYPES[protocol])) return 'done';
  const site = { role: 'context', node, actual: defaultLiteralType(system, protocol), expected: type } as const;
  if (!acceptsLiteral(system, resolved(type), protocol))
    return doneIf(system.forgive({ ...mismatch(site), weight: Weight.shape }));
  if (protocol !== 'ExpressibleByNilLiteral') system.penalize(Penalty.nonDefaultLiteral);
  if (type.kind === 'nominal' && type.args.length > 0) {
    system.add({ kind: 'conforms', type, protocol: system.types.known.decl(protocol), opensExistential: false, site });
  }
  return 'done';
}

export function simplifyProjection(system: System, { base, name, result, site }: ProjectionConstraint): Outcome {
  if (head(base).kind === 'variable') return 'waiting';
  const projected = system.types.projector.project(resolved(base), name, system.environment);
  // A type lacks the member only if it lacks a conformance, and that has its own constraint and fault.
  if (!projected && !system.isForgiving && !isConformanceBroken(system, head(base), name)) return 'failed';
  const type = projected ? openType(system, projected, null, site.node) : UNKNOWN;
  const role = isOperatorNode(site.node.kind) ? 'operand' : 'context';
  system.relate('equal', type, result, {
    role,
    node: site.node,
    actual: type,
    expected: result,
    member: memberType(base, name),
  });
  return 'done';
}

/** A type that claims a conformance but has no witness for an associated type has had its error where it is declared. */
function isConformanceBroken(system: System, type: Type, name: string): boolean {
  if (type.kind !== 'nominal') return false;
  return (
    system.types.conformances.hasUnknownAncestor(type.decl) ||
    system.context.program.hierarchy.members([type.decl], name).length > 0
  );
}

export function simplifyUnwrap(system: System, { kind, source, result, node }: DerivedConstraint): Outcome {
  const optional = head(source);
  if (optional.kind === 'variable') return 'waiting';
  const wrapped = optional.kind === 'unknown' ? optional : wrappedType(optional);
  system.settle(node, wrapped ?? optional, result);
  if (wrapped) return 'done';
  if (kind === 'binding-unwrap')
    return doneIf(system.forgive(fault(Weight.slip, node, 'binding-non-optional', () => [show(optional)])));
  const at = { start: node.end - 1, end: node.end };
  const mark = node.kind === 'ForceUnwrapExpression' ? '!' : '?';
  const plain = fault(Weight.slip, at, 'unwrapping-non-optional', () => [show(optional), mark]);
  return doneIf(system.forgive(withFixIts(plain, () => [removingUnwrap(node, mark)])));
}

export function simplifyDynamicType(system: System, { source, result, node }: DerivedConstraint): Outcome {
  const type = head(source);
  if (type.kind === 'variable') return 'waiting';
  const isExistential = type.kind === 'existential';
  system.settle(node, type.kind === 'unknown' ? type : metatypeOf(type, isExistential), result);
  return 'done';
}

/** `each` takes a pack, or a tuple that is nothing but one. */
export function simplifyPackElement(system: System, { source, result, node }: DerivedConstraint): Outcome {
  const type = head(source);
  if (type.kind === 'variable') return 'waiting';
  const pack = type.kind === 'tuple' && type.elements.length === 1 ? type.elements[0].type : type;
  system.settle(node, pack.kind === 'expansion' ? pack.pattern : UNKNOWN, result);
  if (pack.kind === 'expansion' || pack.kind === 'unknown') return 'done';
  return doneIf(system.forgive(fault(Weight.context, node, 'not-a-pack', () => [show(type)])));
}
