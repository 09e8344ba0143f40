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
  'dynamic-self-in-default-value': error(
    (isArgument: boolean, type: string) =>
      `in a class, 'Self' cannot be used in ${isArgument ? 'a default argument' : "a stored property's initial value"}; write '${type}'`,
  ),
  'empty-optional-chain': error(() => "a '?' after a value needs a member, a call or a subscript to follow it"),
  'empty-key-path': error(() => "a key path needs a component after its root; '.self' stands for the whole value"),
  'delegation-as-value': error((name: string) => `in an initializer, '${name}' can be called but not used as a value`),
  'not-a-c-function': error(
    (name: string, reason: string) => `'${name}' cannot become a C function pointer, because it is ${reason}`,
  ),
};
