import { error, warning } from './entry.js';

export const flow = {
  'missing-return': error((what: string, type: string, isUninhabited: boolean) =>
    isUninhabited
      ? `the ${what} can reach its end, though its result type '${type}' says that it never returns`
      : `the ${what} can reach its end without a 'return' that gives a value of type '${type}'`,
  ),
  'guard-falls-through': error(
    () => "the body of this 'guard' can reach its end; leave it with 'return', 'throw', 'break' or 'continue'",
  ),
  'unreachable-code': warning(() => 'this code can never run'),
  'used-before-initialization': error(
    (name: string, isCapture: boolean) =>
      `'${name}' is ${isCapture ? 'captured' : 'used'} here, but may not have a value yet`,
  ),
  'self-used-before-initialization': error(
    (missing: string, isCall: boolean) =>
      `'self' is used here, but '${missing}' may not have ${isCall ? 'been called' : 'a value'} yet`,
  ),
  'constant-changed': error((name: string, isAssignment: boolean) =>
    isAssignment
      ? `'${name}' is a 'let' constant, and may already have its value here`
      : `'${name}' is a 'let' constant, so its value cannot be changed`,
  ),
  'uninitialized-at-return': error(
    (names: readonly string[]) =>
      `the initializer can end here with no value for ${names.map((name) => `'${name}'`).join(', ')}`,
  ),
  'uninitialized-at-super-init': error(
    (name: string, isImplicit: boolean) =>
      `'${name}' needs a value before ${isImplicit ? 'the implicit' : 'this'} call of 'super.init'`,
  ),
  'missing-delegation': error(
    (call: string, mayAssign: boolean) =>
      `the initializer can end without calling '${call}'${mayAssign ? " or assigning to 'self'" : ''}`,
  ),
  'super-init-repeated': error(() => "'super.init' may have been called already"),
  'self-used-after-failed-delegation': error(
    (call: string) => `'self' is needed here, but is gone if '${call}' has thrown`,
  ),
  'escaping-capture': error((what: string) => `this function value escapes, so it cannot capture ${what}`),
  'reentrant-call': error(
    (name: string) =>
      `a non-escaping function cannot be given an argument that uses the non-escaping parameter '${name}'`,
  ),
  'overlapping-access': error(
    (name: string) => `changing '${name}' needs exclusive access, but another access overlaps this one`,
  ),
  'aliased-inout-arguments': error(
    (name: string) => `an earlier argument also writes to '${name}', so one of the changes would be lost`,
  ),
  'used-after-consume': error((name: string) => `'${name}' is used after its value has been consumed`),
  'consumed-inout': error((name: string) => `'${name}' is consumed, and needs a new value before the function returns`),
  'borrowed-value-consumed': error((name: string) => `'${name}' is only borrowed, so it cannot be consumed`),
  'integer-overflow': error((value: string, type: string) => `the value ${value} is outside the range of '${type}'`),
  'division-by-zero': error(() => 'the divisor is zero'),
};
