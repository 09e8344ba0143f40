import type * as Ast from '../../syntax/ast/index.js';
import type { Decl, ExtensionDecl, GenericParameterDecl, VariableDecl } from '../declarations.js';
import type { ClosureContext, Scope } from '../scope.js';
import type { ResolvedPattern } from './patterns.js';

/** What the binder found out about nodes. Nodes in inactive `#if` branches have no entries. */
export class Bindings {
  /** The scope of each statement, condition, pattern and expression. */
  readonly scopes = new Map<Ast.Node, Scope>();
  /** What each declaration node declares. Each `VariableBinding` has an entry of its own too. */
  readonly declared = new Map<Ast.Node, (Decl | ExtensionDecl)[]>();
  readonly patterns = new Map<Ast.Pattern, ResolvedPattern>();
  readonly closures = new Map<Ast.ClosureExpression, ClosureContext>();
  /** The generic parameter that a `some P` in a parameter list stands for. */
  readonly opaqueParameters = new Map<Ast.OpaqueType, GenericParameterDecl>();
  /** The value of each `if let`, with a name supplied for the short form. */
  readonly unwrappedValues = new Map<Ast.OptionalBinding, Ast.Expression>();
  /** The `error` of each `catch` that has no pattern. */
  readonly caughtErrors = new Map<Ast.CatchClause, VariableDecl>();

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
