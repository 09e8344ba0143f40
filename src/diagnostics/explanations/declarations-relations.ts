import type { declaredRelations as entries } from '../catalogue/declarations-relations.js';
import { explainArea } from './explanation.js';

export const declaredRelations = explainArea<keyof typeof entries>('Inheritance, initializers and conformances', {
  'not-extensible':
    'Only a nominal type can be extended. Tuples, function types, metatypes, `Any` and `AnyObject` cannot.',
  'protocol-extension-inherits':
    'An extension of a protocol cannot have an inheritance clause. List the inherited protocols where the protocol is declared.',
  'invalid-inheritance':
    'Only a class can inherit from a class. Structs, enums and actors can only conform to protocols, and cannot be inherited from.',
  'circular-inheritance': 'A class cannot inherit from itself, nor a protocol refine itself, directly or indirectly.',
  'two-superclasses': 'Swift has no multiple inheritance of classes. Use protocols to share further behaviour.',
  'two-raw-types': 'An enum can have only one raw type.',
  'parent-not-first': 'A superclass or a raw type must appear first in the inheritance clause.',
  'final-superclass': 'A `final` class cannot be inherited from.',
  'superclass-not-open': 'The superclass of an `open` class must be `open` too.',
  'class-keyword-as-bound':
    'A class-constrained protocol inherits from `AnyObject`. The spelling `class` is deprecated.',
  'invalid-raw-type':
    "An enum's raw type must be `Equatable` and expressible by a string, integer or floating-point literal, and the enum must have cases.",
  'raw-value-without-type':
    'An enum case can have a raw value only if the enum declares a raw type, as in `enum E: Int`.',
  'raw-value-not-literal': 'The raw value of an enum case must be a literal, not an expression or a constant.',
  'raw-value-missing':
    'Raw values are implicit only for strings, and for integers that count on from the previous case. Other cases need explicit ones.',
  'raw-value-repeated': "The raw values of an enum's cases must be unique, including the implicit ones.",
  'raw-case-with-payload': 'An enum cannot have both a raw type and cases with associated values.',
  'override-needs-keyword': {
    rule: 'A member that overrides an inherited one requires the `override` keyword. The implementation of a required initializer says `required`.',
    failing: ['class Animal { func speak() {} }', 'class Dog: Animal { func speak() {} }'],
    mended: ['class Animal { func speak() {} }', 'class Dog: Animal { override func speak() {} }'],
  },
  'nothing-to-override': {
    rule: 'A member marked `override` must match a member of a superclass in name, argument labels and type. Implementing a protocol requirement is not overriding.',
    failing: ['class Animal { func speak() {} }', 'class Dog: Animal { override func bark() {} }'],
    mended: ['class Animal { func speak() {} }', 'class Dog: Animal { override func speak() {} }'],
  },
  'override-labels-differ': 'An override must have the same argument labels as the method that it overrides.',
  'override-type-mismatch':
    'An overriding property must have the type of the inherited one. Only a read-only property can be overridden covariantly, with a subtype.',
  'isolation-differs':
    'A subclass or an override cannot have a different actor isolation from its superclass or the overridden declaration.',
  'cannot-be-overridden':
    'A member cannot be overridden if it is `final` or `static`, is declared in an extension, or belongs to another module and is not `open`.',
  'invalid-override':
    'An override must be usable wherever the inherited member is. It cannot add `throws`, drop a setter or be less accessible, and a stored property cannot override.',
  'class-without-initializers': {
    rule: 'A class has no memberwise initializer. Give each stored property a default value, or declare an `init` that sets them.',
    failing: ['class User {', '    var name: String', '}'],
    mended: ['class User {', '    var name: String = ""', '}'],
  },
  'initializer-in-extension':
    'Designated and required initializers of a class must be declared in the class itself. An extension can add `convenience` initializers.',
  'required-initializer-missing':
    'A subclass that declares a designated initializer inherits no others, so it must provide each `required` initializer of its superclass.',
  'required-initializer-hidden': 'A `required` initializer must be accessible wherever its class can be subclassed.',
  'designated-initializer-delegates':
    'A designated initializer of a class cannot delegate with `self.init`. Mark it `convenience`.',
  'convenience-initializer-chains':
    'A `convenience` initializer must delegate to another initializer of its own class, not chain to the superclass.',
  'chaining-to-convenience':
    '`super.init` must call a designated initializer of the superclass, not a `convenience` one.',
  'delegation-may-fail':
    'A non-failable initializer cannot delegate or chain to a failable one without unwrapping the result.',
  'delegation-outside-initializer':
    'Initializer delegation with `self.init` or `super.init` can occur only within an initializer.',
  'delegation-in-closure': 'Initializer delegation with `self.init` or `super.init` cannot be nested in a closure.',
  'implicit-super-init-throws':
    'A designated initializer calls `super.init()` implicitly if it calls no other. If that can throw, the error must be handled or propagated.',
  'does-not-conform': {
    rule: 'A type conforms to a protocol only if it implements every requirement with a matching name, type and mutability. The notes list the requirements that are missing.',
    failing: ['protocol Shape { var area: Double { get } }', 'struct Square: Shape {', '    var side: Double', '}'],
    mended: [
      'protocol Shape { var area: Double { get } }',
      'struct Square: Shape {',
      '    var side: Double',
      '    var area: Double { side * side }',
      '}',
    ],
  },
  'protocol-not-for-type':
    'Some protocols restrict their conforming types. For example, only a class can conform to a protocol that inherits from `AnyObject`.',
  'conformance-with-arguments':
    'A type cannot conform to a protocol with generic arguments. Bind the associated type with a `typealias`, or let it be inferred.',
  'redundant-conformance':
    'A type can conform to a protocol only once, even under different conditions. A subclass inherits the conformances of its superclass.',
  'conformance-stated-by-library':
    'The module that declares the type or the protocol already states this conformance, so the new one is ignored.',
  'conformance-not-implied':
    'A conditional conformance to a protocol does not imply conformance to the protocols that it inherits from. State each one explicitly.',
  'retroactive-conformance':
    'Conforming an imported type to an imported protocol will conflict if its owner adds the same conformance. `@retroactive` accepts that risk.',
  'witness-labels-differ': 'A member satisfies a protocol requirement only if it has the same argument labels.',
  'witness-not-visible':
    'A member that satisfies a protocol requirement must be as accessible as the less accessible of the type and the protocol.',
  'unavailable-witness': 'A member that is marked unavailable cannot satisfy a protocol requirement.',
  'unavailable-conformance': 'A conformance that is declared in an unavailable extension cannot be used.',
  'unavailable-conformance-erased':
    'Converting a value to an existential uses its conformance, which is marked unavailable here. The Swift 6 language mode makes this an error.',
  'failable-witness': 'A failable initializer, `init?`, cannot satisfy a non-failable initializer requirement.',
  'witness-needs-required':
    'In a non-final class, only a `required` initializer can satisfy an initializer requirement, because subclasses must conform too.',
  'witness-needs-self':
    'In a non-final class, a member that satisfies a requirement returning `Self` must also return `Self`, because subclasses must conform too.',
  'isolated-witness':
    'An actor-isolated member cannot satisfy a synchronous, nonisolated protocol requirement. Make the member `nonisolated`, or the requirement `async`.',
  'global-actor-witness':
    'A member that is isolated to a global actor, such as `@MainActor`, should not satisfy a synchronous, nonisolated requirement. Make the member `nonisolated`, or isolate the protocol.',
  'hash-value-as-witness':
    'Conforming to `Hashable` by implementing `hashValue` is deprecated. Implement `hash(into:)`.',
  'constant-not-decoded':
    'A synthesized `Decodable` conformance skips an immutable property that has an initial value. Make it a `var`, or leave it out of `CodingKeys`.',
  'sendable-class':
    'A class can conform to `Sendable` only if it is `final` and has no superclass. A class that does its own locking uses `@unchecked Sendable`.',
  'unchecked-not-restated': 'A subclass must restate an inherited `@unchecked Sendable` conformance.',
  'sendable-class-mutable': 'The stored properties of a `Sendable` class must be immutable.',
  'part-not-sendable':
    'The stored properties and associated values of a `Sendable` type must conform to `Sendable` too.',
});
