import type { names as entries } from '../catalogue/names.js';
import { explainArea } from './explanation.js';

export const names = explainArea<keyof typeof entries>('Names and members', {
  'unknown-name': {
    rule: "A name must be declared in an enclosing scope, in this module or in an imported one. Check the spelling, the imports, and whether the declaration's scope has ended.",
    failing: ['let total = 3', 'print(totl)'],
    mended: ['let total = 3', 'print(total)'],
  },
  'unknown-type': {
    rule: 'A type name must be declared in an enclosing scope, in this module or in an imported one.',
    failing: ['let count: Integer = 3'],
    mended: ['let count: Int = 3'],
  },
  'unknown-operator':
    'An operator must be declared, with the fixity in which it is used. The whitespace around it decides whether it is prefix, postfix or infix.',
  'unknown-macro': 'A macro must be declared with `macro`, in this module or in an imported one.',
  'unknown-member': {
    rule: "A member must be declared by the value's static type, its extensions, its superclasses or the protocols that it conforms to.",
    failing: ['let names = ["a", "b"]', 'print(names.length)'],
    mended: ['let names = ["a", "b"]', 'print(names.count)'],
  },
  'unknown-member-type': 'In `A.B`, `B` must be a nested type, a type alias or an associated type of `A`.',
  'used-before-declaration':
    'A local variable cannot be used before its declaration, even if an outer scope has one of the same name.',
  'circular-alias':
    'A type alias cannot refer to itself, directly or through other aliases. A recursive type must be a struct, class or enum.',
  'circular-variable':
    "A variable's type cannot be inferred from an initial value that refers back to the variable. A type annotation breaks the circular reference.",
  'generic-argument-count':
    'A generic type must be specialized with one argument for each generic parameter. A type that is not generic takes none.',
  inaccessible: {
    rule: 'Access control limits where a declaration can be used: `private` to the enclosing declaration and its extensions in the file, `fileprivate` to the file, and `internal` to the module.',
    failing: ['struct Account {', '    private var balance = 0', '}', 'print(Account().balance)'],
    mended: ['struct Account {', '    private(set) var balance = 0', '}', 'print(Account().balance)'],
  },
  'member-hides-global':
    'Inside a type, a member shadows every global function of the same base name, whatever the arguments. Qualify the global function with its module, as in `Swift.max`.',
  'static-member-on-instance': {
    rule: "A static member or an enum case belongs to the type, and cannot be used on an instance. Write the type's name or `Self` before it.",
    failing: ['struct Board {', '    static let size = 8', '}', 'let board = Board()', 'print(board.size)'],
    mended: ['struct Board {', '    static let size = 8', '}', 'let board = Board()', 'print(Board.size)'],
  },
  'instance-member-on-type': {
    rule: 'An instance member needs an instance. It cannot be used on the type, in a static member, or in a property initializer, which runs before `self` is available.',
    failing: ['struct Counter {', '    var value = 0', '}', 'print(Counter.value)'],
    mended: ['struct Counter {', '    var value = 0', '}', 'print(Counter().value)'],
  },
  'outer-instance-member':
    'An instance of a nested type has no implicit reference to an instance of the outer type. Pass one in.',
  'member-of-protocol-itself':
    "A static member of a protocol must be used on a conforming type, not on the protocol's metatype.",
  'static-member-needs-self':
    'Leading-dot syntax finds a static member of a protocol extension only if the extension binds `Self` to a concrete type, as in `where Self == Circle`.',
  'member-conditions-unmet':
    'A member of a constrained extension, or one with a `where` clause, exists only for the types that satisfy its requirements.',
  'no-initializers':
    'A type can be constructed only if it has an accessible initializer. A protocol has none, and neither has an enum without a raw type unless it declares one.',
  'not-subscriptable': "Square brackets after a value need a `subscript` in the value's type.",
  'misplaced-super': '`super` can be used only inside the members of a class that has a superclass.',
  'misplaced-anonymous-parameter':
    'The anonymous closure arguments `$0`, `$1` and so on exist only in a closure that has no explicit parameter list.',
  'non-associative-operators':
    'Adjacent operators of a non-associative precedence group, as in `a < b < c`, need parentheses.',
  'unordered-operators':
    'Adjacent operators need parentheses if neither of their precedence groups is higher than the other.',
});
