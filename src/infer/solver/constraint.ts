import type { Decl, NominalDecl, VariableDecl } from '../../lookup/declarations.js';
import type { Fixity } from '../../lookup/operators.js';
import type { Scope } from '../../lookup/scope.js';
import type { Range } from '../../source/source-text.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Requirement } from '../../types/generics/requirements.js';
import type { LiteralProtocolName } from '../../types/known.js';
import type { Type, TypeVariable } from '../../types/type.js';
import type { ClosureBodyResult, Frame } from '../frame.js';
import type { ArgumentMatch } from './arguments.js';
import type { Fix } from './fixes.js';
import type { Score } from './score.js';
import type { Subproblem } from './subproblem.js';

export type Constraint =
  | RelationConstraint
  | ConformanceConstraint
  | LiteralConstraint
  | ProjectionConstraint
  | MemberConstraint
  | OperatorConstraint
  | OverloadConstraint
  | CallConstraint
  | DerivedConstraint
  | ClosureConstraint
  | BodyConstraint
  | ReturnsConstraint
  | KeyPathConstraint
  | KeyPathApplicationConstraint
  | SubproblemConstraint
  | DefaultConstraint;

/**
 * From the strictest to the most lenient. `element` converts the elements of a collection, at a price.
 * `argument` adds the conversions to pointers. `result` lets a closure's only
 * expression be dropped where `Void` is wanted, and lets a call that never returns stand for any type.
 * `wrapped` is the conversion between what two optionals wrap.
 */
export type Relation = 'equal' | 'convert' | 'element' | 'wrapped' | 'argument' | 'result';

/** Why a value has to fit a type. It words the diagnostic. */
export type Role =
  | 'argument'
  | 'operand'
  | 'initial-value'
  | 'default-value'
  | 'assignment'
  | 'return'
  | 'closure-result'
  | 'closure-signature'
  | 'condition'
  | 'element'
  | 'key'
  | 'value'
  | 'branch'
  | 'ternary'
  | 'coercion'
  | 'throw'
  | 'key-path'
  | 'context';

/** The locator of a constraint: where it comes from. The constraints on the parts of a type share that of the whole. */
export type Locator = ValueLocator | RequirementLocator;

export interface ValueLocator {
  readonly role: Role;
  readonly node: Ast.Node;
  readonly actual: Type;
  readonly expected: Type;
  /** The member type, such as `String.Element`, if that is what `actual` is. */
  readonly member?: Type;
}

export interface RequirementLocator {
  readonly role: 'requirement';
  readonly node: Ast.Node;
  /** Who asks: a declaration, or in words, a piece of syntax. */
  readonly requiredBy: Decl | string;
  readonly requirement: Requirement;
}

export interface RelationConstraint {
  readonly kind: 'relation';
  readonly relation: Relation;
  readonly left: Type;
  readonly right: Type;
  readonly locator: Locator;
}

export interface ConformanceConstraint {
  readonly kind: 'conforms';
  readonly type: Type;
  /** Null asks for a class. */
  readonly protocol: NominalDecl | null;
  /** Whether `any P` will do, because the value inside it is what gets passed. */
  readonly opensExistential: boolean;
  readonly locator: Locator;
}

export interface LiteralConstraint {
  readonly kind: 'literal';
  readonly type: TypeVariable;
  readonly protocol: LiteralProtocolName;
  readonly node: Ast.Expression;
}

/** `base.name == result` */
export interface ProjectionConstraint {
  readonly kind: 'projection';
  readonly base: Type;
  readonly name: string;
  readonly result: Type;
  readonly locator: Locator;
}

export interface Argument {
  readonly label: string | null;
  readonly node: Ast.Expression;
  readonly type: Type;
  /** Written with `&`. */
  readonly isInOut: boolean;
  readonly isTrailing: boolean;
}

export interface Application {
  readonly node: Ast.Expression;
  readonly arguments: readonly Argument[];
}

export type UseStyle = 'name' | 'member' | 'implicit-self' | 'leading-dot' | 'operator' | 'subscript' | 'construction';

/** A use of a name, together with the call that it is the callee of, since the arguments narrow the overloads. */
export interface Use {
  readonly style: UseStyle;
  readonly node: Ast.Expression;
  readonly at: Range;
  readonly name: string;
  /** The labels of a full name such as `move(from:to:)`. */
  readonly labels: readonly string[] | null;
  readonly application: Application | null;
  /** The type of the application if there is one, or else of the name. */
  readonly result: Type;
  /** Whether the result is assigned to. */
  readonly isWritten: boolean;
  readonly scope: Scope;
  readonly frame: Frame;
}

export interface MemberConstraint {
  readonly kind: 'member';
  readonly base: Type;
  readonly use: Use;
}

/** Looks an operator up, once the operands that need no choices have their types. */
export interface OperatorConstraint {
  readonly kind: 'operator';
  readonly fixity: Fixity;
  readonly use: Use;
}

export interface OverloadChoice {
  readonly decl: Decl;
  readonly base: Type | null;
  readonly penalty: Score;
  /** How the arguments go to the parameters, if the declaration has parameters and is called. */
  readonly match: ArgumentMatch | null;
  /** What is wrong with the choice even before types are looked at. */
  readonly fix: Fix | null;
  readonly dynamicPath: Ast.KeyPathExpression | null;
}

export interface OverloadConstraint {
  readonly kind: 'overloads';
  readonly choices: readonly OverloadChoice[];
  readonly use: Use;
}

/** A call of a value, whose type says what it takes. */
export interface CallConstraint {
  readonly kind: 'call';
  readonly callee: Type;
  readonly use: Use & { readonly application: Application };
}

/**
 * `result` follows from `source` once that is known: what `!`, `?` or `if let` unwraps, a `T!` forced or not,
 * `type(of:)`, what `&source` points to, or `each source`.
 */
export interface DerivedConstraint {
  readonly kind: 'unwrap' | 'binding-unwrap' | 'maybe-unwrap' | 'dynamic-type' | 'pointee' | 'pack-element' | 'opened';
  readonly source: Type;
  readonly result: Type;
  readonly node: Ast.Expression;
}

/** Waits for a function type from the context. */
export interface ClosureConstraint {
  readonly kind: 'closure';
  readonly type: TypeVariable;
  readonly node: Ast.ClosureExpression;
  readonly frame: Frame;
}

/** The statements of a closure, or of an `if` or `switch` expression. They wait for the variables that they use. */
export interface BodyConstraint {
  readonly kind: 'body';
  readonly node: Ast.ClosureExpression | Ast.StatementExpression;
  readonly frame: Frame;
  /** The types of the closure's parameters and captures, and of the variables from open frames that it uses. */
  readonly assumed: ReadonlyMap<VariableDecl, Type>;
  readonly result: Type;
  readonly builder: Type | null;
}

/** The `return`s of a closure after the first. They have no say in its result type, and wait until that is known. */
export interface ReturnsConstraint {
  readonly kind: 'returns';
  readonly node: Ast.ClosureExpression;
  readonly body: ClosureBodyResult;
  readonly result: Type;
}

export interface KeyPathConstraint {
  /** The second kind checks, once the components are resolved, that they can be written to as the class promises. */
  readonly kind: 'key-path' | 'key-path-capability';
  readonly type: TypeVariable;
  readonly root: Type;
  readonly value: Type;
  readonly node: Ast.KeyPathExpression;
}

/** `root[keyPath: path]` */
export interface KeyPathApplicationConstraint {
  readonly kind: 'key-path-application';
  readonly path: Argument;
  readonly root: Type;
  readonly result: Type;
}

/** A subexpression that is solved on its own, and can have one of several types. */
export interface SubproblemConstraint {
  readonly kind: 'nested';
  readonly type: TypeVariable;
  readonly subproblem: Subproblem;
  /** How many subproblems around this one have been inlined in this system. */
  readonly depth: number;
}

/** The variable must get a type. If nothing else gives it one, it is `fallback`; without that, there is an error. */
export interface DefaultConstraint {
  readonly kind: 'default';
  readonly type: TypeVariable;
  readonly fallback: Type | null;
  readonly node: Ast.Node;
  /** What the variable stands for, in words. */
  readonly description: string;
}

/** The types through which a constraint is tied to others. */
export function typesIn(constraint: Constraint): readonly Type[] {
  switch (constraint.kind) {
    case 'relation':
      return [constraint.left, constraint.right];
    case 'projection':
      return [constraint.base, constraint.result];
    case 'member':
      return [constraint.base, ...typesInUse(constraint.use)];
    case 'overloads':
      return [...constraint.choices.slice(0, 1).flatMap(({ base }) => base ?? []), ...typesInUse(constraint.use)];
    case 'operator':
      return typesInUse(constraint.use);
    case 'call':
      return [constraint.callee, ...typesInUse(constraint.use)];
    case 'unwrap':
    case 'binding-unwrap':
    case 'maybe-unwrap':
    case 'dynamic-type':
    case 'pointee':
    case 'pack-element':
    case 'opened':
      return [constraint.source, constraint.result];
    case 'returns':
      return [constraint.result];
    case 'body':
      return [...constraint.assumed.values(), constraint.result];
    case 'key-path':
    case 'key-path-capability':
      return [constraint.type, constraint.root, constraint.value];
    case 'key-path-application':
      return [constraint.path.type, constraint.root, constraint.result];
    case 'closure':
      return [constraint.type, ...constraint.frame.openTypes()];
    case 'conforms':
    case 'literal':
    case 'nested':
    case 'default':
      return [constraint.type];
  }
}

function typesInUse({ application, result }: Use): Type[] {
  return application ? [result, ...application.arguments.map(({ type }) => type)] : [result];
}
