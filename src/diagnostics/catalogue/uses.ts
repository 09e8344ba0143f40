import { error, warning } from './entry.js';

export const uses = {
  'parameter-escapes': error(
    (name: string, verb: string) => `'${name}' is not marked '@escaping', so it cannot be ${verb}`,
  ),
  'implicit-self-in-closure': error(
    (name: string) =>
      `using '${name}' makes this escaping closure keep 'self'; write 'self.${name}', or capture 'self'`,
  ),
  'implicit-self-unclear': warning(
    (name: string) => `'${name}' uses a 'self' that this closure does not capture strongly; write 'self' before it`,
  ),
  'super-with-captured-self': error(() => "'super' cannot be used in a closure that lists 'self' among its captures"),
  'type-captures-value': error(
    (flavor: string, name: string) => `a local ${flavor} cannot use '${name}', which belongs to the code around it`,
  ),
  'type-as-value': error((name: string) => `'${name}' is a type; write '${name}.self' for the type as a value`),
  'module-as-value': error((name: string) => `'${name}' is a module, which is not a value`),
  'construction-needs-init': error(
    (type: string) => `this is a value of type '${type}'; write '.init' after it to make an instance`,
  ),
  'construction-needs-required-init': error(
    (type: string, name: string) =>
      `this may be a subclass of '${type}', which need not have '${name}' unless that is 'required'`,
  ),
  'key-path-to-non-storage': error(
    (kind: string, name: string) => `a key path leads through instance properties, and '${name}' is ${kind}`,
  ),
  'key-path-index-not-hashable': error(
    (type: string) => `an index in a key path has to conform to 'Hashable', and '${type}' does not`,
  ),
  'member-needs-concrete-type': error(
    (name: string, type: string) =>
      `'${name}' depends on which type conforms, so it cannot be used on a value of type '${type}'`,
  ),
};
