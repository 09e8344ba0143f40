import type { VariableDecl } from '../../../lookup/declarations.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { forEachChild } from '../../../syntax/walk.js';
import { typeKey } from '../../../types/identity.js';
import { replace } from '../../../types/transform.js';
import { Contains, has, type Type, type TypeVariable, VOID } from '../../../types/type.js';
import { type ClosureBodyResult, Frame, type ReturnedValue } from '../../frame.js';
import { soleExpressionOf } from '../../implicit-returns.js';
import type { BodyConstraint, ReturnsConstraint } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { Impact } from '../fixes.js';
import { Penalty } from '../score.js';
import { isFullyBound, resolved } from '../type-variables.js';
import type { Outcome } from './outcome.js';

/** The variables that a piece of code uses from open frames, if their types are not fully known there. */
export function openVariablesUsedBy(system: ConstraintSystem, root: Ast.Node, frame: Frame): Map<VariableDecl, Type> {
  const used = new Map<VariableDecl, Type>();
  if (!frame.isOpen) return used;
  const { bindings } = system.context;
  const { names } = system.context.program;
  const visit = (node: Ast.Node): void => {
    const scope = node.kind === 'NameExpression' ? bindings.scopes.get(node) : undefined;
    const found = scope && node.kind === 'NameExpression' ? names.value(node.name, scope) : null;
    const [decl] = found?.kind === 'direct' ? found.decls : [];
    const type = decl?.kind === 'variable' ? frame.typeOfVariable(decl) : undefined;
    if (decl?.kind === 'variable' && type && has(type, Contains.variable)) used.set(decl, type);
    forEachChild(node, visit);
  };
  visit(root);
  return used;
}

/** Whether the types of the body's parameters and captures are all known. */
export function isReady({ assumed }: BodyConstraint): boolean {
  return [...assumed.values()].every(isFullyBound);
}

/** Only a closure of one expression can be solved together with the types of its parameters. */
export function canOpenEarly(system: ConstraintSystem, { node, builder }: BodyConstraint): boolean {
  return (
    !builder && node.kind === 'ClosureExpression' && soleExpressionOf(system.context.program, node.statements) !== null
  );
}

/** Checks the body's statements, then constrains its result type by the values that it returns. */
export function openBody(system: ConstraintSystem, constraint: BodyConstraint): void {
  const checked = checkedBodyOf(system, constraint);
  const { frame, returned } = checked;
  system.record({ kind: 'frame', frame });
  if (frame.hasFailed) system.penalize(Penalty.fix * BigInt(Impact.token));
  for (const type of frame.assumed.values()) system.noteUnknown(type);
  const standsAlone = constraint.node.kind === 'StatementExpression' && constraint.node === system.withoutContext;
  if (standsAlone) addLoneBranches(system, constraint, checked);
  else addReturns(system, constraint, checked);
  addDefaultResult(system, constraint, returned);
}

/** Of several `return`s in a closure, the first decides the result type, unless the context does. */
function addReturns(
  system: ConstraintSystem,
  constraint: BodyConstraint,
  { frame, returned }: ClosureBodyResult,
): void {
  const { node, result } = constraint;
  const [first, ...later] = returned;
  if (node.kind !== 'ClosureExpression' || later.length === 0 || first.isImplicit || isFullyBound(result)) {
    addResults(system, constraint, { frame, returned });
    return;
  }
  addResults(system, constraint, { frame, returned: [first] });
  system.add({ kind: 'returns', node, body: { frame, returned: later }, result });
}

export function simplifyReturns(system: ConstraintSystem, constraint: ReturnsConstraint): Outcome {
  if (!isFullyBound(constraint.result)) return 'waiting';
  addResults(system, constraint, constraint.body);
  return 'done';
}

/** Requires each returned value, or `Void` for a bare `return`, to convert to the result type. */
function addResults(
  system: ConstraintSystem,
  constraint: BodyConstraint | ReturnsConstraint,
  { frame, returned }: ClosureBodyResult,
): void {
  const generator = system.context.generatorFor(system, frame);
  const role = constraint.node.kind === 'ClosureExpression' ? 'closure-result' : 'branch';
  for (const { value, at, isImplicit } of returned) {
    if (value)
      system.convert(
        system.context.preCheck.folded(value),
        generator.operand(value),
        constraint.result,
        role,
        isImplicit ? 'result' : 'convert',
      );
    else
      system.relate('convert', VOID, constraint.result, { role, node: at, actual: VOID, expected: constraint.result });
  }
}

/**
 * Checks a body with fresh variables for what is open in its parameters, and keeps the types that its statements give
 * them, such as the `T` of `withCheckedContinuation`. Returns whether any was found.
 */
export function learnFromBody(
  system: ConstraintSystem,
  { node, builder, assumed, frame: outer }: BodyConstraint,
): boolean {
  const standIns = new Map<TypeVariable, Type>();
  const standInFor = (part: Type): Type | undefined => {
    if (part.kind !== 'variable') return undefined;
    if (!standIns.has(part)) standIns.set(part, system.fresh());
    return standIns.get(part);
  };
  const frame = new Frame(outer, true);
  for (const [variable, type] of assumed)
    frame.assumed.set(variable, replace(resolved(type), Contains.variable, standInFor));
  const { returned } = system.context.host.checkClosureBody(node, frame, builder);
  for (const { value } of returned) if (value) system.context.inferAlone(value, frame);
  // After an error, an unknown type may only be a result of that error.
  const unusable = Contains.variable | (frame.hasFailed ? Contains.unknown : 0);
  const learnt = [...standIns].filter(([, type]) => !has(resolved(type), unusable));
  for (const [variable, type] of learnt) system.bind(variable, resolved(type));
  return learnt.length > 0;
}

/** Without a context, each branch of an `if` or `switch` finds its own type, and only then are they joined. */
function addLoneBranches(
  system: ConstraintSystem,
  { result: expected }: BodyConstraint,
  checked: ClosureBodyResult,
): void {
  const { inferAlone, preCheck } = system.context;
  const frame = new Frame(checked.frame);
  for (const { value, at } of checked.returned) {
    const node = value ? preCheck.folded(value) : at;
    const actual = value ? inferAlone(value, frame) : VOID;
    system.relate('result', actual, expected, { role: 'branch', node, actual, expected });
  }
  system.record({ kind: 'frame', frame });
}

/** Defaults the result to `Void` for a closure that returns nothing, or whose implicit branches have no join. */
function addDefaultResult(
  system: ConstraintSystem,
  { node, result }: BodyConstraint,
  results: readonly ReturnedValue[],
): void {
  if (result.kind !== 'variable') return;
  const mayBeVoid =
    node.kind === 'ClosureExpression' && results.length !== 1 && results.every(({ isImplicit }) => isImplicit);
  system.add({
    kind: 'default',
    type: result,
    fallback: mayBeVoid ? VOID : null,
    node,
    description: "the closure's result type",
  });
}

/** Checks the body's statements. The result is cached by parameter types, once those are fully known. */
function checkedBodyOf(system: ConstraintSystem, constraint: BodyConstraint): ClosureBodyResult {
  const { node, builder, frame: outer } = constraint;
  const assumed = [...constraint.assumed].map(([variable, type]) => [variable, resolved(type)] as const);
  const check = (isOpen: boolean): ClosureBodyResult => {
    const frame = new Frame(outer, isOpen);
    for (const [variable, type] of assumed) frame.assumed.set(variable, type);
    return system.context.host.checkClosureBody(node, frame, builder);
  };
  if (!isReady(constraint)) return check(true);
  const cache = outer.closureBodies.get(node) ?? new Map<string, ClosureBodyResult>();
  outer.closureBodies.set(node, cache);
  const key = [...assumed.map(([, type]) => type), builder ?? VOID].map(typeKey).join(' ');
  const checked = cache.get(key) ?? check(false);
  cache.set(key, checked);
  return checked;
}
