import type * as Ast from '../../syntax/ast/index.js';
import type { Type, TypeVariable } from '../../types/type.js';
import type { Frame } from '../frame.js';
import type { Call, Reference } from '../result.js';
import type { Fix } from './fixes.js';
import type { Score } from './score.js';

/** Something that holds on the search's current path. The types in it may have variables that are bound later. */
export type Decision =
  | { readonly kind: 'type'; readonly node: Ast.Expression; readonly type: Type }
  | { readonly kind: 'reference'; readonly node: Ast.Expression; readonly reference: Reference }
  | { readonly kind: 'call'; readonly node: Ast.Expression; readonly call: Call }
  | { readonly kind: 'conversion'; readonly node: Ast.Expression; readonly from: Type; readonly to: Type }
  | { readonly kind: 'nested'; readonly node: Ast.Expression; readonly solution: Solution }
  | { readonly kind: 'frame'; readonly frame: Frame }
  /** The closure with this variable is the argument for a parameter that has a result builder. */
  | { readonly kind: 'builder'; readonly closure: TypeVariable; readonly type: Type }
  | { readonly kind: 'fix'; readonly fix: Fix };

/** A stretch of a path through the search, which can be played again. */
export interface PartialSolution {
  readonly score: Score;
  readonly bindings: readonly (readonly [TypeVariable, Type])[];
  readonly decisions: readonly Decision[];
}

/** A whole path, and the type that it gives the expression. */
export interface Solution extends PartialSolution {
  readonly type: Type;
}
