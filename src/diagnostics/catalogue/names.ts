import { error } from './entry.js';
import { counted } from './wording.js';

export const names = {
  'unknown-name': error((name: string) => `there is no '${name}' in scope`),
  'unknown-type': error((name: string) => `there is no type '${name}' in scope`),
  'unknown-operator': error((name: string, fixity: string) => `there is no ${fixity} operator '${name}' in scope`),
  'unknown-macro': error((name: string) => `there is no macro '${name}' in scope`),
  'unknown-member': error(
    (name: string, type: string, isOnType: boolean) =>
      `${isOnType ? 'the type' : 'a value of type'} '${type}' has no member '${name}'`,
  ),
  'unknown-member-type': error((name: string, type: string) => `'${type}' has no member type '${name}'`),
  'used-before-declaration': error((name: string) => `'${name}' is used before its declaration`),
  'circular-alias': error((name: string) => `the type alias '${name}' is defined in terms of itself`),
  'circular-variable': error((name: string) => `the type of '${name}' depends on itself; write it out`),
  'generic-argument-count': error(
    (name: string, wanted: number, given: number) =>
      `'${name}' takes ${counted(wanted, 'generic argument')}, not ${given}`,
  ),
  inaccessible: error((name: string, level: string) => `'${name}' is '${level}' and cannot be used here`),
  'member-hides-global': error(
    (name: string, kind: string, global: string, module: string) =>
      `'${name}' here means the ${kind}, which hides the function '${global}' of the module '${module}'; write '${module}.${name}' for that`,
  ),
  'static-member-on-instance': error(
    (name: string, type: string, isCase: boolean) =>
      `'${name}' is ${isCase ? 'an enum case' : 'a static member'} and cannot be used on a value of type '${type}'`,
  ),
  'instance-member-on-type': error(
    (name: string, type: string) => `'${name}' needs an instance of '${type}', and there is none here`,
  ),
  'outer-instance-member': error(
    (name: string, outer: string, nested: string) =>
      `'${name}' needs an instance of '${outer}', which the nested type '${outer}.${nested}' does not have`,
  ),
  'member-of-protocol-itself': error(
    (name: string, type: string) => `'${name}' needs a conforming type, and '${type}' is the protocol itself`,
  ),
  'static-member-needs-self': error(
    (name: string) => `'${name}' does not say which type it belongs to; its extension needs a requirement on 'Self'`,
  ),
  'member-conditions-unmet': error(
    (kind: string, name: string, type: string) =>
      `'${type}' does not meet the conditions under which it has the ${kind} '${name}'`,
  ),
  'no-initializers': error((type: string) => `'${type}' has no initializer that can be used here`),
  'not-subscriptable': error((type: string) => `'${type}' has no subscript`),
  'misplaced-super': error(() => "'super' is only for the members of a class that has a superclass"),
  'misplaced-anonymous-parameter': error((name: string, isInClosure: boolean) =>
    isInClosure
      ? `'${name}' cannot be used in a closure that names its parameters`
      : `'${name}' can only be used in a closure`,
  ),
  'non-associative-operators': error(
    (group: string) => `operators of the group '${group}' do not associate; add parentheses`,
  ),
  'unordered-operators': error(
    (left: string, right: string) => `neither '${left}' nor '${right}' binds tighter than the other; add parentheses`,
  ),
};
