class Animal: CustomStringConvertible { var name: String { didSet { print(oldValue) } }; class var legs: Int { 4 }
  required init(name: String) { self.name = name }
  convenience init() { self.init(name: "?") }
  func breed() -> Self { type(of: self).init(name: name) }
  var description: String { "\(Self.self) \(Self.legs)" }
  deinit { print(name) } }
final class Bird: Animal { let span: Double; override class var legs: Int { super.legs / 2 }
  init(span: Double) { self.span = span; super.init(name: "bird") }
  required convenience init(name: String) { self.init(span: 1) }
  override var name: String { willSet { print(newValue) } } }
let zoo = [Animal(), Bird(), Bird(span: 2).breed()] // type: zoo is [Animal]
let spans = zoo.compactMap { ($0 as? Bird)?.span } // type: spans is [Double]
for case let b as Bird in zoo where b.span > 1 { b.name += "!" }
