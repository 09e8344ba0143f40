import { type CallableDecl, qualifiedName } from '../../../lookup/declarations.js';
import { allGenericParameters } from '../../../types/generics/requirements.js';
import { POINTERS, withoutOptionals } from '../../../types/known.js';
import { isAbstract, type Type } from '../../../types/type.js';
import type { OperatorConstraint, OverloadChoice } from '../constraint.js';
import type { ConstraintSystem } from '../constraint-system.js';
import { resolved, shallowResolve } from '../type-variables.js';
import type { Outcome } from './outcome.js';
import { choiceOf, penaltyOf } from './overloads.js';

/** The library's structs and enums to which values of other types convert. */
const CONVERSION_TARGETS = new Set<string>(['Optional', ...POINTERS]);
const BRIDGED = ['Double', 'CGFloat'];

export function simplifyOperator(system: ConstraintSystem, { fixity, use }: OperatorConstraint): Outcome {
  const operands = use.application?.arguments.map(({ type }) => possibleNames(system, type)) ?? [];
  const mayBe = (position: number, path: string): boolean =>
    (operands[position]?.includes(path) ?? true) || CONVERSION_TARGETS.has(path);
  const match = { claims: operands.map((_, position) => [position]), mislabeled: [], missing: [], extra: [] };
  const lookUp = (): OverloadChoice[] =>
    system.context.program.operators
      .functions(use.name, fixity, mayBe)
      .filter(({ parameters }) => parameters.length === operands.length)
      .sort((left, right) => generality(left) - generality(right))
      .map((decl) => ({ ...choiceOf(decl, null), match, penalty: penaltyOf(system, decl, use, false) }));
  const choices = system.context.caches.operatorChoices.get(JSON.stringify([use.name, fixity, operands]), lookUp);
  system.add({ kind: 'overloads', choices, use });
  return 'done';
}

/** The names of the structs and enums that an operand can be, or null if that is open. */
function possibleNames(system: ConstraintSystem, operand: Type): string[] | null {
  if (system.context.options.isExhaustive) return null;
  const variableKind = system.kindOf(operand);
  const types =
    variableKind?.kind === 'nested' && variableKind.subproblem.isContextIndependent
      ? variableKind.subproblem.solutions.map(({ type }) => type)
      : [operand];
  const names: string[] = [];
  for (const each of types) {
    // In diagnostic mode, also find the operators that would apply after a missing `!`.
    const type = system.isDiagnosticMode ? withoutOptionals(resolved(each)) : shallowResolve(each);
    if (type.kind === 'nominal') names.push(qualifiedName(type.decl));
    else if (type.kind !== 'tuple' && !isAbstract(type)) return null;
  }
  return names.some((name) => BRIDGED.includes(name)) ? [...names, ...BRIDGED] : names;
}

/** The most specific overloads go first: where one of them fits, the search need not try the generic ones. */
function generality(decl: CallableDecl): number {
  return allGenericParameters(decl).length;
}
