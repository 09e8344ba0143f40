import Kit // expected-warning {{[unknown-import]}}

func == (left: KitNumber, right: KitNumber) -> Bool { true }
public struct Derived: Equatable {}
public struct Written: Equatable { var body: () -> Void }
public func == (left: Written, right: Written) -> Bool { true }
