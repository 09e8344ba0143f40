import { error } from './entry.js';
import { counted, listed, quoted } from './wording.js';

const TARGETS: Record<string, string> = {
  argument: 'the parameter type',
  'initial-value': 'the declared type',
  'default-value': 'the parameter type',
  assignment: 'the assigned type',
  return: 'the result type',
  'closure-result': "the closure's result type",
  element: 'the element type',
  key: 'the key type',
  value: 'the value type',
  throw: 'the error type',
};

export const inference = {
  'type-mismatch': error(
    (actual: string, expected: string, role: string) =>
      `'${actual}' does not convert to ${TARGETS[role] ?? 'the expected type'} '${expected}'`,
  ),
  'branch-type-mismatch': error(
    (actual: string, expected: string, isTernary: boolean) =>
      `this ${isTernary ? "side of the '? :'" : 'branch'} gives '${actual}' where '${expected}' is needed`,
  ),
  'conversion-drops-effect': error(
    (actual: string, expected: string, effect: string) =>
      `'${actual}' does not convert to '${expected}', which lacks '${effect}'`,
  ),
  'condition-not-bool': error(
    (type: string, isOptional: boolean) =>
      `a condition must be a 'Bool', not '${type}'${isOptional ? "; compare it with 'nil'" : ''}`,
  ),
  'nil-not-allowed': error((type: string) => `'nil' is not a value of the type '${type}'`),
  'optional-not-unwrapped': error(
    (optional: string, wrapped: string) => `the optional '${optional}' has to be unwrapped to give '${wrapped}'`,
  ),
  'member-of-optional': error(
    (name: string, optional: string, wrapped: string) =>
      `the optional '${optional}' has to be unwrapped to reach the member '${name}' of '${wrapped}'`,
  ),
  'unwrapping-non-optional': error(
    (type: string, mark: string) => `'${mark}' needs an optional, and '${type}' is not one`,
  ),
  'binding-non-optional': error((type: string) => `a conditional binding needs an optional, and '${type}' is not one`),
  'function-not-called': error((result: string) => `this is a function; call it with '()' to get its '${result}'`),
  'not-callable': error((type: string) => `a value of type '${type}' cannot be called`),
  'missing-conformance': error(
    (who: string, type: string, protocol: string) => `${who} needs '${type}' to conform to '${protocol}'`,
  ),
  'not-a-subclass': error(
    (who: string, type: string, superclass: string) => `${who} needs '${type}' to inherit from '${superclass}'`,
  ),
  'not-a-class': error((who: string, type: string) => `${who} needs '${type}' to be a class`),
  'types-not-equal': error(
    (who: string, left: string, right: string) => `${who} needs '${left}' and '${right}' to be the same type`,
  ),
  'missing-argument': error(
    (callee: string, names: readonly string[]) =>
      `${callee} also needs ${names.length === 1 ? 'an argument' : 'arguments'} for ${listed(names)}`,
  ),
  'extra-argument': error((callee: string, label: string | null, count: number) => {
    if (count > 1) return `${callee} has no parameters for the last ${count} arguments`;
    return `${callee} has no parameter for ${label ? `the argument '${label}'` : 'this argument'}`;
  }),
  'misgrouped-arguments': error((callee: string, count: number, wantsTuple: boolean) =>
    wantsTuple
      ? `'${callee}' takes one tuple, not ${count} arguments`
      : `'${callee}' takes ${count} arguments, not one tuple`,
  ),
  'missing-label': error((labels: string) => `the call lacks the label '${labels}'`),
  'extra-label': error((labels: string) => `the label '${labels}' does not belong in this call`),
  'wrong-labels': error((written: string, wanted: string) => `the labels are '${written}' but should be '${wanted}'`),
  'missing-ampersand': error((type: string) => `the parameter is 'inout', so the '${type}' has to be passed with '&'`),
  'stray-ampersand': error((type: string) => `'&' is for an 'inout' parameter, and this one is a plain '${type}'`),
  'misplaced-ampersand': error(() => "'&' can only stand before an argument"),
  'misplaced-wildcard': error(() => "'_' has no value; it can only be assigned to, or stand in a pattern"),
  'misplaced-pattern': error(() => 'a pattern cannot stand inside an expression'),
  'closure-parameter-count': error(
    (type: string, wanted: number, taken: number) =>
      `a closure of type '${type}' takes ${counted(wanted, 'parameter')}, but this one takes ${taken}`,
  ),
  'operator-not-applicable': error((name: string, operands: readonly string[]) => {
    if (name === '~=') return `a pattern of type '${operands[0]}' cannot match a value of type '${operands[1]}'`;
    return `no operator '${name}' takes ${listed(operands.map(quoted))}`;
  }),
  'no-matching-overload': error((what: string, types: readonly string[]) =>
    types.length > 0 ? `no ${what} takes ${listed(types.map(quoted))} and fits here` : `no ${what} fits here`,
  ),
  'member-type-mismatch': error(
    (member: string, actual: string, expected: string) => `'${member}' is '${actual}', where '${expected}' is needed`,
  ),
  'arguments-out-of-order': error(
    (late: string | null, early: string | null) =>
      `${late ? `the argument '${late}'` : 'this argument'} has to come before ${early ? `'${early}'` : 'the one without a label'}`,
  ),
  'ambiguous-use': error((name: string) => `'${name}' is ambiguous here: several declarations fit equally well`),
  'cannot-infer': error((what: string) => `nothing here determines ${what}`),
  'expression-too-complex': error(() => 'this is too complex to check; split it up, or write some of its types'),
  'missing-type-annotation': error(() => 'a variable needs a type or an initial value'),
  'empty-collection-needs-type': error(() => 'an empty collection needs a type'),
  'mixed-collection-needs-type': error(
    (type: string) => `the elements have nothing in common; write the type '${type}' if that is meant`,
  ),
  'branch-without-value': error(
    (keyword: string) => `as an expression, '${keyword}' has to cover every case, with one expression in each branch`,
  ),
  'statement-not-buildable': error(
    (builder: string) => `the result builder '${builder}' has no methods for this statement`,
  ),
  'misplaced-return': error(() => "'return' has no function to leave here"),
  'missing-return-value': error((type: string) => `'return' needs a value of type '${type}' here`),
  'initializer-returns-value': error((isNil: boolean) =>
    isNil ? "only a failable initializer can return 'nil'" : "an initializer can return nothing but 'nil'",
  ),
  'opaque-results-differ': error(
    (opaque: string, types: readonly string[]) =>
      `'${opaque}' has to be one type, but the body gives ${listed([...new Set(types)].map(quoted))}`,
  ),
  'tuple-pattern-mismatch': error(
    (count: number, type: string) =>
      `this pattern of ${counted(count, 'element')} cannot match a value of type '${type}'`,
  ),
  'optional-pattern-mismatch': error((type: string) => `a '?' pattern needs an optional, and '${type}' is not one`),
  'case-has-no-payload': error((name: string) => `the case '${name}' has no associated values to match`),
  'case-of-another-type': error(
    (name: string, owner: string, subject: string) =>
      `the case '${name}' of '${owner}' cannot match a value of type '${subject}'`,
  ),
};
