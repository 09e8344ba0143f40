import type * as Ast from '../../syntax/ast/index.js';
import type { Body } from '../body.js';
import type { Container, Decl, ExtensionDecl, VariableDecl } from '../declarations.js';
import type { ClosureContext, Scope } from '../scope.js';
import type { ResolvedPattern } from './patterns.js';

/** A call of `self.init` or `super.init`. */
export interface Delegation {
  readonly callee: Ast.MemberExpression;
  readonly isUpward: boolean;
  /** Whether a `!` follows. */
  readonly isForced: boolean;
}

/**
 * What the binder found out about nodes. A program has one table for the declarations outside all bodies, and each body
 * gets one of its own when it is checked. Nodes in inactive `#if` branches have no entries.
 */
export class Bindings {
  /** The scope of each statement, condition, pattern and expression. */
  readonly scopes = new Map<Ast.Node, Scope>();
  /** What each declaration node declares. Each `VariableBinding` has an entry of its own too. */
  readonly declared = new Map<Ast.Node, readonly (Decl | ExtensionDecl)[]>();
  readonly patterns = new Map<Ast.Pattern, ResolvedPattern>();
  readonly closures = new Map<Ast.ClosureExpression, ClosureContext>();
  /** The value of each `if let`, with a name supplied for the short form. */
  readonly unwrappedValues = new Map<Ast.OptionalBinding, Ast.Expression>();
  /** The `error` of each `catch` that has no pattern. */
  readonly caughtErrors = new Map<Ast.CatchClause, VariableDecl>();

  readonly delegations: Delegation[] = [];
  /** A body's local types and extensions, in the order of the text. */
  readonly containers: Container[] = [];

  /** `body` is null for the program's own table. */
  constructor(readonly body: Body | null) {}

  scopeOf(node: Ast.Node): Scope {
    return required(this.scopes.get(node), node);
  }

  patternOf(pattern: Ast.Pattern): ResolvedPattern {
    return required(this.patterns.get(pattern), pattern);
  }

  closureOf(closure: Ast.ClosureExpression): ClosureContext {
    return required(this.closures.get(closure), closure);
  }

  variablesOf(binding: Ast.VariableBinding): VariableDecl[] {
    return (this.declared.get(binding) ?? []).filter((decl) => decl.kind === 'variable');
  }

  /** Takes over the entries of a body's own declaration from the program's table. */
  include(declaration: Ast.Declaration, program: Bindings): void {
    const bindings = declaration.kind === 'VariableDeclaration' ? declaration.bindings : [];
    for (const node of [declaration, ...bindings]) {
      this.scopes.set(node, program.scopeOf(node));
      this.declared.set(node, program.declared.get(node) ?? []);
    }
    for (const { pattern } of bindings) {
      this.scopes.set(pattern, program.scopeOf(pattern));
      this.patterns.set(pattern, program.patternOf(pattern));
    }
  }

  /** Puts a node that the checker made up in the scope of an existing one. */
  adopt<Made extends Ast.Node>(made: Made, beside: Ast.Node): Made {
    this.scopes.set(made, this.scopeOf(beside));
    return made;
  }
}

function required<Value>(value: Value | undefined, node: Ast.Node): Value {
  if (value === undefined) throw new Error(`a node of kind ${node.kind} was not bound`);
  return value;
}
