import type * as Ast from '../syntax/ast/index.js';
import type { Associativity, Precedences } from '../syntax/operators/fold.js';
import { type CallableDecl, hasModifier, nominalOf } from './declarations.js';
import { Memo } from './memo.js';
import type { Module, OperandTest } from './module.js';

export type Fixity = 'prefix' | 'infix' | 'postfix';

/** Every type and protocol of SIMD has a name that begins so. */
export const VECTOR_PREFIX = 'SIMD';

const BUILT_IN_GROUPS: Record<string, string> = {
  '=': 'AssignmentPrecedence',
  '?': 'TernaryPrecedence',
  as: 'CastingPrecedence',
};

/** Operator declarations, precedence groups and operator functions, across all modules in use. */
export class OperatorTable implements Precedences {
  private readonly declarations = new Memo<string, Ast.OperatorDeclaration | null>();
  private readonly groups = new Memo<string, Ast.PrecedenceGroupDeclaration | null>();
  private readonly groupCache = new Memo<string, string | null>();
  private readonly groupsBelow = new Memo<string, Set<string>>();

  constructor(
    private readonly modules: readonly Module[],
    /** Whether a value may be a SIMD vector. If none can, their many generic operators are not worth trying. */
    private readonly mayUseVectors: boolean,
  ) {}

  declaration(name: string, fixity: Fixity): Ast.OperatorDeclaration | undefined {
    const find = (): Ast.OperatorDeclaration | null =>
      this.modules.flatMap((module) => module.operators(name)).find((node) => hasModifier(node, fixity)) ?? null;
    return this.declarations.get(`${fixity} ${name}`, find) ?? undefined;
  }

  group(name: string): Ast.PrecedenceGroupDeclaration | undefined {
    return (
      this.groups.get(name, () => this.modules.flatMap((module) => module.precedenceGroup(name) ?? [])[0] ?? null) ??
      undefined
    );
  }

  /** Operator functions are found everywhere: at the top level, and as static members of any type that is not local. */
  functions(name: string, fixity: Fixity, mayBe: OperandTest = () => true): CallableDecl[] {
    return this.modules.flatMap((module) => {
      const containers = module.operatorContainers(name, mayBe).filter((container) => {
        const nominal = nominalOf(container);
        return nominal && (this.mayUseVectors || !nominal.name.startsWith(VECTOR_PREFIX));
      });
      return [...containers.map(({ members }) => members), module.declarations]
        .flatMap((table) => table.named(name))
        .filter((decl): decl is CallableDecl => decl.kind === 'function' && fixityOf(decl) === fixity);
    });
  }

  groupOf(operator: string): string | null {
    if (Object.hasOwn(BUILT_IN_GROUPS, operator)) return BUILT_IN_GROUPS[operator];
    return this.groupCache.get(operator, () => {
      const declaration = this.declaration(operator, 'infix');
      const name = declaration?.group?.name ?? 'DefaultPrecedence';
      return declaration && this.group(name) ? name : null;
    });
  }

  associativityOf(group: string): Associativity {
    const [value] = this.property(group, 'associativity');
    return value === 'left' || value === 'right' ? value : 'none';
  }

  /** Whether the operator, like `=`, joins an optional chain on its left. */
  isAssignment(operator: string): boolean {
    const group = this.groupOf(operator);
    return group !== null && this.property(group, 'assignment')[0] === 'true';
  }

  bindsTighter(group: string, than: string): boolean {
    return this.below(group).has(than);
  }

  private below(group: string): Set<string> {
    const compute = (): Set<string> => {
      const all = this.modules.flatMap((module) => module.precedenceGroups()).map(({ name }) => name.name);
      const direct = [
        ...this.property(group, 'higherThan'),
        ...all.filter((other) => this.property(other, 'lowerThan').includes(group)),
      ];
      return new Set(direct.flatMap((other) => [other, ...this.below(other)]));
    };
    return this.groupsBelow.get(group, compute, new Set());
  }

  private property(group: string, name: string): string[] {
    const properties = this.group(group)?.properties.filter((property) => property.kind !== 'Error') ?? [];
    return properties
      .filter((property) => property.name === name)
      .flatMap(({ values }) => values.map((value) => value.name));
  }
}

export function fixityOf(decl: CallableDecl): Fixity {
  if (decl.parameters.length !== 1) return 'infix';
  return hasModifier(decl, 'postfix') ? 'postfix' : 'prefix';
}
