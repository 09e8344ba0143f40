import { expect, it } from 'vitest';
import { check } from '../../src/driver/index.js';
import { checkTree, mismatchesIn, type Tree } from './support.js';

const GEOMETRY = `// swift-interface-format-version: 1.0
import Builtin
import Glibc
import Swift
public struct Vector : Swift.Hashable {
  public var x: Swift.Double
  @usableFromInline internal var raw: Builtin.Word
  public init(x: Swift.Double)
  @inlinable public func scaled(by factor: Swift.Double) -> Geometry.Vector { Vector(x: Builtin.fmul(x, factor)) }
  public static func + (left: Geometry.Vector, right: Geometry.Vector) -> Geometry.Vector
  public static func == (a: Geometry.Vector, b: Geometry.Vector) -> Swift.Bool
  public func hash(into hasher: inout Swift.Hasher)
  public var hashValue: Swift.Int { get }
  #if compiler(>=5.3) && $SomeNewFeature
  public var length: Swift.Double { get }
  #else
  public var length: Swift.Float { get }
  #endif
}
public struct Geometry {
  public static let zero: Geometry.Vector
}
public struct Optional {}
public enum Axis { case x, y }
@frozen public enum Turn { case left, right }
open class Figure { public init(); public func area() -> Swift.Double }
package func withinPackage()
infix operator • : MultiplicationPrecedence
public func • (left: Geometry.Vector, right: Geometry.Vector) -> Swift.Double
extension Swift.Array where Element == Geometry.Vector {
  public var sum: Geometry.Vector { get }
}
`;

const cases: Record<string, Tree> = {
  'declarations as the compiler prints them': {
    'Geometry.swiftinterface': GEOMETRY,
    'App/main.swift': `
      import Geometry
      let vector = Vector(x: 1).scaled(by: 2) + Geometry.zero // vector is Vector
      let length = vector.length // length is Double
      let product = vector • vector + 1 // product is Double
      let sum = [vector].sum // sum is Vector
      let maybe: Int? = nil
      print(vector.raw) // expected-error {{'raw' is 'internal'}}
      print(vector.y) // expected-error {{no member 'y'}}
      print("text".padded) // expected-error {{no member 'padded'}}
      print(Vector()) // expected-error {{'x'}}
      print(sqrt(2)) // expected-error {{no 'sqrt' in scope}}
      withinPackage() // expected-error {{no 'withinPackage' in scope}}
      class Square: Figure { override func area() -> Double { 1 } } // expected-error {{not 'open'}}
      func sign(_ turn: Turn) -> Int { switch turn { case .left: -1; case .right: 1 } }`,
  },
  'an extension belongs to the type of the module that it names': {
    'Left.swiftinterface': 'public struct Token { public init() }',
    'Right.swiftinterface': 'public struct Token { public init() }',
    'Both.swiftinterface': `
      @_exported import Left
      @_exported import Right
      extension Right.Token { public var side: Swift.Int { get } }`,
    'App/main.swift': `
      import Both
      let side = Right.Token().side // side is Int
      print(Left.Token().side) // expected-error {{no member 'side'}}`,
  },
  'what an interface imports may be unknown': {
    'Forms.swiftinterface': `
      import Widgets
      open class Field : Widgets.Control { public var text: Swift.String; public func size() -> Widgets.Size }`,
    'App/main.swift': `
      import Forms // expected-warning {{no interface for 'Widgets'}}
      func fill(_ field: Field) {
        field.focus(at: field.size().width)
        field.text = 1 // expected-error {{'String'}}
      }`,
  },
  'a macro of an interface adds what it declares': {
    'Tracking.swiftinterface': `
      @attached(member, names: named(changes)) public macro Tracked() = #externalMacro(module: "M", type: "T")`,
    'App/main.swift': `
      import Tracking
      @Tracked struct Draft {}
      print(Draft().changes)
      print(Draft().history) // expected-error {{no member 'history'}}`,
  },
  'an interface has nothing to test': {
    'Plain.swiftinterface': 'public func plain()',
    'App/main.swift': "@testable import Plain // expected-error {{cannot be imported as '@testable'}}",
  },
  'a broken interface is one error': {
    'Torn.swiftinterface': 'public func whole()\npublic struct {',
    'App/One.swift':
      "import Torn // expected-error {{'Torn.swiftinterface' does not parse at line 2}}\nlet one = whole()",
    'App/Two.swift': 'import Torn\nlet two = whole()',
  },
  'interfaces may import each other': {
    'One.swiftinterface': '@_exported import Two\npublic func one() -> Two.Second',
    'Two.swiftinterface': '@_exported import One\npublic struct Second {}',
    'App/main.swift': 'import Two\nlet second = one() // second is Second',
  },
};

it.each(Object.entries(cases))('%s', (_, tree) => {
  expect(mismatchesIn(tree)).toEqual([]);
});

it('asks once for each module that is imported and not built in', () => {
  const asked: string[] = [];
  const interfaceOf = (module: string) => {
    asked.push(module);
    return { name: module, text: '' };
  };
  const text = 'import Foundation\nimport Wanted\nimport Wanted\n#if false\nimport Unwanted\n#endif';
  check([{ name: 'main.swift', text }], { interfaceOf });
  expect(asked).toEqual(['Wanted']);
});

it('reports what the reader throws', () => {
  const interfaceOf = () => {
    throw new Error('the disk is gone');
  };
  const [{ files }] = checkTree({ 'App/main.swift': 'import Far' }, { interfaceOf });
  expect(files[0].diagnostics.map(({ message }) => message)).toEqual([
    "the interface of 'Far' cannot be used: the disk is gone",
  ]);
});
