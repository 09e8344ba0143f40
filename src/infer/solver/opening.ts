import type { Decl, GenericDecl, GenericParameterDecl } from '../../lookup/declarations.js';
import type * as Ast from '../../syntax/ast/index.js';
import {
  mapRequirement,
  type Requirement,
  substituteRequirement,
  substitutionOf,
} from '../../types/generics/requirements.js';
import type { LiteralProtocolName } from '../../types/known.js';
import { forEachType, replace, type Substitution, substitute } from '../../types/transform.js';
import type { TypeVariable } from '../../types/type.js';
import { Contains, has, rootOf, type Type } from '../../types/type.js';
import type { Locator } from './constraint.js';
import type { ConstraintSystem } from './constraint-system.js';
import { resolved } from './type-variables.js';

/**
 * Brings a declared type into the system: generic arguments put in, member types projected. A member of a type that is
 * still a variable becomes a variable too, so that the rest of the solver never meets one.
 */
export function openType(
  system: ConstraintSystem,
  declared: Type,
  substitution: Substitution | null,
  node: Ast.Node,
): Type {
  if (!has(declared, Contains.dependent)) return declared;
  const substituted = substitution ? resolved(substitute(declared, substitution)) : declared;
  const type = system.types.normalizer.normalize(substituted, system.environment);
  if (!has(type, Contains.variable)) return type;
  const openMember = (part: Type): Type | undefined => {
    if (part.kind !== 'member' || rootOf(part).kind !== 'variable') return undefined;
    const base = openMember(part.base) ?? part.base;
    return projectionOf(system, base, part.name, node);
  };
  return replace(type, Contains.dependent, openMember);
}

/** The variable for `base.name`. Asking twice gives the same one, so that what is learnt of it is shared. */
export function projectionOf(system: ConstraintSystem, base: Type, name: string, node: Ast.Node): Type {
  const existing = system.pending.findLast(
    (each) => each.kind === 'projection' && each.base === base && each.name === name,
  );
  return existing?.kind === 'projection' ? existing.result : firstProjectionOf(system, base, name, node);
}

/** For a base that is new, and so spares the search through all constraints. */
export function firstProjectionOf(system: ConstraintSystem, base: Type, name: string, node: Ast.Node): Type {
  const result = system.fresh(undefined, base.kind === 'variable' && base.isPack);
  system.add({
    kind: 'projection',
    base,
    name,
    result,
    locator: { role: 'context', node, actual: base, expected: result },
  });
  return result;
}

/** Adds a variable for each generic parameter to the substitution. */
export function openParameters(
  system: ConstraintSystem,
  parameters: readonly GenericParameterDecl[],
  substitution: Map<GenericParameterDecl, Type>,
  node: Ast.Node,
): void {
  for (const parameter of parameters) {
    substitution.set(
      parameter,
      system.required(node, `the generic parameter '${parameter.name}'`, null, parameter.isPack),
    );
  }
}

export function addRequirement(
  system: ConstraintSystem,
  requirement: Requirement,
  requiredBy: Decl | string,
  node: Ast.Node,
  opensExistential = false,
): void {
  const locator: Locator = { role: 'requirement', node, requiredBy, requirement };
  addRequirementAt(system, requirement, locator, opensExistential);
}

export function addRequirementAt(
  system: ConstraintSystem,
  requirement: Requirement,
  locator: Locator,
  opensExistential = false,
): void {
  const { subject } = requirement;
  switch (requirement.kind) {
    case 'conforms':
      system.add({ kind: 'conforms', type: subject, protocol: requirement.protocol, opensExistential, locator });
      break;
    case 'class':
      system.add({ kind: 'conforms', type: subject, protocol: null, opensExistential, locator });
      break;
    case 'superclass':
      system.add({ kind: 'conforms', type: subject, protocol: null, opensExistential: true, locator });
      system.relate('convert', subject, requirement.type, locator);
      break;
    case 'same':
      system.relate('equal', subject, requirement.type, locator);
      break;
    case 'unknown':
      system.noteUnknown(requirement.bound);
  }
}

export function openRequirement(
  system: ConstraintSystem,
  requirement: Requirement,
  substitution: Substitution | null,
  node: Ast.Node,
): Requirement {
  return mapRequirement(requirement, (type) => openType(system, type, substitution, node));
}

/** A written type, with a variable for each `_` and each generic argument that was left out. */
export function openWrittenType(system: ConstraintSystem, written: Type, node: Ast.Node): Type {
  if (!has(written, Contains.placeholder)) return openType(system, written, null, node);
  const variables = new Map<Type, Type>();
  const withVariables = replace(written, Contains.placeholder, (part) => {
    if (part.kind !== 'placeholder') return undefined;
    const description = part.parameter ? `the generic parameter '${part.parameter.name}'` : "the placeholder '_'";
    if (!variables.has(part)) variables.set(part, system.required(node, description, null, part.parameter?.isPack));
    return variables.get(part);
  });
  const type = openType(system, withVariables, null, node);
  forEachType(type, (part) => {
    if (part.kind === 'nominal' && has(part, Contains.variable))
      addRequirementsOf(system, part.decl, substitutionOf(part), node);
  });
  return type;
}

export function addRequirementsOf(
  system: ConstraintSystem,
  decl: GenericDecl & Decl,
  substitution: Substitution,
  node: Ast.Node,
): void {
  for (const requirement of system.types.signatures.allRequirements(decl)) {
    addRequirement(system, openRequirement(system, requirement, substitution, node), decl, node);
  }
}

/** A function's result type as its own body sees it: each `some P` is any one type that meets the bounds. */
export function openOpaqueTypes(system: ConstraintSystem, type: Type, requiredBy: string, node: Ast.Node): Type {
  return replace(type, Contains.opaque, (part) => {
    if (part.kind === 'member') return part;
    if (part.kind !== 'opaque') return undefined;
    const underlying = system.required(node, `the type behind '${part.decl.name}'`);
    const substitution = new Map([[part.decl, underlying]]);
    for (const bound of system.types.signatures.parameterBounds(part.decl)) {
      addRequirement(
        system,
        openRequirement(system, substituteRequirement(bound, substitution), null, node),
        requiredBy,
        node,
      );
    }
    return underlying;
  });
}

export function literalType(
  system: ConstraintSystem,
  node: Ast.Expression,
  protocol: LiteralProtocolName,
): TypeVariable {
  const type = system.fresh({ kind: 'literal', protocol });
  system.add({ kind: 'literal', type, protocol, node });
  return type;
}
