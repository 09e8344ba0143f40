extension Error {
  var localizedDescription: String { get }
}

protocol LocalizedError: Error {
  var errorDescription: String? { get }
  var failureReason: String? { get }
  var recoverySuggestion: String? { get }
  var helpAnchor: String? { get }
}

extension LocalizedError {
  var errorDescription: String? { get }
  var failureReason: String? { get }
  var recoverySuggestion: String? { get }
  var helpAnchor: String? { get }
}

extension EncodingError: LocalizedError {}
extension DecodingError: LocalizedError {}

protocol CustomNSError: Error {
  static var errorDomain: String { get }
  var errorCode: Int { get }
  var errorUserInfo: [String: Any] { get }
}

extension CustomNSError {
  static var errorDomain: String { get }
  var errorCode: Int { get }
  var errorUserInfo: [String: Any] { get }
}

open class NSError: NSObject, Error, @unchecked Sendable {
  convenience override init()
  init(domain: String, code: Int, userInfo: [String: Any]? = nil)
  open var domain: String { get }
  open var code: Int { get }
  open var userInfo: [String: Any] { get }
  open var localizedDescription: String { get }
  open var localizedFailureReason: String? { get }
  open var localizedRecoverySuggestion: String? { get }
  open var localizedRecoveryOptions: [String]? { get }
  open var helpAnchor: String? { get }
}

var NSCocoaErrorDomain: String { get }
var NSPOSIXErrorDomain: String { get }
var NSLocalizedDescriptionKey: String { get }
var NSLocalizedFailureReasonErrorKey: String { get }
var NSLocalizedRecoverySuggestionErrorKey: String { get }
var NSUnderlyingErrorKey: String { get }
