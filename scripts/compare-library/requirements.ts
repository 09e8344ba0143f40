import type { GenericParameter, Requirement, TypeSyntax } from '../../src/syntax/ast/index.js';
import type { TypeScope } from './type-scope.js';

/** Generic requirements, whose spelling does not depend on their order or on where they were written. */
export class Requirements {
  private readonly conformances = new Set<string>();
  private sameTypes: Set<string>[] = [];

  constructor(private readonly scope: TypeScope) {}

  addParameters(parameters: readonly GenericParameter[]): this {
    for (const { name, constraint } of parameters) {
      if (constraint) this.addConformance(this.scope.spellName(name.name), constraint);
    }
    return this;
  }

  addClause(requirements: readonly Requirement[]): this {
    for (const { left, relation, right } of requirements) {
      if (relation === ':') this.addConformance(this.scope.spell(left), right);
      else this.addSameType(this.scope.spell(left), this.scope.spell(right));
    }
    return this;
  }

  addConformance(subject: string, constraint: TypeSyntax): void {
    const protocols = this.scope.spell(constraint).split(' & ');
    // The library says nothing of types that cannot be copied.
    for (const protocol of protocols.filter((name) => !name.startsWith('~') && name !== 'Copyable')) {
      this.conformances.add(`${subject}: ${protocol}`);
    }
  }

  /** A `where` clause with a space before it, or nothing. */
  spell(): string {
    const equalities = this.sameTypes.map((types) => [...types].sort().join(' == '));
    const all = [...this.conformances, ...equalities].sort();
    return all.length === 0 ? '' : ` where ${all.join(', ')}`;
  }

  private addSameType(left: string, right: string): void {
    const related = this.sameTypes.filter((types) => types.has(left) || types.has(right));
    const merged = new Set([left, right, ...related.flatMap((types) => [...types])]);
    this.sameTypes = [...this.sameTypes.filter((types) => !related.includes(types)), merged];
  }
}
