struct File: ~Copyable {}

// Written types.
var files: [File] { fatalError() } // expected-error {{'Array' needs a type that can be copied, and 'File' cannot}}
func named(_: [String: File]) {} // expected-error {{[needs-copyable]}}
func allowed(_: UnsafeMutablePointer<File>, _: consuming File?, _: consuming Result<File, any Error>) {}
func unowned(_: Result<File, any Error>) {} // expected-error {{[missing-ownership]}}
struct Plain<T> { init(_: T) {} }
typealias Wrong = Plain<File?> // expected-error {{[needs-copyable]}}

// A type that is copyable only if its argument is.
struct Box<T: ~Copyable>: ~Copyable { var value: T }
extension Box: Copyable where T: Copyable {}
extension Box { func duplicate() -> [T] { [value, value] } }
extension Box where T: ~Copyable { func peek() {} }
extension Box where T: ~Copyable { func put(_: T) {} } // expected-error {{[missing-ownership]}}
typealias Boxes = [Box<Int>]
typealias FileBoxes = [Box<File>] // expected-error {{[needs-copyable]}}
struct Leaky<T: ~Copyable> { var value: T } // expected-error {{[noncopyable-part]}}
func listed<T: ~Copyable>(_: [T]) {} // expected-error {{[needs-copyable]}}

// Protocols.
protocol Closing: ~Copyable {}
protocol Logged {}
protocol Refined: Closing {}
extension File: Closing {}
extension File: Logged {} // expected-error {{[protocol-not-for-type]}}
struct Socket: ~Copyable, Refined {} // expected-error {{[protocol-not-for-type]}}
struct Lock: ~Copyable, Sendable {}
extension Box: Logged {}
extension Closing { func copied() {} }
extension Closing where Self: ~Copyable { func close() {} }

// Uses.
func keep<T>(_: T) {}
func lend<T: ~Copyable>(_: borrowing T) {}
func pass<T>(_ value: consuming T) where T: ~Copyable {
  lend(value)
  keep(value) // expected-error {{function 'keep' needs a type that can be copied, and 'T' cannot}}
}
func use(_ box: borrowing Box<File>, _ file: borrowing File) {
  box.peek()
  _ = box.duplicate() // expected-error {{[needs-copyable]}}
  _ = Box(value: 1).duplicate()
  file.close()
  file.copied() // expected-error {{[needs-copyable]}}
  _ = Plain(File()) // expected-error {{[needs-copyable]}}
  _ = [File()] // expected-error {{[needs-copyable]}}
  print(File()) // expected-error {{[needs-copyable]}}
  let _: any Closing = File() // expected-error {{[needs-copyable]}}
  let _: any Closing & ~Copyable = File()
}
