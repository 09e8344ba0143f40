import type * as Ast from '../../syntax/ast/index.js';
import type { Type } from '../../types/type.js';
import { ERROR_TYPE } from '../../types/type.js';
import { finalType } from './apply-solution.js';
import type { Use } from './constraint.js';
import type { ConstraintSystem } from './constraint-system.js';
import type { Score } from './score.js';
import { abandonUse } from './simplify/abandon.js';
import type { Outcome } from './simplify/outcome.js';

interface Sighting {
  readonly base: Type;
  readonly isDiagnosticMode: boolean;
  readonly score: Score;
}

/**
 * Watches in which types the solver seeks one member. An editor learns from it what stands before a dot, or what the
 * context wants of a leading dot, even if the statement as a whole has no solution.
 */
export class MemberProbe {
  private readonly sightings: Sighting[] = [];

  /** `isHole`: the member's name is still to be written, so the search goes on as if any would do. */
  constructor(
    private readonly node: Ast.Node,
    private readonly isHole: boolean,
  ) {}

  /** Takes note if the use is the watched one. Null lets the solver seek the member as usual. */
  intercept(system: ConstraintSystem, base: Type, use: Use): Outcome | null {
    if (use.node !== this.node) return null;
    if (this.isHole && use.style === 'leading-dot' && isLibraryInternal(base)) return 'failed';
    this.sightings.push({
      base: finalType(base, ERROR_TYPE),
      isDiagnosticMode: system.isDiagnosticMode,
      score: system.score,
    });
    return this.isHole ? abandonUse(system, use, ERROR_TYPE) : null;
  }

  /** The types on the paths through the search that had cost least by then. */
  bases(): Type[] {
    const strict = this.sightings.filter(({ isDiagnosticMode }) => !isDiagnosticMode);
    const sightings = strict.length > 0 ? strict : this.sightings;
    const [best] = sightings.toSorted((left, right) => Number(left.score - right.score));
    return sightings.filter(({ score }) => score === best.score).map(({ base }) => base);
  }
}

/** Such as the type through which any optional compares with `nil`. Nobody means to name one of its members. */
function isLibraryInternal(type: Type): boolean {
  if (type.kind === 'metatype') return isLibraryInternal(type.instance);
  return type.kind === 'nominal' && type.decl.name.startsWith('_') && type.decl.scope.file.module.isLibrary;
}
