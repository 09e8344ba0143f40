import { accessOf, isNarrower } from '../lookup/access.js';
import { unavailabilityOf } from '../lookup/availability.js';
import { findAttribute, type NominalDecl } from '../lookup/declarations.js';
import { casesOf, storedProperties } from '../lookup/storage.js';
import type { GenericEnvironment } from '../types/generics/environment.js';
import { substituteRequirement, substitutionOf } from '../types/generics/requirements.js';
import { childrenOf, substitute } from '../types/transform.js';
import { type Bounds, isAbstract, type NominalType, type Type } from '../types/type.js';
import type { RuleContext } from './context.js';

type Context = Pick<RuleContext, 'program' | 'types' | 'isolations'>;

/** Whether values of the type may be shared between actors. What we cannot see is taken to be. */
export function isSendable(context: Context, type: Type, environment: GenericEnvironment): boolean {
  return new SendabilityTest(context, environment).passes(type);
}

class SendabilityTest {
  private readonly protocol: NominalDecl;
  /** A type that contains itself is sendable if the rest of it is. */
  private readonly inProgress = new Set<NominalDecl>();

  constructor(
    private readonly context: Context,
    private readonly environment: GenericEnvironment,
  ) {
    this.protocol = context.types.known.decl('Sendable');
  }

  passes(written: Type): boolean {
    const { normalizer } = this.context.types;
    const type = normalizer.normalize(written, this.environment);
    if (isAbstract(type)) {
      const bounds = normalizer.boundsOf(type, this.environment);
      return bounds.unknownBound !== null || this.isImpliedBy(bounds);
    }
    switch (type.kind) {
      case 'nominal':
        return this.passesNominal(type);
      case 'existential':
        return this.isImpliedBy(type);
      case 'function':
        return type.isSendable || type.globalActor !== null;
      case 'metatype':
        return true;
      default:
        return childrenOf(type).every((child) => this.passes(child));
    }
  }

  private isImpliedBy({ protocols, superclass }: Bounds): boolean {
    const { program, types } = this.context;
    const refinesIt = (protocol: NominalDecl): boolean =>
      program.hierarchy.descendsFrom(protocol, this.protocol) || types.conformances.hasUnknownAncestor(protocol);
    return protocols.some(refinesIt) || (superclass !== null && this.passes(superclass));
  }

  private passesNominal(type: NominalType): boolean {
    const { isolations, types } = this.context;
    if (type.decl.flavor === 'actor' || isolations.of(type.decl).kind !== 'none') return true;
    for (const each of types.members.withSuperclasses(type)) {
      const source = types.conformances.sourceOf(each.decl, this.protocol);
      if (!source) continue;
      if (unavailabilityOf(source, this.context.program.configuration)) return false;
      const conditions = source.kind === 'extension' ? types.signatures.ownRequirements(source) : [];
      return conditions
        .map((condition) => substituteRequirement(condition, substitutionOf(each)))
        .every((condition) =>
          condition.kind === 'conforms' && condition.protocol === this.protocol
            ? this.passes(condition.subject)
            : types.conformances.holds(condition, this.environment),
        );
    }
    return conformsImplicitly(type.decl) && this.hasSendableContents(type);
  }

  private hasSendableContents(type: NominalType): boolean {
    const { decl } = type;
    if (this.inProgress.has(decl)) return true;
    this.inProgress.add(decl);
    const contents = [...storedProperties(decl), ...casesOf(decl).flatMap(({ parameters }) => parameters)];
    const substitution = substitutionOf(type);
    const passes = contents.every((each) =>
      this.passes(substitute(this.context.types.declared.typeOf(each), substitution)),
    );
    this.inProgress.delete(decl);
    return passes;
  }
}

/** A struct or enum need not say that it is sendable, unless it is public and so might change. */
function conformsImplicitly(nominal: NominalDecl): boolean {
  if (nominal.scope.file.module.isLibrary || (nominal.flavor !== 'struct' && nominal.flavor !== 'enum')) return false;
  return isNarrower(accessOf(nominal), 'public') || findAttribute(nominal, 'frozen') !== undefined;
}
