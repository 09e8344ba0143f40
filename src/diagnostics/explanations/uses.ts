import type { uses as entries } from '../catalogue/uses.js';
import { explainArea } from './explanation.js';

export const uses = explainArea<keyof typeof entries>('Closures, metatypes and key paths', {
  'parameter-escapes': {
    rule: 'A function parameter is non-escaping by default. To store it, return it or capture it in an escaping closure, declare it `@escaping`.',
    failing: ['var handlers: [() -> Void] = []', 'func register(_ handler: () -> Void) { handlers.append(handler) }'],
    mended: [
      'var handlers: [() -> Void] = []',
      'func register(_ handler: @escaping () -> Void) { handlers.append(handler) }',
    ],
  },
  'implicit-self-in-closure': {
    rule: 'In a class, an escaping closure must make its capture of `self` explicit, because that can form a reference cycle. Write `self.` before the member, or put `self` in the capture list.',
    failing: ['class Counter {', '    var value = 0', '    func reader() -> () -> Int { return { value } }', '}'],
    mended: ['class Counter {', '    var value = 0', '    func reader() -> () -> Int { return { self.value } }', '}'],
  },
  'implicit-self-unclear':
    'Implicit `self` is meant for a closure that itself captures `self` strongly, or unwraps a weak `self`. Elsewhere, write `self.` explicitly.',
  'super-with-captured-self':
    '`super` cannot be used in a closure whose capture list has `self`. Move the call into a method.',
  'type-captures-value':
    "A type that is declared inside a function cannot close over the function's local values. Pass them to its initializer.",
  'type-as-value':
    "A type's name must be followed by a member or a constructor call. The metatype value is written `T.self`.",
  'module-as-value': "A module's name can only qualify one of its members, as in `Swift.print`.",
  'construction-needs-init': 'Initializing from a metatype value must name `init` explicitly, as in `type.init()`.',
  'construction-needs-required-init':
    "Constructing an object from a class's metatype value needs a `required` initializer, as only those exist in every subclass.",
  'key-path-to-non-storage':
    'A key path can refer to instance properties and subscripts, but not to methods, static members or enum cases.',
  'key-path-index-not-hashable':
    'Key paths are `Hashable`, so every subscript index in one must conform to `Hashable`.',
  'member-needs-concrete-type':
    'A protocol member that takes `Self` or an associated type cannot be used on an existential, `any P`. Use a generic constraint or `some P`.',
  'dynamic-self-in-default-value':
    'In a class, covariant `Self` is the dynamic type of `self`. Default arguments and the initial values of stored properties are computed without a `self`, so they have to name the class.',
  'empty-optional-chain':
    'A postfix `?` starts an optional chain. With nothing after it, remove it to keep the optional, or write `!` to unwrap.',
  'empty-key-path': 'A key path has at least one component. The identity key path is written with `.self`.',
  'delegation-as-value':
    'In an initializer, `self.init` and `super.init` initialize this very instance, so they cannot be partially applied.',
  'not-a-c-function':
    'Only a closure literal, or a function that is neither generic nor a method, converts to a `@convention(c)` type.',
});
