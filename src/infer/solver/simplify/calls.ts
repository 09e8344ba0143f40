import { type CallableDecl, isCallable, labelsOf, type ValueDecl } from '../../../lookup/declarations.js';
import { wrappedType } from '../../../types/known.js';
import { childrenOf } from '../../../types/transform.js';
import type { TupleType } from '../../../types/type.js';
import {
  ERROR_TYPE,
  type FunctionType,
  functionType,
  type Parameter,
  packType,
  plainParameter,
  type Type,
  type TypeVariable,
} from '../../../types/type.js';
import { unwrappingBase } from '../../fix-its/values.js';
import type { PassedArgument } from '../../result.js';
import { type ArgumentMatch, isExact, matchArguments } from '../arguments.js';
import type { Argument, CallConstraint, Use } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { argumentMismatch, Impact, makeFix, missingAmpersand, show, strayAmpersand, withFixIts } from '../fixes.js';
import { openType } from '../opening.js';
import { Penalty } from '../score.js';
import { resolved, shallowResolve } from '../type-variables.js';
import { abandonUse } from './abandon.js';
import { attachBuilder, ownTypeOf } from './closures.js';
import { passAddress } from './conversions.js';
import { isImmutable } from './mutability.js';
import { doneIf, type Outcome } from './outcome.js';
import { shapePacks } from './structures.js';

type CallUse = CallConstraint['use'];

/** The use is of a value of this type, which may then be called. */
export function useValue(system: ConstraintSystem, type: Type, use: Use): true {
  const { application } = use;
  if (application) {
    if (use.node !== application.node) system.record({ kind: 'type', node: use.node, type });
    system.add({ kind: 'call', callee: type, use: { ...use, application } });
  } else {
    system.equate(use.node, type, use.result);
  }
  return true;
}

export function simplifyCall(system: ConstraintSystem, { callee: written, use }: CallConstraint): Outcome {
  const callee = shallowResolve(written);
  const { node } = use.application;
  const asMember = (name: string, style: Use['style']): Outcome => {
    system.add({ kind: 'member', base: callee, use: { ...use, node, name, style, labels: null } });
    return 'done';
  };
  if (callee.kind === 'variable') return typeAppliedClosure(system, callee, use);
  if (callee.kind === 'unknown') return abandonUse(system, use, callee);
  if (callee.kind === 'function') return callFunction(system, callee, use);
  const instance = callee.kind === 'metatype' ? shallowResolve(callee.instance) : null;
  if (instance?.kind === 'tuple') return constructTuple(system, instance, use);
  if (callee.kind === 'metatype') return asMember('init', 'construction');
  const { members, conformances } = system.types;
  if (members.lookUp(resolved(callee), 'callAsFunction', system.environment).some(isCallable))
    return asMember('callAsFunction', 'member');
  const unknown = conformances.unknownSupertypeOf(callee, system.environment);
  if (unknown) return abandonUse(system, use, unknown);
  const wrapped = wrappedType(callee);
  if (wrapped && shallowResolve(wrapped).kind === 'function') {
    system.add({ kind: 'call', callee: wrapped, use });
    const plain = makeFix(Impact.token, use.at, 'optional-not-unwrapped', () => [show(callee), show(wrapped)]);
    return doneIf(system.recordFix(withFixIts(plain, () => unwrappingBase(node))));
  }
  if (!system.recordFix(makeFix(Impact.structure, use.at, 'not-callable', () => [show(callee)]))) return 'failed';
  return abandonUse(system, use, ERROR_TYPE);
}

/** A closure that is called on the spot has no other context. Its arguments say which parameters are `inout`. */
function typeAppliedClosure(system: ConstraintSystem, callee: TypeVariable, use: CallUse): Outcome {
  const variableKind = system.kindOf(callee);
  if (variableKind?.kind !== 'closure') return 'waiting';
  const own = ownTypeOf(system, variableKind.node);
  const parameters = own.parameters.map((parameter, index) => ({
    ...parameter,
    isInOut:
      parameter.isInOut || (parameter.type.kind === 'variable' && Boolean(use.application.arguments[index]?.isInOut)),
  }));
  const type = functionType(parameters, own.result, own);
  system.bind(callee, type);
  return callFunction(system, type, use);
}

/** An alias of a tuple type can be called with the elements, with or without their labels. */
function constructTuple(system: ConstraintSystem, tuple: TupleType, use: CallUse): Outcome {
  const { node, arguments: args } = use.application;
  const unlabeled = args.map((argument, index) =>
    argument.label === tuple.elements[index]?.label ? { ...argument, label: null } : argument,
  );
  const type = functionType(
    tuple.elements.map(({ type }) => plainParameter(type)),
    tuple,
  );
  return callFunction(system, type, { ...use, application: { node, arguments: unlabeled } });
}

function callFunction(system: ConstraintSystem, type: FunctionType, use: CallUse): Outcome {
  const parameterInfo = type.parameters.map(({ type, isVariadic }) => ({
    label: null,
    takesMany: isVariadic || type.kind === 'expansion',
    hasDefault: false,
    isFunction: true,
  }));
  const match = matchArguments(parameterInfo, use.application.arguments);
  if (!isExact(match) && !system.recordFix(argumentMismatch(use, use.application, parameterInfo, match, null)))
    return 'failed';
  system.equate(use.application.node, type.result, use.result);
  return doneIf(passArguments(system, null, type, match, use));
}

export function passArguments(
  system: ConstraintSystem,
  callee: CallableDecl | null,
  type: FunctionType,
  match: ArgumentMatch,
  use: CallUse,
): boolean {
  const args = use.application.arguments;
  const passed: PassedArgument[] = [];
  for (const [index, claimed] of match.claims.entries()) {
    const parameter = type.parameters[index];
    if (!parameter) continue;
    const decided = callee && claimed.length === 0 ? system.context.host.defaultArgumentType(callee, index) : null;
    if (decided && !parameter.isAutoclosure) system.equate(use.application.node, decided, parameter.type);
    const targets =
      parameter.type.kind === 'expansion'
        ? elementsOfPack(
            system,
            parameter.type,
            claimed.map((each) => args[each].type),
          )
        : null;
    for (const [position, each] of claimed.entries()) {
      if (callee) attachBuilder(system, args[each], callee.parameters[index]);
      if (
        !passArgument(
          system,
          args[each],
          targets ? { ...parameter, type: targets[position] ?? parameter.type } : parameter,
          use,
        )
      )
        return false;
      passed.push({ value: args[each].node, parameter: index });
    }
  }
  for (const each of match.extra) system.abandon(args[each].type, ERROR_TYPE);
  system.record({ kind: 'call', node: use.application.node, call: { callee, type, arguments: passed } });
  return true;
}

function elementsOfPack(system: ConstraintSystem, expansion: Type, argumentTypes: readonly Type[]): readonly Type[] {
  shapePacks(system, [resolved(expansion)], argumentTypes.map(shallowResolve));
  return childrenOf(resolved(packType([expansion])));
}

function passArgument(system: ConstraintSystem, argument: Argument, parameter: Parameter, use: Use): boolean {
  const { node, type } = argument;
  const isOperand = use.style === 'operator';
  const role = isOperand ? 'operand' : 'argument';
  const locator = { role, node, actual: type, expected: parameter.type } as const;
  if (parameter.isInOut) {
    system.relate('equal', type, parameter.type, locator);
    if (isOperand && isImmutable(system, node)) system.penalize(Penalty.notWritable);
    return argument.isInOut || isOperand || system.recordFix(missingAmpersand(node, type));
  }
  if (argument.isInOut) {
    if (passAddress(system, type, parameter.type, node)) return true;
    if (!system.recordFix(strayAmpersand(node, parameter.type))) return false;
  }
  const wanted = shallowResolve(parameter.type);
  if (parameter.isAutoclosure && wanted.kind === 'function') {
    system.convert(node, type, wanted.result, role);
    const thrown = wanted.thrown && shallowResolve(wanted.thrown);
    if (thrown?.kind === 'variable')
      system.add({
        kind: 'default',
        type: thrown,
        fallback: system.types.known.type('Never'),
        node,
        description: 'the thrown type',
      });
  } else {
    system.convert(node, type, parameter.type, role, 'argument');
  }
  return true;
}

/** A parameter with a property wrapper takes the wrapper's projection where its label is written with a `$`. */
export function withProjectedParameters(system: ConstraintSystem, decl: ValueDecl, type: Type, use: Use): Type {
  const written = use.labels ?? use.application?.arguments.map(({ label }) => label ?? '_') ?? [];
  if (!isCallable(decl) || type.kind !== 'function' || !written.some((label) => label.startsWith('$'))) return type;
  const labels = labelsOf(decl);
  const parameters = type.parameters.map((parameter, index) => {
    if (!written.includes(`$${labels[index]}`)) return parameter;
    const wrapped = decl.parameters[index];
    const [projection] = system.context.program.hierarchy.implicit.wrapperVariables(`$${wrapped.name}`, () => [
      wrapped,
    ]);
    return projection
      ? { ...parameter, type: openType(system, system.types.declared.typeOf(projection), null, use.node) }
      : parameter;
  });
  return functionType(parameters, type.result, type);
}
