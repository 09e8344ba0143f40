import { describe, expect, it } from 'vitest';
import { check, checkPackage } from '../../src/driver/index.js';
import { checkTree, mismatchesIn, type Tree } from './support.js';

const SHAPES = `
public struct Point {
  public var x = 0
  public internal(set) var y = 0
  package var tag = ""
  var secret = 0
  struct Hidden {}
}
public struct Size { public init() {} }
struct Internal {}
package func shared() {}
public let origin = Point()
public class Sealed { public init() {} }
open class Shape {
  public init() {}
  open func draw() {}
  public func erase() {}
}
public protocol Named { var name: String { get } }
public enum Side { case left, right }
`;

const cases: Record<string, Tree> = {
  'access across modules': {
    'Shapes/Shapes.swift': SHAPES,
    'App/main.swift': `
      import Shapes
      var point = origin // point is Point
      point.x = point.y
      point.y = 1 // expected-error {{'internal'}}
      print(point.tag, shared(), Size())
      print(point.secret) // expected-error {{'secret' is 'internal'}}
      print(Point()) // expected-error {{'internal'}}
      let hidden: Point.Hidden? // expected-error {{'Hidden' is 'internal'}}
      print(Internal()) // expected-error {{no 'Internal' in scope}}
      print(Shapes.Internal()) // expected-error {{'Internal'}}
      func name(of side: Side) -> Int { switch side { case .left: 0; case .right: 1 } }`,
  },
  'open classes and members': {
    'Shapes/Shapes.swift': SHAPES,
    'App/main.swift': `
      import Shapes
      class Broken: Sealed {} // expected-error {{only the module 'Shapes' can subclass it}}
      class Circle: Shape {
        override init() {}
        override func draw() {}
        override func erase() {} // expected-error {{it is not 'open'}}
      }`,
  },
  'a testable import, for its file alone': {
    'Shapes/Shapes.swift': SHAPES,
    'Tests/One.swift': `
      @testable import Shapes
      class Mock: Sealed {}
      class Spy: Shape { override func erase() {} }
      func one() { print(Internal(), Point().secret) }`,
    'Tests/Two.swift': `
      import Shapes
      func two() { print(origin.secret) } // expected-error {{'internal'}}`,
  },
  'what another module hides is in no way': {
    'Shapes/Shapes.swift': SHAPES,
    'App/main.swift': `
      import Shapes
      let secret = "own"
      struct Hidden {}
      extension Point: Named {
        public var name: String { secret }
        var hidden: Hidden { App.Hidden() }
      }`,
  },
  'imports count for one file, unless they are exported': {
    'Base/Base.swift': 'public struct Brick { public init() {} }\nextension Int { public var twice: Int { self * 2 } }',
    'Quiet/Quiet.swift': 'import Base',
    'Loud/Loud.swift': '@_exported import Base',
    'App/One.swift': 'import Loud\nlet brick = Loud.Brick() // brick is Brick',
    'App/Two.swift': `
      import Quiet
      let leaked = 1.twice // leaked is Int
      let other = Brick() // expected-error {{no 'Brick' in scope}}`,
  },
  shadowing: {
    'Base/Base.swift': 'public struct Token { public init() {}; public var base = 1 }',
    'Wrap/Wrap.swift': `
      @_exported import Base
      public struct Token { public init() {}; public var wrap = "" }
      public struct Result { public init() {} }
      public func abs(_ value: Int) -> String { "" }
      extension Array { public var first: String { "" } }`,
    'App/main.swift': `
      import Wrap
      struct Int8 { var own = true }
      let wrapped = Token().wrap // wrapped is String
      let base = Base.Token().base // base is Int
      let result = Result() // result is Result
      let standard: Swift.Result<Int, Never> = .success(1)
      let own = Int8().own // own is Bool
      let first = [1].first // first is String`,
  },
  ambiguity: {
    'Left/Left.swift': 'public struct Token {}\npublic typealias Count = Int\npublic func make() -> Int { 0 }',
    'Right/Right.swift':
      'public struct Token { public var id = 0 }\npublic typealias Count = Int\npublic func make() -> Int { 1 }',
    'App/One.swift': `
      import Left
      import Right
      let token: Token? = nil // expected-error {{'Token' is declared by 'Left' and 'Right'}}
      let made = make() // expected-error {{ambiguous}}
      let count: Count = Left.make() + Right::make()`,
    'App/Two.swift': `
      import Left
      import struct Right.Token
      import struct Right.Missing // expected-error {{'Right' offers no 'Missing'}}
      func id(of token: Token) -> Int { token.id + make() }`,
  },
  'module selectors': {
    'Left/Left.swift': 'extension Int { public func show() -> String { "" } }',
    'Right/Right.swift': 'extension Int { public func show() -> Bool { true } }',
    'App/main.swift': `
      import Left
      import Right
      struct Swift {}
      struct Double {}
      let number: Swift::Double = 1.5
      let left = 1.Left::show() // left is String
      let right = 1.Right::show() // right is Bool
      func hide(max: Int, String: Int) { print(Swift::max(max, String), Swift::String(max)) }
      let wrong: Left::Int = 1 // expected-error {{'Left' offers no 'Int'}}
      let missing = Nowhere::make() // expected-error {{imports no module 'Nowhere'}}`,
  },
  'an import cycle': {
    'One/One.swift': 'import Two // expected-error {{One -> Two -> One}}\npublic func one() { two() }',
    'Two/Two.swift': 'import One // expected-error {{Two -> One -> Two}}\npublic func two() { one() }',
  },
  'one warning for all unknown modules': {
    'Base/Base.swift': "import Widgets // expected-warning {{no interface for 'Widgets' and 'Gadgets'}}",
    'App/One.swift': 'import Gadgets\nlet gadget = Gadget()',
    'App/Two.swift': `
      let padded = "text".padded()
      let other = Gadget() // expected-error {{no 'Gadget' in scope}}`,
  },
  'a name that is imported from an unknown module hides a known one': {
    'Base/Base.swift': 'public protocol Handle {}',
    'App/main.swift': `
      import Base
      import struct System.Handle // expected-warning {{no interface for 'System'}}
      let handle = Handle(raw: 1) // handle is _`,
  },
  'canImport finds the modules of the package': {
    'Base/Base.swift': 'public let base = 1',
    'App/main.swift': '#if canImport(Base) && !canImport(Other)\nimport Base\n#endif\nlet copy = base // copy is Int',
  },
};

describe('a package', () => {
  it.each(Object.entries(cases))('%s', (_, tree) => {
    expect(mismatchesIn(tree)).toEqual([]);
  });

  it('is checked in import order', () => {
    const module = (name: string, text: string) => ({ name, files: [{ name: `${name}.swift`, text }] });
    const results = checkPackage([module('App', 'import Net'), module('Net', 'import Base'), module('Base', '')]);
    expect([...results].map(({ name }) => name)).toEqual(['Base', 'Net', 'App']);
  });

  it('names the modules in the notes of an ambiguity', () => {
    const [{ diagnostics }] = checkTree(cases.ambiguity)[2].files;
    expect(diagnostics.flatMap(({ notes }) => notes.map(({ message }) => message))).toEqual([
      "'Token' of the module 'Left' is a candidate",
      "'Token' of the module 'Right' is a candidate",
      "'make()' of the module 'Left' is a candidate",
      "'make()' of the module 'Right' is a candidate",
    ]);
  });

  it('refuses two files of one name', () => {
    const files = [{ name: 'main.swift', text: '' }];
    const modules = ['One', 'Two'].map((name) => ({ name, files }));
    expect(() => checkPackage(modules)).toThrow("two files of the package are named 'main.swift'");
  });
});

describe('member import visibility', () => {
  const tree = {
    'Base/Base.swift': 'extension Int { public var twice: Int { self * 2 } }',
    'App/One.swift': 'import Base\nlet one = 1.twice',
    'App/Two.swift': 'import Swift\nlet two = 2.twice',
  };
  const diagnosticsOf = (memberImportVisibility: boolean) =>
    checkTree(tree, { memberImportVisibility })[1].files.flatMap(({ diagnostics }) => diagnostics);

  it('is off unless asked for', () => {
    expect(diagnosticsOf(false)).toEqual([]);
  });

  it('offers to add the import', () => {
    expect(diagnosticsOf(true)).toMatchObject([
      {
        file: 'App/Two.swift',
        code: 'member-needs-import',
        fixIts: [{ edits: [{ start: 12, end: 12, text: '\nimport Base' }] }],
      },
    ]);
  });
});

describe('the count of expressions', () => {
  it.each([
    ['let sum = [1, 2].count + 3', { total: 6, known: 6 }],
    ['import Widgets\nlet size = Widget(width: 1 + 2).size', { total: 5, known: 3 }],
    ['#if DEBUG\nprint(1)\n#endif', { total: 0, known: 0 }],
  ])('%j', (text, count) => {
    expect(check([{ name: 'main.swift', text }]).files[0].countExpressions()).toEqual(count);
  });
});

it("takes a call with a closure for one of an unknown module's type of the same name", () => {
  const tree = {
    'Models/List.swift': 'public struct List { public init(id: Int) {} }',
    'App/a.swift': `import Models
      import Views // expected-warning {{[unknown-import]}}
      func show() { _ = List { Text("") } }
      func make() { _ = List(id: "") } // expected-error {{[type-mismatch]}}`,
  };
  expect(mismatchesIn(tree)).toEqual([]);
});
