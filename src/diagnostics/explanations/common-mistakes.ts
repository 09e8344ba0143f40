import type { commonMistakes as entries } from '../catalogue/common-mistakes.js';
import { explainArea } from './explanation.js';

export const commonMistakes = explainArea<keyof typeof entries>('Common mistakes', {
  'unused-result': {
    rule: 'The result of a call or an expression is unused. Use it, discard it with `_ =`, or mark the function `@discardableResult`.',
    failing: ['let numbers = [3, 1, 2]', 'numbers.sorted()'],
    mended: ['let numbers = [3, 1, 2]', 'let ordered = numbers.sorted()'],
  },
  'unused-function':
    "A statement that only names a function does nothing. The call's parentheses are probably missing.",
  'needless-discard': 'Using `_ =` to ignore a `Void` result is redundant.',
  'unused-variable': {
    rule: 'A local variable is never used. Remove it, or replace its name with `_`.',
    failing: ['for index in 1...3 { print("again") }'],
    mended: ['for _ in 1...3 { print("again") }'],
  },
  'variable-never-read': 'A local variable is written to but never read, so the assignments have no effect.',
  'variable-never-changed': {
    rule: 'A local `var` that is never mutated should be a `let` constant.',
    failing: ['func double(_ x: Int) -> Int {', '    var result = x * 2', '    return result', '}'],
    mended: ['func double(_ x: Int) -> Int {', '    let result = x * 2', '    return result', '}'],
  },
  'setter-ignores-value': 'A setter that reads the property and never uses `newValue` probably means `newValue`.',
  'accessor-calls-itself':
    'Accessing a computed property in its own getter, or setting it in its own setter, is infinite recursion. Keep the value in a separate stored property.',
  'observer-sets-property':
    'A value that a `willSet` observer stores in its own property is overwritten by the new value. Adjust the value in `didSet`.',
  'self-assignment': 'Assigning a variable to itself has no effect. In an initializer, `self.x = x` is usually meant.',
  'surprising-inferred-type':
    'A variable is inferred to have a type such as `Void` or `Never`, which is rarely intended. A type annotation silences the warning.',
  'object-released-at-once':
    'A `weak` or `unowned` reference does not keep its object alive, so a new instance that is assigned only to one is deallocated immediately.',
  'optional-as-any':
    'An optional is implicitly coerced to `Any`, which hides that it may be `nil`. Unwrap it, give a default with `??`, or write `as Any`.',
  'interpolated-optional': {
    rule: 'String interpolation of an optional gives a debug description such as `Optional(1)`. Unwrap it, give a default with `??`, or use `String(describing:)`.',
    failing: ['let age: Int? = 30', 'print("age: \\(age)")'],
    mended: ['let age: Int? = 30', 'print("age: \\(age ?? 0)")'],
  },
  'interpolated-function':
    "String interpolation of a function value gives a debug description. The call's parentheses are probably missing.",
  'non-optional-compared-to-nil': 'Comparing a non-optional value to `nil` always gives the same answer.',
  'non-optional-coalesced':
    'The left side of the nil-coalescing operator `??` is not optional, so the right side is never used.',
  'none-is-the-optional':
    "For an optional whose wrapped type also has a `none`, `.none` means `Optional.none`. Write `nil`, or the type's name before `.none`.",
  'repeated-dictionary-key': 'A dictionary literal with duplicate keys traps at run time.',
  'tuple-reordered':
    "A conversion that shuffles a tuple's elements by their labels is deprecated. Write them in the order of the target type.",
  'cast-always-succeeds':
    'The value is statically known to have the target type, so `is`, `as?` or `as!` always succeeds. Use `as`, or remove the cast.',
  'cast-only-unwraps': 'A cast from an optional to its wrapped type only unwraps it. Use `if let`, `!= nil` or `!`.',
  'cast-always-fails':
    'A cast between unrelated types always fails. To convert a value, call an initializer such as `Int(x)`.',
});
