import { error, warning } from './entry.js';

/** Code that is well-typed but probably not what was intended. */
export const commonMistakes = {
  'unused-result': warning((what: string) => `nothing uses ${what}`),
  'unused-function': error((what: string) => `this ${what} is neither applied nor kept`),
  'needless-discard': warning(() => "there is no result to discard; leave out '_ ='"),
  'unused-variable': warning((name: string) => `'${name}' is never used`),
  'variable-never-read': warning((name: string) => `'${name}' is given a value, but is never read`),
  'variable-never-changed': warning((name: string) => `'${name}' is never changed, so it need not be a 'var'`),
  'setter-ignores-value': warning(
    (value: string, property: string) => `the setter reads '${property}' and never uses '${value}'`,
  ),
  'accessor-calls-itself': warning(
    (name: string, accessor: string) => `using '${name}' here calls the ${accessor} that this is in`,
  ),
  'observer-sets-property': warning(
    (name: string) => `what 'willSet' stores in '${name}' is about to be replaced by the new value`,
  ),
  'self-assignment': error((name: string) => `'${name}' is assigned to itself`),
  'surprising-inferred-type': warning(
    (name: string, type: string) => `'${name}' is inferred to be '${type}', which holds nothing`,
  ),
  'object-released-at-once': warning(
    (name: string, ownership: string) => `'${name}' is '${ownership}', so nothing keeps this new object alive`,
  ),
  'optional-as-any': warning(
    (from: string, to: string) => `'${from}' becomes '${to}' here, which hides that it is optional`,
  ),
  'interpolated-optional': warning(
    (type: string) => `this interpolates the optional '${type}' itself, not the value inside it`,
  ),
  'interpolated-function': warning(() => 'this interpolates a function, not its result'),
  'non-optional-compared-to-nil': warning(
    (type: string, outcome: boolean) => `'${type}' is never 'nil', so this is always ${outcome}`,
  ),
  'non-optional-coalesced': warning((type: string) => `'${type}' is never 'nil', so what follows '??' is never needed`),
  'none-is-the-optional': warning(
    (type: string) => `this '.none' is 'nil', not '${type}.none'; write the one that is meant`,
  ),
  'repeated-dictionary-key': warning((key: string) => `the key ${key} comes again later in this dictionary`),
  'tuple-reordered': warning(
    (from: string, to: string) => `converting '${from}' to '${to}' reorders its elements, which is deprecated`,
  ),
  'cast-always-succeeds': warning(
    (keyword: string, from: string, to: string) => `every '${from}' is '${to}' too, so this '${keyword}' cannot fail`,
  ),
  'cast-only-unwraps': warning(
    (keyword: string, from: string, to: string) =>
      `from '${from}' to '${to}', '${keyword}' does no more than test for 'nil'`,
  ),
  'cast-always-fails': warning((from: string, to: string) => `no '${from}' is ever '${to}', so this cast must fail`),
};
