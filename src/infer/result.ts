import type { ResolvedPattern } from '../lookup/binding/patterns.js';
import type { CallableDecl, Decl, VariableDecl } from '../lookup/declarations.js';
import type * as Ast from '../syntax/ast/index.js';
import type { FunctionType, Type, UnknownType } from '../types/type.js';

/** The declaration that a name, member, operator, subscript or construction was resolved to. */
export interface Reference {
  readonly decl: Decl;
  /** What the member is used on: a metatype for a static member or an initializer. Null for what is no member. */
  readonly base: Type | null;
  /** The declaration's type at this use, with generic arguments filled in. */
  readonly type: Type;
  /** The member that `@dynamicMemberLookup` stands in for is known by this key path. */
  readonly dynamicPath: Ast.KeyPathExpression | null;
}

export interface PassedArgument {
  readonly value: Ast.Expression;
  /** An index into the callee's parameters. */
  readonly parameter: number;
}

/** A call, an operator or a subscript, and which argument went where. */
export interface Call {
  /** Null where a value of function type is called. */
  readonly callee: CallableDecl | null;
  readonly type: FunctionType;
  readonly arguments: readonly PassedArgument[];
}

/** A place where a value is given to a context that has a type of its own: an argument, a result, an element. */
export interface Conversion {
  readonly from: Type;
  readonly to: Type;
}

/**
 * What inference found out about a body, in side tables. Expressions are keyed in their folded form (see
 * `PreCheck.folded`).
 */
export class InferenceResult {
  readonly types = new Map<Ast.Expression, Type>();
  /** Keyed by the name or member; for an operator, a subscript or `Type(…)`, by the whole application. */
  readonly references = new Map<Ast.Expression, Reference>();
  readonly calls = new Map<Ast.Expression, Call>();
  readonly conversions = new Map<Ast.Expression, Conversion>();
  /** The whole expressions that have no solution, and why. They and their parts have no entries in the other tables. */
  readonly abandoned = new Map<Ast.Expression, UnknownType>();
  readonly variables = new Map<VariableDecl, Type>();
  /** The type of the value that each part of a pattern is matched against. */
  readonly subjects = new Map<ResolvedPattern, Type>();
  /** The enum case that a pattern names. A `case` pattern with no entry is an expression pattern. */
  readonly cases = new Map<ResolvedPattern, CallableDecl>();
  /** The closures and bodies whose statements are the parts of a result builder. */
  readonly builderBodies = new Set<Ast.ClosureExpression | Ast.Block>();
  /** The expression statements whose value is that of their closure, function, `if` or `switch`. */
  readonly implicitResults = new Set<Ast.Node>();

  absorb(other: InferenceResult): void {
    copyInto(this.types, other.types);
    copyInto(this.references, other.references);
    copyInto(this.calls, other.calls);
    copyInto(this.conversions, other.conversions);
    copyInto(this.abandoned, other.abandoned);
    copyInto(this.variables, other.variables);
    copyInto(this.subjects, other.subjects);
    copyInto(this.cases, other.cases);
    for (const body of other.builderBodies) this.builderBodies.add(body);
    for (const result of other.implicitResults) this.implicitResults.add(result);
  }
}

function copyInto<Key, Value>(target: Map<Key, Value>, source: ReadonlyMap<Key, Value>): void {
  for (const [key, value] of source) target.set(key, value);
}
