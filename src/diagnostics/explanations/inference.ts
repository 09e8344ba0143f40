import type { inference as entries } from '../catalogue/inference.js';
import { explainArea } from './explanation.js';

export const inference = explainArea<keyof typeof entries>('Types of expressions', {
  'type-mismatch': {
    rule: 'A value must have the type that its context expects, or a subtype of it. Swift does not convert between numeric types or to strings implicitly; call an initializer such as `Double(x)`.',
    failing: ['let count = 3', 'let ratio: Double = count'],
    mended: ['let count = 3', 'let ratio: Double = Double(count)'],
  },
  'branch-type-mismatch': {
    rule: 'The branches of a ternary operator, or of an `if` or `switch` expression, must produce the same type.',
    failing: ['let count = 3', 'let label = count > 0 ? count : "none"'],
    mended: ['let count = 3', 'let label = count > 0 ? String(count) : "none"'],
  },
  'conversion-drops-effect': 'A function conversion can add `throws` or `async`, but cannot remove either.',
  'condition-not-bool': {
    rule: 'A condition must be a `Bool`. Integers and optionals are not booleans: compare them with `0` or `nil`.',
    failing: ['let count = 3', 'if count { print("some") }'],
    mended: ['let count = 3', 'if count != 0 { print("some") }'],
  },
  'nil-not-allowed': {
    rule: 'Only an optional, or another type that conforms to `ExpressibleByNilLiteral`, can be `nil`.',
    failing: ['var name: String = nil'],
    mended: ['var name: String? = nil'],
  },
  'optional-not-unwrapped': {
    rule: 'An optional must be unwrapped before it is used as its wrapped type. Use `if let`, `guard let`, a default with `??`, or force-unwrap with `!`.',
    failing: ['let parsed = Int("42")', 'let number: Int = parsed'],
    mended: ['let parsed = Int("42")', 'let number: Int = parsed ?? 0'],
  },
  'member-of-optional': {
    rule: 'The members of the wrapped type are not members of the optional. Unwrap it, or use optional chaining with `?.`.',
    failing: ['let words = ["one", "two"]', 'let length = words.first.count'],
    mended: ['let words = ["one", "two"]', 'let length = words.first?.count'],
  },
  'unwrapping-non-optional': {
    rule: 'Force unwrapping with `!` and optional chaining with `?` apply only to optionals.',
    failing: ['let count = 3', 'print(count!)'],
    mended: ['let count = 3', 'print(count)'],
  },
  'binding-non-optional': {
    rule: 'The initializer of a conditional binding (`if let`, `guard let` or `while let`) must have an optional type.',
    failing: ['let text = "42"', 'if let number = text.count { print(number) }'],
    mended: ['let text = "42"', 'if let number = Int(text) { print(number) }'],
  },
  'function-not-called': {
    rule: "A function's name without parentheses is the function itself. Call it to get its result.",
    failing: ['func answer() -> Int { 42 }', 'let number: Int = answer'],
    mended: ['func answer() -> Int { 42 }', 'let number: Int = answer()'],
  },
  'not-callable': {
    rule: 'Only a function, a type, or a value with `callAsFunction` or `@dynamicCallable` can be called. A property is read without parentheses.',
    failing: ['let names = ["a", "b"]', 'print(names.isEmpty())'],
    mended: ['let names = ["a", "b"]', 'print(names.isEmpty)'],
  },
  'missing-conformance': {
    rule: 'A type must conform to every protocol that its use requires, such as a generic constraint, or `Sequence` in a `for`-`in` loop.',
    failing: [
      'struct Point { var x = 0 }',
      'func same<T: Equatable>(_ a: T, _ b: T) -> Bool { a == b }',
      'print(same(Point(), Point()))',
    ],
    mended: [
      'struct Point: Equatable { var x = 0 }',
      'func same<T: Equatable>(_ a: T, _ b: T) -> Bool { a == b }',
      'print(same(Point(), Point()))',
    ],
  },
  'not-a-subclass': 'A generic argument must inherit from the class that constrains its parameter.',
  'not-a-class': 'Only a class type satisfies an `AnyObject` constraint. Structs and enums are value types.',
  'types-not-equal':
    'A same-type requirement, such as `where A.Element == B.Element`, needs the two types to be equivalent. A subtype is not enough.',
  'missing-argument': {
    rule: 'A call must pass an argument for every parameter that has no default value and is not variadic.',
    failing: ['func area(width: Int, height: Int) -> Int { width * height }', 'print(area(width: 3))'],
    mended: ['func area(width: Int, height: Int) -> Int { width * height }', 'print(area(width: 3, height: 4))'],
  },
  'extra-argument': {
    rule: 'A call cannot pass more arguments than the function has parameters.',
    failing: ['func greet(name: String) { print(name) }', 'greet(name: "world", loudly: true)'],
    mended: ['func greet(name: String) { print(name) }', 'greet(name: "world")'],
  },
  'misgrouped-arguments':
    'A tuple is not spread over several parameters, and several arguments are not gathered into a tuple.',
  'missing-label': {
    rule: "Argument labels are part of a function's name, so a call must write them. A parameter has no label only if it is declared with `_`.",
    failing: ['func greet(name: String) { print(name) }', 'greet("world")'],
    mended: ['func greet(name: String) { print(name) }', 'greet(name: "world")'],
  },
  'extra-label': {
    rule: 'An argument cannot have a label if its parameter has none. The parameters of closures and function values never have labels.',
    failing: ['func square(_ x: Int) -> Int { x * x }', 'print(square(x: 3))'],
    mended: ['func square(_ x: Int) -> Int { x * x }', 'print(square(3))'],
  },
  'wrong-labels': {
    rule: 'The argument labels of a call must be those of the declaration, in the same order.',
    failing: ['func move(to position: Int) { print(position) }', 'move(position: 3)'],
    mended: ['func move(to position: Int) { print(position) }', 'move(to: 3)'],
  },
  'missing-ampersand': {
    rule: 'An argument for an `inout` parameter must be marked with `&`, to show that the call can mutate it.',
    failing: ['func reset(_ value: inout Int) { value = 0 }', 'var score = 5', 'reset(score)'],
    mended: ['func reset(_ value: inout Int) { value = 0 }', 'var score = 5', 'reset(&score)'],
  },
  'stray-ampersand': '`&` can be used only to pass an argument to an `inout` or pointer parameter.',
  'misplaced-ampersand': '`&` marks an `inout` argument of a call. It is not an address-of operator.',
  'misplaced-wildcard': 'The wildcard `_` can appear only in a pattern or on the left side of an assignment.',
  'misplaced-pattern': 'A pattern such as `let x` or `is T` can appear only where a value is matched, as after `case`.',
  'closure-parameter-count': {
    rule: 'A closure must take as many parameters as its contextual type. Ignore one with `_`; a closure that uses `$0` and `$1` must mention the last.',
    failing: ['let sum = [1, 2, 3].reduce(0) { total in total + 1 }'],
    mended: ['let sum = [1, 2, 3].reduce(0) { total, next in total + next }'],
  },
  'operator-not-applicable': {
    rule: 'An operator can be applied only if one of its overloads accepts the operand types. Arithmetic and comparison usually need two operands of the same type.',
    failing: ['let count = 3', 'let price = 2.5', 'print(count * price)'],
    mended: ['let count = 3', 'let price = 2.5', 'print(Double(count) * price)'],
  },
  'no-matching-overload': {
    rule: 'The arguments and the expected result type must match one of the overloads of the function, initializer or subscript.',
    failing: [
      'func show(_ value: Int) { print(value) }',
      'func show(_ value: String) { print(value) }',
      'let isReady = true',
      'show(isReady)',
    ],
    mended: [
      'func show(_ value: Int) { print(value) }',
      'func show(_ value: String) { print(value) }',
      'let isReady = true',
      'show(String(isReady))',
    ],
  },
  'member-type-mismatch': 'The member exists, but its type cannot be converted to the type that the context expects.',
  'arguments-out-of-order': 'Arguments must be in the order of the parameters, even when they have labels.',
  'ambiguous-use': {
    rule: 'When several overloads match and none is more specific, the use is ambiguous. Choose one with a type annotation or `as`.',
    failing: ['func zero() -> Int { 0 }', 'func zero() -> Double { 0 }', 'let start = zero()'],
    mended: ['func zero() -> Int { 0 }', 'func zero() -> Double { 0 }', 'let start: Int = zero()'],
  },
  'cannot-infer': {
    rule: 'Every type in an expression must be inferred from the arguments or the context. If a generic parameter, a closure parameter, `nil` or a leading-dot member has no contextual type, add a type annotation.',
    failing: ['func makeList<Element>() -> [Element] { [] }', 'let list = makeList()'],
    mended: ['func makeList<Element>() -> [Element] { [] }', 'let list: [Int] = makeList()'],
  },
  'expression-too-complex':
    'The type checker gives each expression a limited number of steps, and many overloaded operators and literals can use them up. Break the expression into subexpressions, or add type annotations.',
  'missing-type-annotation':
    "A variable's type is written in an annotation or inferred from its initial value, never from a later assignment.",
  'empty-collection-needs-type': {
    rule: 'The element type of an empty array or dictionary literal cannot be inferred, so it needs an explicit type.',
    failing: ['var names = []'],
    mended: ['var names: [String] = []'],
  },
  'mixed-collection-needs-type':
    'A heterogeneous collection literal is not inferred to hold `Any`. Write the type if that is intended.',
  'branch-without-value':
    'An `if` or `switch` expression must be exhaustive, so an `if` needs an `else`. Each branch must be a single expression, or must throw.',
  'statement-not-buildable':
    'A result builder supports control flow only through its methods: `buildOptional` for `if`, `buildEither` for `else` and `switch`, and `buildArray` for `for`.',
  'misplaced-return': '`return` is valid only inside a function, a closure, an accessor or an initializer.',
  'missing-return-value': 'In a function whose result type is not `Void`, `return` must be followed by a value.',
  'initializer-returns-value':
    'An initializer does not return a value. The exception is `return nil` in a failable initializer, `init?`.',
  'opaque-results-differ':
    'An opaque result type, `some P`, stands for one underlying type, so every `return` must give the same type. Use `any P` for different ones.',
  'tuple-pattern-mismatch': 'A tuple pattern matches only a tuple with the same number of elements.',
  'optional-pattern-mismatch': 'The pattern `x?` is short for `.some(x)`, so it matches only an optional.',
  'case-has-no-payload': 'A pattern can have parentheses after an enum case only if the case has associated values.',
  'case-of-another-type': 'An enum case pattern must name a case of the type of the value that is matched.',
});
