import type { declaredTypes as entries } from '../catalogue/declarations-types.js';
import { explainArea } from './explanation.js';

export const declaredTypes = explainArea<keyof typeof entries>('Written types and generic signatures', {
  'existential-without-any':
    'From Swift 6.1 on, a missing `any` before a protocol is a warning. It is given for protocols with `Self` or associated type requirements, and with the feature `ExistentialAny` for all.',
  'existential-needs-any': {
    rule: 'A protocol that has `Self` or associated type requirements must be written `any P` when it is used as a type.',
    failing: ['let values: [Equatable] = [1, "one"]'],
    mended: ['let values: [any Equatable] = [1, "one"]'],
  },
  'not-a-protocol': '`any` and `some` apply to a protocol or a protocol composition, not to a concrete type.',
  'optional-needs-parentheses': 'An optional existential or opaque type is written `(any P)?` or `(some P)?`.',
  'invalid-composition': 'A protocol composition can contain only protocols and at most one class.',
  'misplaced-opaque-type':
    'An opaque type, `some P`, can be the type of a variable, a parameter or a result. It cannot be the result of a protocol requirement, or a parameter of a function type.',
  'misplaced-unwrapped-type':
    'An implicitly unwrapped optional, `T!`, cannot be nested in another type or named by a type alias.',
  'misplaced-placeholder':
    'A type placeholder, `_`, is allowed only where the type can be inferred from an expression, and so not in a signature.',
  'generic-arguments-missing':
    'A reference to a generic type requires arguments in `<…>`, unless they can be inferred or the reference is inside the type itself.',
  'ambiguous-type': 'Lookup finds several different member types of this name, so the name is ambiguous.',
  'associated-type-of-protocol':
    'An associated type can be used only on a concrete type or a generic parameter, not on the protocol itself.',
  'misplaced-dynamic-self':
    'In a class, covariant `Self` can appear only as the result of a method, or as the type of a read-only computed property or subscript.',
  'parameter-only':
    '`inout`, `borrowing`, `consuming`, `@escaping` and `@autoclosure` can be used only on parameters. A closure that is stored or optional is already escaping.',
  'not-a-function-type': 'Attributes such as `@escaping`, `@autoclosure` and `@Sendable` apply only to function types.',
  'autoclosure-with-parameters': 'An `@autoclosure` wraps an expression, so its function type cannot have parameters.',
  'labeled-single-element': 'A single-element tuple with a label is not a type.',
  'repeated-tuple-label': 'The element labels of a tuple must be distinct.',
  'exposes-hidden-type':
    'A declaration cannot be more accessible than the types in its signature. For example, a `public` function cannot take or return an `internal` type.',
  'not-usable-from-inline':
    'The body of an `@inlinable` function, and a default argument of a public one, is compiled into other modules. It can refer only to what is `public` or `@usableFromInline`.',
  'invalid-suppression':
    'Only `Copyable` and a few other implicit conformances can be suppressed with `~`, and only where the type or generic parameter is declared. A class cannot be noncopyable.',
  'noncopyable-part': 'A struct or enum that stores a noncopyable value must itself be `~Copyable`.',
  'missing-ownership':
    'A parameter of a noncopyable type must specify its ownership: `borrowing`, `consuming` or `inout`.',
  'misplaced-expansion':
    'A pack expansion, `repeat …`, can appear only in a parameter list, a tuple, or the generic arguments of a variadic type.',
  'expansion-without-pack': 'The pattern of a pack expansion must refer to at least one parameter pack with `each`.',
  'not-a-pack': '`each` applies only to a parameter pack, which is declared as `<each T>`.',
  'pack-needs-each': 'A reference to a parameter pack must be preceded by `each`.',
  'pack-outside-expansion': 'A pack reference, `each T`, can appear only inside a pack expansion, `repeat …`.',
  'too-many-packs': 'A generic type can declare at most one parameter pack, and an enum none.',
  'invalid-constraint':
    'The type after `:` in a generic requirement must be a protocol or a class. Use `==` to require a concrete type.',
  'nothing-to-constrain':
    'A `where` clause can be attached only to a generic declaration, or to one in a generic context.',
  'unused-generic-parameter':
    "Every generic parameter must be used in the function's signature, because a call cannot specialize it explicitly and it must be inferred.",
  'generic-parameter-shadows': 'A generic parameter with the name of an outer one shadows it, and is a different type.',
  'generic-parameter-fixed':
    'A same-type requirement makes the generic parameter non-generic, or equivalent to another one. Use that type directly.',
  'conflicting-requirements':
    'The requirements of a generic signature must be satisfiable together. No type can equal two different types, for example.',
  'endless-requirements':
    'A same-type requirement cannot be recursive, as `T == [T]` is, because no finite type satisfies it.',
  'requirement-constrains-self':
    'A protocol requirement cannot add constraints on `Self` or its associated types. Put them on the protocol, or move the member to an extension.',
  'unknown-primary-associated-type':
    "A primary associated type, in `<…>` after a protocol's name, must be declared with `associatedtype` in the protocol or one that it inherits.",
  'two-tuple-labels': 'Only a parameter has both an argument label and a name.',
});
