import type { flow as entries } from '../catalogue/flow.js';
import { explainArea } from './explanation.js';

export const flow = explainArea<keyof typeof entries>('Flow analysis', {
  'missing-return': {
    rule: 'Every path through a function with a result must end in `return`, `throw` or a call that returns `Never`. Only a body of one expression returns implicitly.',
    failing: ['func sign(_ n: Int) -> Int {', '    if n < 0 { return -1 }', '}'],
    mended: ['func sign(_ n: Int) -> Int {', '    if n < 0 { return -1 }', '    return 1', '}'],
  },
  'guard-falls-through': {
    rule: 'The code after a `guard` relies on its conditions, so the `else` block must leave the enclosing scope.',
    failing: ['func show(_ n: Int) {', '    guard n > 0 else { print("none") }', '}'],
    mended: ['func show(_ n: Int) {', '    guard n > 0 else { return }', '}'],
  },
  'unreachable-code':
    'No path leads to this statement: it follows a jump or a call that returns `Never`, or its condition compares constants and is false.',
  'used-before-initialization': {
    rule: 'Definite initialization: a variable must have a value on every path before it is read, passed `inout` or captured.',
    failing: ['func show(_ flag: Bool) {', '    let n: Int', '    if flag { n = 1 }', '    print(n)', '}'],
    mended: [
      'func show(_ flag: Bool) {',
      '    let n: Int',
      '    if flag { n = 1 } else { n = 0 }',
      '    print(n)',
      '}',
    ],
  },
  'self-used-before-initialization':
    'An initializer can use `self`, its methods and its computed or inherited properties only after every stored property has a value and `super.init` or `self.init` has returned. A closure that names a property uses `self`.',
  'constant-changed':
    'A `let` gets its value exactly once, in its declaration or by one assignment on each path. Declare it with `var` to change it later.',
  'uninitialized-at-return':
    'An initializer must give every stored property a value on each path, unless it throws or returns `nil`.',
  'uninitialized-at-super-init':
    'Two-phase initialization: a designated initializer gives its own stored properties their values before it calls `super.init`.',
  'missing-delegation':
    'On every path, the initializer of a subclass must call `super.init`, and a delegating initializer must call `self.init`. That of a value type may assign to `self` instead.',
  'super-init-repeated': 'A designated initializer calls `super.init` exactly once on each path.',
  'self-used-after-failed-delegation':
    'When `super.init` or `self.init` throws, the object is destroyed. A `catch` around the call has to throw, return `nil`, or call `self.init` again.',
  'escaping-capture':
    'An `inout` parameter, a mutating `self` and a non-escaping function are valid only until the call returns, so an escaping closure cannot capture them. A capture list such as `[count]` takes a copy.',
  'reentrant-call':
    'A non-escaping function parameter cannot be called with an argument that is or captures another one. The call could re-enter it and break exclusive access to a captured variable.',
  'overlapping-access': {
    rule: 'The law of exclusivity: while a call has a variable `inout`, or as the receiver of a `mutating` method, no other argument or non-escaping closure may use it. All the elements of an array count as one variable.',
    failing: ['var row = [1, 2]', 'swap(&row[0], &row[1])'],
    mended: ['var row = [1, 2]', 'row.swapAt(0, 1)'],
  },
  'aliased-inout-arguments':
    'Two `inout` arguments cannot be the same variable, or go through the same computed property or subscript, because each is written back separately.',
  'used-after-consume':
    'Moving a noncopyable value, or applying `consume`, leaves the variable without a value until it is assigned a new one.',
  'consumed-inout':
    'A function that consumes an `inout` parameter or a mutating `self` must assign it a new value before it returns.',
  'borrowed-value-consumed':
    'A `borrowing` parameter, and `self` in a method that is not `consuming`, still belong to the caller. A noncopyable one cannot be moved.',
  'integer-overflow': {
    rule: 'An integer literal, or arithmetic on constants, must fit its type. Operators such as `&+` and `init(truncatingIfNeeded:)` wrap around instead.',
    failing: ['let level: UInt8 = 256'],
    mended: ['let level: UInt16 = 256'],
  },
  'division-by-zero': 'Integer division and remainder trap on a divisor of zero, so a constant zero is an error.',
});
