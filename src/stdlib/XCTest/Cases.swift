// On Apple's systems these are subclasses of NSObject, and tests rely on that.

open class XCTest: NSObject {
  override init()
  open var name: String { get }
  open var testCaseCount: Int { get }
  open func run()

  open func setUp()
  open func setUp() async throws
  open func setUpWithError() throws
  open func tearDown()
  open func tearDown() async throws
  open func tearDownWithError() throws
}

open class XCTestCase: XCTest {
  open class func setUp()
  open class func tearDown()
  open var continueAfterFailure: Bool { get set }
  open func invokeTest()
  open func addTeardownBlock(_ block: @escaping () -> Void)
  open func addTeardownBlock(_ block: @escaping () async throws -> Void)
  open func measure(file: StaticString = #filePath, line: Int = #line, block: () -> Void)

  @discardableResult
  func expectation(description: String, file: StaticString = #filePath, line: Int = #line) -> XCTestExpectation
  func waitForExpectations(
    timeout: TimeInterval, file: StaticString = #filePath, line: Int = #line, handler: (((any Error)?) -> Void)? = nil
  )
  func wait(
    for expectations: [XCTestExpectation], timeout: TimeInterval = .infinity, enforceOrder: Bool = false,
    file: StaticString = #filePath, line: Int = #line
  )
  func fulfillment(
    of expectations: [XCTestExpectation], timeout: TimeInterval = .infinity, enforceOrder: Bool = false,
    file: StaticString = #filePath, line: Int = #line
  ) async
}

open class XCTestExpectation: NSObject, @unchecked Sendable {
  init(description: String = "", file: StaticString = #filePath, line: Int = #line)
  open var expectationDescription: String { get set }
  open var expectedFulfillmentCount: Int { get set }
  open var assertForOverFulfill: Bool { get set }
  open var isInverted: Bool { get set }
  open func fulfill()
}
