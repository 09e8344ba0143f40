import { withoutOptionals, wrappedType } from '../../types/known.js';
import type { FunctionType, Type } from '../../types/type.js';
import { ERROR_TYPE, isAbstract } from '../../types/type.js';
import type { Use } from './constraint.js';
import type { ConstraintSystem } from './constraint-system.js';
import { existentialDoesNotConform, Impact, makeFix, show, withNotes } from './fixes.js';
import { relateThrown } from './simplify/structures.js';
import { resolved } from './type-variables.js';

const PROTOCOL_OF_OPERATOR = new Map<string, 'Equatable' | 'Comparable'>([
  ['==', 'Equatable'],
  ['!=', 'Equatable'],
  ['<', 'Comparable'],
  ['<=', 'Comparable'],
  ['>', 'Comparable'],
  ['>=', 'Comparable'],
]);

/** Records the fix that no overload of an operator applies, whether it is applied or passed as a function. */
export function repairOperator(system: ConstraintSystem, use: Use): boolean {
  const { application, at, name, node, result } = use;
  if (application) {
    const operands = application.arguments.map(({ type }) => type);
    system.abandon(result, ERROR_TYPE);
    const fix = makeFix(Impact.structure, at, 'operator-not-applicable', () => [name, operands.map(show)]);
    return system.recordFix(withNotes(fix, () => causesOf(system, name, operands)));
  }
  const wanted = wantedFunction(system, result);
  if (!wanted) return false;
  const operands = wanted.parameters.map(({ type }) => type);
  system.equate(node, wanted, result);
  relateThrown(system, 'convert', null, wanted.thrown, { role: 'context', node, actual: wanted, expected: wanted });
  const fix = makeFix(Impact.context, at, 'no-matching-overload', () => [`operator '${name}'`, operands.map(show)]);
  return system.recordFix(withNotes(fix, () => causesOf(system, name, operands)));
}

/** The function type to which the context converts a value. */
function wantedFunction({ pending }: ConstraintSystem, value: Type): FunctionType | undefined {
  const targets = pending.flatMap((each) => (each.kind === 'relation' && each.left === value ? [each.right] : []));
  return [value, ...targets].map((type) => withoutOptionals(resolved(type))).find((type) => type.kind === 'function');
}

/** What is wrong with the first operand that shows it plainly. */
function causesOf(system: ConstraintSystem, operator: string, operands: readonly Type[]): string[] {
  const { conformances, known } = system.types;
  const name = PROTOCOL_OF_OPERATOR.get(operator);
  const causeOf = (type: Type): string | null => {
    const wrapped = wrappedType(type);
    if (wrapped && name !== 'Equatable') return `'${show(type)}' is optional; unwrap it to get a '${show(wrapped)}'`;
    const value = withoutOptionals(type);
    if (name && value.kind === 'existential') return existentialDoesNotConform(value, name);
    if (value.kind !== 'nominal' && !isAbstract(value)) return null;
    if (name) {
      const conforms = conformances.conforms(value, known.decl(name), system.environment);
      return conforms
        ? null
        : `'${show(value)}' does not conform to '${name}', which is what gives a type '${operator}'`;
    }
    const isOwn = value.kind === 'nominal' && !value.decl.scope.file.module.isLibrary;
    const hasOperator = system.types.members.lookUp(value, operator, system.environment).length > 0;
    return isOwn && !hasOperator ? `'${show(value)}' declares no operator '${operator}'` : null;
  };
  return operands.flatMap((type) => causeOf(resolved(type)) ?? []).slice(0, 1);
}
