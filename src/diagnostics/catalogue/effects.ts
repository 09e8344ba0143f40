import { error, warning } from './entry.js';

export const effects = {
  'missing-try': error((what: string) => `${what} may throw, so it needs 'try'`),
  'try-outside-branches': warning((what: string) => `${what} may throw, so it needs a 'try' of its own`),
  'unhandled-error': error((reason: string) => `an error may be thrown here, but ${reason}`),
  'wrong-error-type': error(
    (thrown: string, allowed: string) => `'${thrown}' may be thrown here, where only '${allowed}' can be`,
  ),
  'throw-in-rethrows': error(
    (name: string) => `'${name}' is declared 'rethrows', so it can only throw when one of its arguments has`,
  ),
  'needless-try': warning((keyword: string) => `nothing that this '${keyword}' covers can throw`),
  'unreachable-catch': warning(() => "nothing in the 'do' block can throw, so this 'catch' never runs"),
  'missing-await': error(() => "this is 'async', so it needs 'await'"),
  'await-outside-branches': warning(() => "this is 'async', so it needs an 'await' of its own"),
  'suspension-not-allowed': error((what: string, place: string) => `${what} cannot stand in ${place}`),
  'needless-await': warning(() => "nothing that this 'await' covers is 'async'"),
  'marker-after-operator': error(
    (keyword: string, operator: string) =>
      `'${keyword}' cannot follow '${operator}'; put it before the whole expression`,
  ),
  'await-before-try': warning(() => "'try' goes before 'await'"),
  'isolated-use': error(
    (name: string, actor: string, verb: string, place: string) =>
      `'${name}' is isolated to ${actor} and cannot be ${verb} ${place}`,
  ),
  'isolated-use-tolerated': warning(
    (name: string, actor: string) => `'${name}' is isolated to ${actor}, so this use from outside may be a data race`,
  ),
  'conversion-loses-actor': warning(
    (from: string, to: string, actor: string) => `converting '${from}' to '${to}' forgets that it runs on '${actor}'`,
  ),
  'function-not-sendable': warning(
    (type: string) => `this function is not known to be safe to run concurrently, as '${type}' has to be`,
  ),
  'shared-mutable-capture': warning(
    (name: string, isChanged: boolean) =>
      `the variable '${name}' is ${isChanged ? 'changed' : 'read'} by code that may run concurrently`,
  ),
};
