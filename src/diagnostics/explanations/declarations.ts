import type { declarations as entries } from '../catalogue/declarations.js';
import { explainArea } from './explanation.js';

export const declarations = explainArea<keyof typeof entries>('Declarations', {
  'top-level-code':
    'In a module of several files, statements and expressions are allowed at the top level only in `main.swift`.',
  'misplaced-declaration':
    'Some declarations are valid only in certain scopes: imports, extensions and operators at file scope, enum cases in an enum, and initializers and subscripts in a type.',
  'type-in-protocol':
    'A type cannot be nested in a protocol or a protocol extension. Use an associated type or a type alias.',
  'type-in-generic-context':
    'A type cannot be nested in a generic function or in a closure in a generic context, and a protocol cannot be nested in any generic context.',
  'reserved-member-name':
    '`T.Type` and `T.Protocol` are metatypes, so a member type with either name must be escaped with backticks.',
  redeclaration: {
    rule: 'A name can be declared only once in a scope. Functions can be overloaded only if their argument labels or types differ.',
    failing: ['let size = 1', 'let size = 2'],
    mended: ['let size = 1', 'let doubled = 2'],
  },
  'reserved-name':
    'Names that start with `$` are reserved for closure arguments and the projected values of property wrappers.',
  'missing-body': 'Outside a protocol, a function, an initializer or an accessor must have a body.',
  'requirement-has-body':
    'A protocol requirement cannot have a body. Put a default implementation in a protocol extension.',
  'modifier-not-applicable':
    'Each modifier applies only to certain kinds of declaration: `mutating` to methods and accessors, for example, and `lazy` to properties.',
  'misplaced-modifier':
    'The modifier is not valid in this context. For example, `static` needs a type around it, `override` a class, and `mutating` a value type or a protocol.',
  'conflicting-modifiers':
    'A declaration cannot repeat a modifier or have two that exclude each other, such as two access levels.',
  'space-in-modifier': 'There must be no whitespace between a modifier and its parenthesis, as in `private(set)`.',
  'needless-modifier': 'The modifier is redundant, because the context or another modifier implies it.',
  'class-member-outside-class':
    '`class` declares a type member that subclasses can override. Structs, enums and protocols use `static`.',
  'setter-wider-than-getter':
    "A setter's access level, as in `private(set)`, cannot be higher than that of its property or subscript.",
  'member-wider-than-extension':
    "An extension's access level is the default and the intended limit for its members. A member with a higher level contradicts it.",
  'misplaced-stored-property':
    'Extensions and enums cannot contain stored instance properties, and generic types cannot have static stored properties. Use a computed property.',
  'missing-initial-value':
    'A static, global or `lazy` stored variable needs an initializer expression, because no `init` will set it.',
  'weak-constant': 'A `weak` reference becomes `nil` when its object is deallocated, so it must be a mutable variable.',
  'weak-not-optional':
    'A `weak` reference becomes `nil` when its object is deallocated, so it must have an optional type.',
  'reference-to-non-class':
    '`weak` and `unowned` apply only to class types and class-bound protocols. Make a delegate protocol inherit from `AnyObject`.',
  'infinite-struct':
    'A value type cannot have a stored property that recursively contains it, even in an optional. Use a class, an array or an `indirect` enum.',
  'infinite-enum': 'A recursive enum must be marked `indirect`, on the enum or on the cases that contain it.',
  'accessor-not-allowed':
    'A property is either computed, with `get` and `set`, or stored, with the observers `willSet` and `didSet`. Each accessor can appear once, and a subscript or a protocol requirement has no observers.',
  'missing-getter': 'A computed property or a subscript must have a getter. There are no write-only properties.',
  'constant-with-accessors':
    'A `let` cannot be a computed property or have observers. Use `var`, even for a read-only computed property.',
  'accessors-on-several-variables':
    'A getter, a setter or an observer can be attached only to a declaration of a single variable.',
  'computed-with-initial-value': 'A computed property has no storage, so it cannot have an initial value.',
  'constant-requirement':
    'A protocol declares a read-only property as `var` with `{ get }`. A conforming type may still implement it with `let`.',
  'requirement-needs-accessors':
    'A property or subscript in a protocol must have an explicit `{ get }` or `{ get set }`.',
  'misplaced-default':
    'Default arguments are not permitted in protocol requirements or closures, or for variadic and `inout` parameters.',
  'misplaced-inout':
    "`inout` is not allowed on a subscript's parameters, an enum's associated values or a variadic parameter.",
  'misplaced-variadic': "Only a function's parameter can be variadic. Use an array elsewhere.",
  'parameter-label-not-allowed':
    'The parameters of function types, closures and operators cannot have argument labels.',
  'unlabeled-after-variadic':
    'A parameter that follows a variadic parameter requires a label, to mark where the variadic arguments end.',
  'empty-payload': 'An enum case without associated values is declared without parentheses.',
  'misplaced-rethrows':
    'Only the declaration of a function or an initializer can be `rethrows`. Function types use `throws`.',
  'nothing-to-rethrow': 'A `rethrows` function must take a throwing function as an argument.',
  'operator-arity': 'An operator function takes one argument if it is prefix or postfix, and two if it is infix.',
  'unary-operator-needs-fixity': 'The implementation of a unary operator must have the `prefix` or `postfix` modifier.',
  'undeclared-operator':
    'A custom operator must be declared with `operator` at file scope, with the same fixity as its implementation.',
  'operator-not-static': 'An operator that is declared in a type must be `static`.',
  'operator-not-final':
    'An operator that is declared in a non-final class must be `static` or `final`, because operators are not dispatched dynamically.',
  'operator-of-another-type':
    'A member operator must have at least one argument of the enclosing type, or of `Self` in a protocol.',
  'reserved-operator':
    'Operators that are built into the language, such as `=`, prefix `&`, and postfix `!` and `?`, cannot be declared or overloaded.',
  'unary-operator-with-precedence': 'Only an infix operator can have a precedence group.',
  'unknown-precedence-group':
    'A precedence group must be declared with `precedencegroup`, in this module or in an imported one.',
  'lower-than-own-group':
    '`lowerThan` can name only a precedence group of another module. Within a module, order groups with `higherThan`.',
  'circular-precedence': 'The `higherThan` and `lowerThan` relations of precedence groups cannot form a cycle.',
  'unknown-attribute':
    'An attribute must be built in, or name a property wrapper, a result builder, a global actor or an attached macro that is in scope.',
  'type-is-no-attribute':
    'A type can be used as an attribute only if it is declared `@propertyWrapper`, `@resultBuilder` or `@globalActor`.',
  'repeated-attribute': 'This attribute can be applied only once to a declaration.',
  'attribute-not-applicable':
    'Each attribute applies only to certain kinds of declaration: `@discardableResult` to functions, for example.',
  'misplaced-attribute':
    'The attribute applies to this kind of declaration, but has a further condition that is not met. For example, a property wrapper needs a `var`.',
  'malformed-availability':
    '`@available` takes either a list of platforms with versions that ends in `*`, or one platform followed by arguments such as `introduced:`, `deprecated` and `message:`.',
  'cannot-be-unavailable':
    'A declaration that must always exist, such as a stored property or a protocol requirement, cannot be marked unavailable or potentially unavailable with `@available`.',
  'several-result-builders': 'Only one result builder attribute can be attached to a declaration.',
  'global-actor-not-final': 'A class that is a `@globalActor` must be `final`.',
  'nothing-to-discard': '`@discardableResult` is unnecessary on a function that returns `Void` or `Never`.',
  'attribute-needs-member':
    'Some attributes require members of their type: `@propertyWrapper` a `wrappedValue`, `@resultBuilder` a `buildBlock`, and `@dynamicMemberLookup` a `subscript(dynamicMember:)`.',
  'wrapper-member-hidden':
    "A property wrapper's `wrappedValue`, `projectedValue` and special initializers must be as accessible as the wrapper type.",
  'wrapper-initializer-fails': "A property wrapper's `init(wrappedValue:)` or `init()` cannot be failable.",
  'wrapper-initializer-type':
    'The parameter of `init(wrappedValue:)` must have the same type as the `wrappedValue` property.',
  'global-actor-not-allowed':
    'Some declarations, such as an actor, cannot be isolated to a global actor like `@MainActor`.',
  'conflicting-isolation':
    'A declaration has one actor isolation: a global actor, an `isolated` parameter or `nonisolated`.',
  'type-in-inlined-code':
    'An inlinable body and a public default argument are copied into their clients, so they cannot declare local types.',
  'renamed-attribute': 'The attribute has become official under another name.',
  'property-binds-nothing': 'A `let` or `var` among the members of a type must declare at least one variable.',
  'unknown-convention': '`@convention` takes `c`, `block` or `swift`.',
  'top-level-closure': 'At the top of a file, a brace at the start of a statement is not read as a closure to call.',
});
