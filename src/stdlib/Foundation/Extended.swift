// The real module adds members to these protocols too. An extension here, even an empty one, tells the checker that a
// member which it does not find on a conforming type may be one of those.

extension AsyncSequence {}
extension BinaryFloatingPoint {}
extension BinaryInteger {}
extension KeyedDecodingContainerProtocol {}
extension KeyedEncodingContainerProtocol {}
extension RangeExpression {}
extension Sequence {}
extension UnkeyedDecodingContainer {}
extension UnkeyedEncodingContainer {}
