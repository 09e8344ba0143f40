import type * as Ast from '../../syntax/ast/index.js';
import type { Value } from './values.js';

export interface Variable {
  value: Value;
  /** The type in which to seek `.member` when the variable is assigned. */
  readonly type: string | null;
  /** The code of a computed variable. */
  readonly getter?: readonly Ast.Statement[];
}

/** The variables and functions of a block. */
export class Scope {
  readonly variables = new Map<string, Variable>();
  readonly functions: Ast.FunctionDeclaration[] = [];

  constructor(readonly parent: Scope | null) {}

  define(name: string, value: Value, type: string | null = null): Variable {
    const variable = { value, type };
    this.variables.set(name, variable);
    return variable;
  }

  /** The innermost scope that declares the name. */
  find(name: string): Scope | null {
    const declares = this.variables.has(name) || this.functions.some((each) => each.name.name === name);
    return declares ? this : (this.parent?.find(name) ?? null);
  }

  variable(name: string): Variable | undefined {
    return this.find(name)?.variables.get(name);
  }
}
