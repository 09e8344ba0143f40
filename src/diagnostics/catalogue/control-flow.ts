import { error, warning } from './entry.js';

export const controlFlow = {
  'jump-without-target': error((keyword: string) =>
    keyword === 'break'
      ? "'break' needs a loop or a 'switch' around it, or else a label"
      : "'continue' needs a loop around it",
  ),
  'unknown-label': error((name: string) => `no statement around this one has the label '${name}'`),
  'continue-not-in-loop': error((label: string) => `'continue' is for loops, and '${label}' does not label one`),
  'label-reused': error((name: string) => `a statement around this one has the label '${name}' already`),
  'misplaced-label': error(() => "only a loop, an 'if', a 'switch' or a 'do' can have a label"),
  'jump-out-of-defer': error((keyword: string) => `'${keyword}' cannot leave a 'defer' block`),
  'jump-out-of-expression': error(
    (keyword: string, statement: string) => `'${keyword}' cannot leave this '${statement}', which is an expression`,
  ),
  'misplaced-yield': error(() => "'yield' is only for a '_read' or '_modify' accessor"),
  'misplaced-fallthrough': error(() => "'fallthrough' needs a 'switch' around it"),
  'fallthrough-from-last-case': error(() => "'fallthrough' needs another 'case' or a 'default' to go on to"),
  'fallthrough-lacks-binding': error(
    (name: string) => `the next case uses '${name}', which the case with this 'fallthrough' does not bind`,
  ),
  'empty-case': error((keyword: string) => `a '${keyword}' in a 'switch' needs a statement; 'break' will do`),
  'case-after-default': error(() => "no 'case' can follow the 'default' of a 'switch'"),
  'misplaced-unknown-case': error(() => "'@unknown' is only for a last case that matches everything"),
  'where-binds-to-one-pattern': warning(() => "this 'where' is for the pattern next to it, not for those before that"),
  'misplaced-statement-expression': error(
    (keyword: string) => `'${keyword}' can give a value only to a variable, an assignment, a 'return' or a 'throw'`,
  ),
  'binding-not-in-every-pattern': error((name: string) => `each pattern of the case has to bind '${name}'`),
  'binding-types-differ': error(
    (name: string, actual: string, expected: string) =>
      `'${name}' is bound to '${actual}' here, but has to be '${expected}' as in the other pattern`,
  ),
  'binding-keywords-differ': error(
    (name: string, actual: string, expected: string) =>
      `'${name}' is bound with '${actual}' here, but with '${expected}' in the first pattern`,
  ),
  'switch-not-exhaustive': error((type: string) => `this 'switch' does not cover every value of '${type}'`),
  'known-case-left-to-unknown': warning(
    (type: string) => `'@unknown default' is for cases to come, but some present values of '${type}' reach it`,
  ),
  'enum-may-grow': warning(
    (type: string) => `a later version of its library may add cases to '${type}'; add an '@unknown default'`,
  ),
  'case-already-covered': warning(() => 'the patterns before this one match all that it does'),
  'payload-matched-as-tuple': warning(
    (name: string, count: number) => `the case '${name}' has ${count} values; match each of them, not their tuple`,
  ),
  'pattern-binds-nothing': warning((keyword: string) => `this '${keyword}' has no variable to bind`),
  'condition-always-true': warning((keyword: string) => `the patterns of this '${keyword}' cannot fail to match`),
  'confusable-trailing-closure': warning(
    () => 'this closure looks like the body of the statement; pass it inside the parentheses',
  ),
  'defer-at-end': warning(() => "nothing follows this 'defer', so it runs at once; 'do' says that better"),
  'return-value-on-next-line': warning(() => "this is the value of the 'return' on the line above; indent it"),
  'requested-warning': warning((text: string) => text),
  'requested-error': error((text: string) => text),
  'nested-binding-pattern': error(
    (inner: string, outer: string) => `this '${inner}' is inside a pattern that a '${outer}' covers already`,
  ),
  'binding-in-expression': error(
    (name: string, keyword: string) =>
      `the '${keyword}' before this pattern would declare '${name}' inside an expression; move it to the names that it should bind`,
  ),
};
