// Which of several overloads that fit is chosen.
enum Kind { case comma }
struct Spec { static var comma: Spec { Spec() } }
protocol Consumer {}
extension Consumer { func missing(_ spec: Spec) -> String { "" } }
struct Reader: Consumer { func missing(_ kind: Kind, text: String? = nil) -> Int { 0 } }
let concreteFirst = Reader().missing(.comma) // type: concreteFirst is Int

func spell<T>(_ value: T) -> Int { 0 }
func spell<T>(_ value: T?) -> String { "" }
let name: String? = nil
let optionalFirst = spell(name), plain = spell(1) // types: optionalFirst is String; plain is Int

protocol Shape {}
struct Square: Shape {}
struct Outline {
  init(_ shapes: some Collection<some Shape>) {}
  init(_ shapes: some Collection<any Shape>) {}
}
let squares = [Square()]
let withoutUpcast = Outline(squares)

func path(_ points: some Collection<Int>) -> Int { 0 }
func path(_ names: some Collection<String>, closed: Bool = false) -> String { "" }
let fewerParameters = path([]) // type: fewerParameters is Int

struct Angle {
  static let pi = Angle()
  static func * (factor: Double, angle: Angle) -> Angle { angle }
}
let half = 0.5
let homogeneous = half * .pi // type: homogeneous is Double

func pair<A, B>(_ a: A, _ b: B) -> String { "" }
func pair<each V>(_ values: repeat each V) -> Int { 0 }
let fixedArity = pair(1, 2), pack = pair(1, 2, 3) // types: fixedArity is String; pack is Int

struct Vector {
  mutating func normalize() {}
  func normalize() -> Vector { self }
  func normalized() -> Vector { let copy = normalize(); return copy }
}
struct Ray { var direction = Vector() }
let fixed = Ray()
var loose = Ray()
let ofConstant = fixed.direction.normalize() // type: ofConstant is Vector
loose.direction.normalize() // expected-error {{[ambiguous-use]}}

infix operator <+>
func <+> (a: inout Int, b: Int) -> Int { 0 }
func <+> <T>(a: T, b: T) -> String { "" }
let one = 1
var two = 2
let byValue = one <+> 2, inPlace = two <+> 2 // types: byValue is String; inPlace is Int
