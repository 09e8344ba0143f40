import type { mutability as entries } from '../catalogue/mutability.js';
import { explainArea } from './explanation.js';

export const mutability = explainArea<keyof typeof entries>('Mutability', {
  'immutable-assignment': {
    rule: "Only a `var`, or a property or subscript with a setter, can be assigned to. Parameters and `let` constants are immutable, and so is `self` in a value type's method unless that is `mutating`.",
    failing: ['let limit = 10', 'limit = 20'],
    mended: ['var limit = 10', 'limit = 20'],
  },
  'immutable-operand': {
    rule: 'A mutating operator such as `+=` takes its left side `inout`, so that side must be mutable.',
    failing: ['struct Counter {', '    var value = 0', '    func increment() { value += 1 }', '}'],
    mended: ['struct Counter {', '    var value = 0', '    mutating func increment() { value += 1 }', '}'],
  },
  'immutable-inout-argument':
    'An `inout` argument must be mutable: it cannot be a `let` constant, a get-only property or the result of a call.',
  'immutable-receiver': {
    rule: 'A `mutating` method or getter cannot be used on an immutable value, such as a `let` constant, a parameter, or `self` in a method that is not `mutating`.',
    failing: ['let names = ["a"]', 'names.append("b")'],
    mended: ['var names = ["a"]', 'names.append("b")'],
  },
  'mutating-method-as-value':
    'A `mutating` method cannot be partially applied or referenced as a function value. Call it inside a closure.',
});
