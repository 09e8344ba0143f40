enum Shape { case box(Int, Int), dot }
func match(_ shape: Shape, limit: Int) {
  if case let .box(width, 0...9) = shape { print(width) }
  if case let .box(width, Int.max) = shape { print(width) }
  if case .box(let width, 0...limit) = shape { print(width) }
  if case let .box(width, 0...limit) = shape { print(width) } // expected-error {{[binding-in-expression]}}
  if case let .box(width, -limit) = shape { print(width) } // expected-error {{[binding-in-expression]}}
  if case let .box(width, let height) = shape { print(width, height) } // expected-error {{[nested-binding-pattern]}}
}
