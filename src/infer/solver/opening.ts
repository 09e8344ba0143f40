import type { Decl, GenericDecl, GenericParameterDecl } from '../../lookup/declarations.js';
import type * as Ast from '../../syntax/ast/index.js';
import { mapRequirement, type Requirement, substituteRequirement, substitutionOf } from '../../types/generics.js';
import { forEachType, replace, type Substitution, substitute } from '../../types/transform.js';
import { Contains, has, rootOf, type Type } from '../../types/type.js';
import type { Site } from './constraint.js';
import type { System } from './system.js';
import { resolved } from './variables.js';

/**
 * Brings a declared type into the system: generic arguments put in, member types projected. A member of a type that is
 * still a variable becomes a variable too, so that the rest of the solver never meets one.
 */
export function openType(system: System, declared: Type, substitution: Substitution | null, node: Ast.Node): Type {
  if (!has(declared, Contains.dependent)) return declared;
  const substituted = substitution ? resolved(substitute(declared, substitution)) : declared;
  const type = system.types.projector.normalize(substituted, system.environment);
  if (!has(type, Contains.variable)) return type;
  const openMember = (part: Type): Type | undefined => {
    if (part.kind !== 'member' || rootOf(part).kind !== 'variable') return undefined;
    const base = openMember(part.base) ?? part.base;
    return projectionOf(system, base, part.name, node);
  };
  return replace(type, Contains.dependent, openMember);
}

/** The variable for `base.name`. Asking twice gives the same one, so that what is learnt of it is shared. */
export function projectionOf(system: System, base: Type, name: string, node: Ast.Node): Type {
  const existing = system.pending.findLast(
    (each) => each.kind === 'projection' && each.base === base && each.name === name,
  );
  return existing?.kind === 'projection' ? existing.result : firstProjectionOf(system, base, name, node);
}

/** For a base that is new, and so spares the search through all constraints. */
export function firstProjectionOf(system: System, base: Type, name: string, node: Ast.Node): Type {
  const result = system.fresh(undefined, base.kind === 'variable' && base.isPack);
  system.add({
    kind: 'projection',
    base,
    name,
    result,
    site: { role: 'context', node, actual: base, expected: result },
  });
  return result;
}

/** Adds a variable for each generic parameter to the substitution. */
export function openParameters(
  system: System,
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
  system: System,
  requirement: Requirement,
  demander: Decl | string,
  node: Ast.Node,
  opensExistential = false,
): void {
  const site: Site = { role: 'requirement', node, demander, requirement };
  addRequirementAt(system, requirement, site, opensExistential);
}

export function addRequirementAt(system: System, requirement: Requirement, site: Site, opensExistential = false): void {
  const { subject } = requirement;
  switch (requirement.kind) {
    case 'conforms':
      system.add({ kind: 'conforms', type: subject, protocol: requirement.protocol, opensExistential, site });
      break;
    case 'class':
      system.add({ kind: 'conforms', type: subject, protocol: null, opensExistential, site });
      break;
    case 'superclass':
      system.add({ kind: 'conforms', type: subject, protocol: null, opensExistential: true, site });
      system.relate('convert', subject, requirement.type, site);
      break;
    case 'same':
      system.relate('equal', subject, requirement.type, site);
      break;
    case 'unknown':
      system.metUnknown = true;
  }
}

export function openRequirement(
  system: System,
  requirement: Requirement,
  substitution: Substitution | null,
  node: Ast.Node,
): Requirement {
  return mapRequirement(requirement, (type) => openType(system, type, substitution, node));
}

/** A written type, with a variable for each `_` and each generic argument that was left out. */
export function openWrittenType(system: System, written: Type, node: Ast.Node): Type {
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
  system: System,
  decl: GenericDecl & Decl,
  substitution: Substitution,
  node: Ast.Node,
): void {
  for (const requirement of system.types.signatures.allRequirements(decl)) {
    addRequirement(system, openRequirement(system, requirement, substitution, node), decl, node);
  }
}

/** A function's result type as its own body sees it: each `some P` is any one type that meets the bounds. */
export function openOpaqueTypes(system: System, type: Type, demander: string, node: Ast.Node): Type {
  return replace(type, Contains.opaque, (part) => {
    if (part.kind === 'member') return part;
    if (part.kind !== 'opaque') return undefined;
    const underlying = system.required(node, `the type behind '${part.decl.name}'`);
    const substitution = new Map([[part.decl, underlying]]);
    for (const bound of system.types.signatures.parameterBounds(part.decl)) {
      addRequirement(
        system,
        openRequirement(system, substituteRequirement(bound, substitution), null, node),
        demander,
        node,
      );
    }
    return underlying;
  });
}
