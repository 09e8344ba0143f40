import { type GenericParameterDecl, isTypeDecl } from '../../lookup/declarations.js';
import type { TypeContext } from '../context.js';
import { type Bounds, ERROR_TYPE, type Type, type UnknownType } from '../type.js';
import type { EquivalenceClass } from './equivalence-class.js';
import { CONCRETE_NESTING_LIMIT, RequirementGraph } from './requirement-graph.js';
import type { Requirement } from './requirements.js';

/** How many parts a concrete type may have before the requirements count as endless. */
const CONCRETE_SIZE_LIMIT = 4000;

export interface AbstractBounds extends Bounds {
  /** A bound that did not resolve. */
  readonly unknownBound: UnknownType | null;
}

/** What follows from a generic signature: which types are equal, and what each conforms to. */
export class GenericEnvironment {
  private graph: RequirementGraph | null = null;
  /** Set if the graph rests on a type witness that was only assumed: the revision in which it was. */
  private assumedIn: number | null = null;
  private questionsUnderway = 0;
  private nesting = 0;
  private size = 0;

  constructor(
    private readonly types: TypeContext,
    readonly parameters: readonly GenericParameterDecl[],
    private readonly requirements: () => readonly Requirement[],
  ) {}

  /** Whether the questions so far have met a type without end, as in `T == [T]`. */
  get isEndless(): boolean {
    return this.graph?.isEndless ?? false;
  }

  /** The concrete types that the questions so far have found to be equated although they differ. */
  get conflicts(): readonly (readonly [Type, Type])[] {
    return this.graph?.conflicts ?? [];
  }

  /** The one spelling of a generic parameter or dependent member, or the concrete type that it equals. */
  reduce(type: Type): Type {
    const found = this.classOf(type);
    if (!found.concrete) return found.path;
    if (this.nesting === 0) this.size = 0;
    const isTooLarge = this.nesting > CONCRETE_NESTING_LIMIT || this.size++ > CONCRETE_SIZE_LIMIT;
    if (isTooLarge && this.graph) this.graph.isEndless = true;
    if (this.isEndless) return ERROR_TYPE;
    this.nesting++;
    try {
      const concrete = this.types.normalizer.normalize(found.concrete, this);
      return this.isEndless ? ERROR_TYPE : concrete;
    } finally {
      this.nesting--;
    }
  }

  /** Whether the bounds of a type give it a member type of this name. */
  hasMemberType(base: Type, name: string): boolean {
    const { protocols, superclass } = this.classOf(base);
    const nominals = superclass?.kind === 'nominal' ? [superclass.decl, ...protocols] : [...protocols];
    return this.types.program.hierarchy.members(nominals, name).some(isTypeDecl);
  }

  boundsOf(type: Type): AbstractBounds {
    const { protocols, superclass, isClassBound, unknownBound } = this.classOf(type);
    return {
      protocols: [...protocols],
      superclass,
      isClassBound: isClassBound || superclass !== null,
      unknownBound,
    };
  }

  private classOf(type: Type): EquivalenceClass {
    const { witnesses } = this.types;
    if (this.assumedIn !== null && this.assumedIn !== witnesses.revision && this.questionsUnderway === 0) {
      this.graph = null;
      this.assumedIn = null;
    }
    const { assumptionsRead } = witnesses;
    this.questionsUnderway++;
    try {
      return (this.graph ?? this.build()).find(type);
    } finally {
      this.questionsUnderway--;
      if (witnesses.isBusy && witnesses.assumptionsRead !== assumptionsRead) this.assumedIn ??= witnesses.revision;
    }
  }

  private build(): RequirementGraph {
    const graph = new RequirementGraph(this.types, this.parameters);
    this.graph = graph;
    graph.add(this.requirements());
    return graph;
  }
}
