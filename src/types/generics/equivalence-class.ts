import type { NominalDecl } from '../../lookup/declarations.js';
import type { Type, UnknownType } from '../type.js';

/** A recursive protocol is unfolded this many times on the way to a class that no question names. */
const UNFOLDING_LIMIT = 2;

/** A set of generic parameters and dependent members that the requirements make equal: a node of a union-find forest. */
export class EquivalenceClass {
  mergedInto: EquivalenceClass | null = null;
  readonly members = new Map<string, EquivalenceClass>();
  /** The classes that have this one as a member, or as a part of their concrete type or superclass. */
  readonly parents = new Set<EquivalenceClass>();
  readonly protocols = new Set<NominalDecl>();
  concrete: Type | null = null;
  superclass: Type | null = null;
  isClassBound = false;
  unknownBound: UnknownType | null = null;

  /** The protocols whose consequences have not been drawn yet. */
  unexpanded: NominalDecl[] = [];
  /** The members that have not been compared yet with a concrete type, a superclass or a type alias. */
  unlinked: string[] = [];
  /** The version of the graph at which everything that bears on this class had been applied. */
  saturatedAt = -1;

  constructor(
    /** The shortest spelling found so far. */
    public path: Type,
    /** The class whose protocol first mentioned this one. Null once a signature or a question names it. */
    public creator: EquivalenceClass | null,
  ) {}

  get root(): EquivalenceClass {
    return this.mergedInto ? this.mergedInto.root : this;
  }

  get generation(): number {
    return this.creator ? this.creator.generation + 1 : 0;
  }

  /** Whether expanding it would repeat what its creators did, as `Indices.Indices` repeats `Indices`. */
  get isRepetition(): boolean {
    if (this.unexpanded.length === 0) return false;
    let repetitions = 0;
    for (let creator = this.creator; creator; creator = creator.creator) {
      const { protocols } = creator.root;
      if (this.unexpanded.every((protocol) => protocols.has(protocol))) repetitions++;
    }
    return repetitions >= UNFOLDING_LIMIT;
  }
}
