import type * as Ast from '../../../syntax/ast/index.js';
import type { Region, TypedNode } from '../typed-node.js';

/** The `try` or `await` that marks an effect, as far as one does. */
export interface Coverage {
  /** The nearest marker. */
  readonly marker: TypedNode | null;
  /** Whether the marker stands before an `if` or `switch`, whose branches need their own. */
  readonly isBeyondBranch: boolean;
  /** The value of an `async let` needs no marker. */
  readonly isImplied: boolean;
}

/** Finds the marker for each effect of one kind. The answer for a node is kept, so that a long chain is walked once. */
export class CoverageFinder {
  private readonly found = new Map<TypedNode, Coverage>();

  constructor(
    private readonly isMarker: (node: Ast.Node) => boolean,
    /** Whether a marker before a call covers what is in the call's autoclosures. */
    private readonly entersAutoclosures: boolean,
  ) {}

  coverageOf(effect: TypedNode): Coverage {
    const path: TypedNode[] = [];
    let coverage: Coverage | undefined;
    for (let typed = effect; !coverage; typed = typed.parent ?? typed) {
      coverage = this.found.get(typed) ?? this.decidedAt(typed);
      path.push(typed);
    }
    for (const typed of path.reverse()) {
      const leavesBranch = typed.parent?.node.kind === 'StatementExpression';
      if (leavesBranch) coverage = { ...coverage, isBeyondBranch: true };
      this.found.set(typed, coverage);
    }
    return coverage;
  }

  private decidedAt({ parent, region }: TypedNode): Coverage | undefined {
    if (!parent || (parent.region !== region && !this.seesOutOf(region)))
      return { marker: null, isBeyondBranch: false, isImplied: region.kind === 'async-let' };
    if (this.isMarker(parent.node)) return { marker: parent, isBeyondBranch: false, isImplied: false };

    return parent.fullExpression ? undefined : { marker: null, isBeyondBranch: false, isImplied: false };
  }

  private seesOutOf(region: Region): boolean {
    return region.kind === 'autoclosure' && this.entersAutoclosures;
  }
}
