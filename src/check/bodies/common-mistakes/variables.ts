import { hasModifier, isClassLike, nominalOf, type VariableDecl } from '../../../lookup/declarations.js';
import { isGetter, isStored } from '../../../lookup/storage.js';
import { isKnown, withoutOptionals } from '../../../types/known.js';
import { printType } from '../../../types/print.js';
import { isVoid, type Type } from '../../../types/type.js';
import type { RuleContext } from '../../context.js';
import { isUninhabited } from '../control-flow/projection.js';
import type { Mutations } from '../mutability/index.js';
import {
  callerOf,
  isKnownType,
  receiverOf,
  skipEffectMarkers,
  skipParentheses,
  type TypedNode,
  variableAt,
} from '../typed-node.js';

/** Reports initial values and assignments that cannot have the effect that they seem to. */
export function checkAssignedValue(context: RuleContext, { node, scope, children }: TypedNode): void {
  const { bindings, inferred, program, reporter } = context;
  if (node.kind === 'VariableBinding' && node.value) {
    for (const variable of bindings.variablesOf(node)) {
      const type = inferred.variables.get(variable);
      if (!node.type && node.pattern.kind === 'NamePattern' && isKnownType(type) && holdsNothing(type))
        reporter.report(scope, variable.at, 'surprising-inferred-type', variable.name, printType(type));
      checkOwnership(context, variable, children[0]);
    }
  } else if (node.kind === 'AssignmentExpression') {
    const [target, value] = children;
    const variable = skipParentheses(target).reference?.decl;
    if (variable?.kind !== 'variable') return;
    checkOwnership(context, variable, value);
    // A macro that we cannot see may make any property of its type a computed one.
    if (variable.owner && program.unresolved.hasUnknownAttribute(variable.owner)) return;
    if (isSameStorage(target, value)) reporter.report(scope, node.operator, 'self-assignment', variable.name);
  }
}

function holdsNothing(type: Type): boolean {
  const inner = withoutOptionals(type);
  const isArrayOfVoid = inner.kind === 'nominal' && isKnown(inner, 'Array') && isVoid(inner.args[0]);
  return isVoid(inner) || isArrayOfVoid || (inner.kind === 'nominal' && isUninhabited(inner));
}

function checkOwnership({ reporter }: RuleContext, variable: VariableDecl, value: TypedNode): void {
  const ownership = ['weak', 'unowned'].find((name) => hasModifier(variable, name));
  const maker = ownership ? skipEffectMarkers(value).call?.callee : undefined;
  if (ownership && maker?.kind === 'initializer' && isClassLike(nominalOf(maker.owner)))
    reporter.report(value.scope, value.node, 'object-released-at-once', variable.name, ownership);
}

/** Assigning a property to itself is a way to run its observers or accessors, if it has any. */
function isSameStorage(left: TypedNode, right: TypedNode): boolean {
  const decl = left.reference?.decl;
  if (decl?.kind !== 'variable' || decl !== right.reference?.decl) return false;
  if (decl.accessors.length > 0 || decl.attributes.length > 0) return false;
  const [leftBase, rightBase] = [receiverOf(left), receiverOf(right)];
  if (isSelf(leftBase) && isSelf(rightBase)) return left.node.kind !== 'ImplicitMemberExpression';
  return leftBase !== null && rightBase !== null && variableAt(leftBase) !== null && isSameStorage(leftBase, rightBase);
}

function isSelf(receiver: TypedNode | null): boolean {
  return !receiver || variableAt(receiver)?.origin.kind === 'self';
}

/** In its own accessor, the bare name of a computed property is endless recursion. */
export function checkRecursiveAccessor({ reporter }: RuleContext, typed: TypedNode, changes: Mutations): void {
  const { node, region, scope } = typed;
  const variable = region.kind === 'callable' && region.decl.storage ? variableAt(typed) : null;
  if (region.kind !== 'callable' || !variable || region.decl.storage !== variable) return;
  const accessor = region.decl;
  const isReplaced = changes.get(typed) === 'replaced';
  if (accessor.name === 'willSet' && isReplaced) reporter.report(scope, node, 'observer-sets-property', variable.name);
  // A call may be meant for a method of the same name, and an unresolved type would fit it too.
  if (isStored(variable) || (callerOf(typed) && !isKnownType(typed.type))) return;
  if (isGetter(accessor) ? !isReplaced : accessor.name === 'set' && isReplaced)
    reporter.report(scope, node, 'accessor-calls-itself', variable.name, isReplaced ? 'setter' : 'getter');
}
