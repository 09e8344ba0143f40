// Underscored declarations that are not API, but on which collection libraries rely.

func _fastPath(_ condition: Bool) -> Bool
func _slowPath(_ condition: Bool) -> Bool
func _onFastPath()
func _fixLifetime<T>(_ value: T)
func _isPOD<T>(_ type: T.Type) -> Bool
func _isOptional<T>(_ type: T.Type) -> Bool
func _isDebugAssertConfiguration() -> Bool
func _typeName(_ type: any Any.Type, qualified: Bool = true) -> String
func _openExistential<Existential, Contained, Result>(
  _ existential: Existential, do body: (_ escapingClosure: Contained) throws -> Result
) rethrows -> Result

// Customization points. They are requirements with defaults, which to a caller is the same as an extension.

extension Sequence {
  func _customContainsEquatableElement(_ element: Element) -> Bool?
  func _copyToContiguousArray() -> ContiguousArray<Element>
  func _copyContents(initializing buffer: UnsafeMutableBufferPointer<Element>) -> (Iterator, Int)
}

extension Collection {
  func _customIndexOfEquatableElement(_ element: Element) -> Index??
  func _customLastIndexOfEquatableElement(_ element: Element) -> Index??
  func _failEarlyRangeCheck(_ index: Index, bounds: Range<Index>)
  func _failEarlyRangeCheck(_ index: Index, bounds: ClosedRange<Index>)
  func _failEarlyRangeCheck(_ range: Range<Index>, bounds: Range<Index>)
}

extension MutableCollection {
  mutating func _withUnsafeMutableBufferPointerIfSupported<R>(
    _ body: (inout UnsafeMutableBufferPointer<Element>) throws -> R
  ) rethrows -> R?
}

extension RangeReplaceableCollection {
  mutating func _customRemoveLast() -> Element?
  mutating func _customRemoveLast(_ count: Int) -> Bool
}

extension Hashable {
  func _rawHashValue(seed: Int) -> Int
}

extension Hasher {
  init(_seed: Int)
  mutating func _finalize() -> Int
}

extension BinaryInteger {
  var _lowWord: UInt { get }
  func _binaryLogarithm() -> Int
}

extension FixedWidthInteger {
  init(_truncatingBits bits: UInt)
}

extension IndexingIterator {
  init(_elements: Elements)
  init(_elements: Elements, _position: Elements.Index)
}

func _specialize<Value, Wanted>(_ value: Value, for type: Wanted.Type) -> Wanted?
func _getUnsafePointerToStoredProperties(_ object: AnyObject) -> UnsafeMutableRawPointer

extension Unmanaged {
  func _withUnsafeGuaranteedRef<Result>(_ body: (Instance) throws -> Result) rethrows -> Result
}

extension UnsafeBufferPointer {
  init(_empty: ())
}

extension UnsafeMutableBufferPointer {
  init(_empty: ())
}

// Questions to the compiler and the runtime.

func _isFastAssertConfiguration() -> Bool
func _isReleaseAssertConfiguration() -> Bool
func _isBitwiseTakable<T>(_ type: T.Type) -> Bool
func _isConcrete<T>(_ type: T.Type) -> Bool
func _mangledTypeName(_ type: any Any.Type) -> String?
func _typeByName(_ name: String) -> (any Any.Type)?
func _getSuperclass(_ type: any Any.Type) -> AnyClass?
func _getRetainCount(_ object: AnyObject) -> UInt
func _hashValue<H: Hashable>(for value: H) -> Int
func _copy<T>(_ value: T) -> T
func _identityCast<T, U>(_ value: T, to type: U.Type) -> U
func _unsafeReferenceCast<T, U>(_ value: T, to type: U.Type) -> U
func _unsafeUncheckedDowncast<T: AnyObject>(_ object: AnyObject, to type: T.Type) -> T

extension Error {
  var _domain: String { get }
  var _code: Int { get }
  var _userInfo: AnyObject? { get }
}

protocol _HasCustomAnyHashableRepresentation {
  func _toCustomAnyHashable() -> AnyHashable?
}

// `as` converts a conforming value to its class.
protocol _ObjectiveCBridgeable {
  associatedtype _ObjectiveCType: AnyObject
  func _bridgeToObjectiveC() -> _ObjectiveCType
  static func _forceBridgeFromObjectiveC(_ source: _ObjectiveCType, result: inout Self?)
  @discardableResult
  static func _conditionallyBridgeFromObjectiveC(_ source: _ObjectiveCType, result: inout Self?) -> Bool
  static func _unconditionallyBridgeFromObjectiveC(_ source: _ObjectiveCType?) -> Self
}
