struct URL: Hashable, CustomStringConvertible, CustomDebugStringConvertible, Sendable {
  init?(string: String)
  init?(string: String, relativeTo base: URL?)
  init?(string: String, encodingInvalidCharacters: Bool)
  init?(dataRepresentation: Data, relativeTo base: URL?, isAbsolute: Bool = false)

  var absoluteString: String { get }
  var relativeString: String { get }
  var dataRepresentation: Data { get }
  var absoluteURL: URL { get }
  var baseURL: URL? { get }
  var description: String { get }
  var debugDescription: String { get }
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
  static func == (lhs: URL, rhs: URL) -> Bool
}

// Its parts.
extension URL {
  var scheme: String? { get }
  var user: String? { get }
  var password: String? { get }
  var host: String? { get }
  var port: Int? { get }
  var path: String { get }
  var query: String? { get }
  var fragment: String? { get }
  func user(percentEncoded: Bool = true) -> String?
  func password(percentEncoded: Bool = true) -> String?
  func host(percentEncoded: Bool = true) -> String?
  func path(percentEncoded: Bool = true) -> String
  func query(percentEncoded: Bool = true) -> String?
  func fragment(percentEncoded: Bool = true) -> String?

  var relativePath: String { get }
  var pathComponents: [String] { get }
  var lastPathComponent: String { get }
  var pathExtension: String { get }
  var hasDirectoryPath: Bool { get }
}

// Changing the path or the query.
extension URL {
  enum DirectoryHint: Hashable, Sendable {
    case isDirectory, notDirectory, checkFileSystem, inferFromPath

    var hashValue: Int { get }
    func hash(into hasher: inout Hasher)
    static func == (lhs: DirectoryHint, rhs: DirectoryHint) -> Bool
  }

  var standardized: URL { get }
  func appending<S: StringProtocol>(path: S, directoryHint: DirectoryHint = .inferFromPath) -> URL
  func appending<S: StringProtocol>(component: S, directoryHint: DirectoryHint = .inferFromPath) -> URL
  func appending<S: StringProtocol>(components: S..., directoryHint: DirectoryHint = .inferFromPath) -> URL
  func appending(queryItems: [URLQueryItem]) -> URL
  func appendingPathComponent(_ component: String) -> URL
  func appendingPathComponent(_ component: String, isDirectory: Bool) -> URL
  func appendingPathExtension(_ pathExtension: String) -> URL
  func deletingLastPathComponent() -> URL
  func deletingPathExtension() -> URL

  mutating func standardize()
  mutating func append<S: StringProtocol>(path: S, directoryHint: DirectoryHint = .inferFromPath)
  mutating func append<S: StringProtocol>(component: S, directoryHint: DirectoryHint = .inferFromPath)
  mutating func append<S: StringProtocol>(components: S..., directoryHint: DirectoryHint = .inferFromPath)
  mutating func append(queryItems: [URLQueryItem])
  mutating func appendPathComponent(_ component: String)
  mutating func appendPathComponent(_ component: String, isDirectory: Bool)
  mutating func appendPathExtension(_ pathExtension: String)
  mutating func deleteLastPathComponent()
  mutating func deletePathExtension()
}

// Files.
extension URL {
  init(filePath path: String, directoryHint: DirectoryHint = .inferFromPath, relativeTo base: URL? = nil)
  init(fileURLWithPath path: String)
  init(fileURLWithPath path: String, isDirectory: Bool)
  init(fileURLWithPath path: String, relativeTo base: URL?)
  init(fileURLWithPath path: String, isDirectory: Bool, relativeTo base: URL?)

  static var temporaryDirectory: URL { get }
  static var homeDirectory: URL { get }
  static func homeDirectory(forUser user: String) -> URL?
  static func currentDirectory() -> URL

  var isFileURL: Bool { get }
  var standardizedFileURL: URL { get }
  func checkResourceIsReachable() throws -> Bool
  func resolvingSymlinksInPath() -> URL
  mutating func resolveSymlinksInPath()
}

struct URLQueryItem: Hashable, CustomStringConvertible, CustomDebugStringConvertible, Sendable {
  init(name: String, value: String?)
  var name: String { get set }
  var value: String? { get set }
  var description: String { get }
  var debugDescription: String { get }
  var hashValue: Int { get }
  func hash(into hasher: inout Hasher)
  static func == (lhs: URLQueryItem, rhs: URLQueryItem) -> Bool
}

struct URLComponents: Sendable {
  init()
  init?(string: String)
  init?(url: URL, resolvingAgainstBaseURL: Bool)
  var url: URL? { get }
  var string: String? { get }
  func url(relativeTo base: URL?) -> URL?

  var scheme: String? { get set }
  var user: String? { get set }
  var password: String? { get set }
  var host: String? { get set }
  var port: Int? { get set }
  var path: String { get set }
  var query: String? { get set }
  var queryItems: [URLQueryItem]? { get set }
  var fragment: String? { get set }
  var percentEncodedPath: String { get set }
  var percentEncodedQuery: String? { get set }
  var percentEncodedQueryItems: [URLQueryItem]? { get set }
}
