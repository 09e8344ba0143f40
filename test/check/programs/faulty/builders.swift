@resultBuilder enum B { static func buildBlock(_ p: Int...) -> Int { 0 } }
@B func a() -> Int { 1; "x" } // expected-error {{'String' does not convert to the parameter type 'Int'}}
@B func b(_ f: Bool) -> Int { if f { 1 } } // expected-error {{the result builder 'B' has no methods for this statement}}
@B func c() -> String { 1; 2 } // expected-error {{'Int' does not convert to the result type 'String'}}
@resultBuilder enum Empty {} // expected-error {{to be a '@resultBuilder', 'Empty' needs a static method 'buildBlock', or 'buildPartialBlock(first:)' and 'buildPartialBlock(accumulated:next:)'}}
func run(@B _ f: () -> Int) {}
run { while true {} } // expected-error {{the result builder 'B' has no methods for this statement}}
