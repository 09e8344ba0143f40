import XCTest

func parse(_ text: String) throws -> Int? { Int(text) }

final class ParserTests: XCTestCase {
  override func setUp() { super.setUp() }
  override func tearDown() async throws {}

  func testParsing() throws {
    let value = try XCTUnwrap(parse("1")) // type: value is Int
    XCTAssertEqual(try parse("1"), 1)
    XCTAssertEqual(Double(value), 1, accuracy: 0.01, "close enough")
    XCTAssertNil(try parse("x"))
    XCTAssertThrowsError(try parse("")) { XCTAssertTrue($0 is CancellationError) }
    let done = expectation(description: "done")
    DispatchQueue.global().async { done.fulfill() }
    wait(for: [done], timeout: 1)
    _ = XCUIApplication()
  }

  static let allTests = [("parsing", testParsing), ("slips", testSlips)]

  func testSlips() {
    XCTAssertTrue(1) // expected-error {{[type-mismatch]}}
    XCTAssertEqual(1) // expected-error {{[missing-argument]}}
    XCTAssertEqul(1, 1) // expected-error {{[unknown-name]}}
  }
}
