// Variadic, default and `inout` parameters, of functions and of closures.
func fine(_ values: Int..., last: Int = 0) {}
func unlabeled(_ values: Int..., _ last: Int) {} // expected-error {{[unlabeled-after-variadic]}}
func defaulted(_ values: Int... = [1]) {} // expected-error {{a variadic parameter cannot have a default value}}
func mutable(_ values: inout Int...) {} // expected-error {{a variadic parameter cannot be 'inout'}}
func preset(_ value: inout Int = 1) {} // expected-error {{an 'inout' parameter cannot have a default value}}
let grow = { (amount: Int = 1) in amount + 1 } // expected-error {{unexpected '= 1' in the parameter list}}
let named = { (by amount: Int) in amount } // expected-error {{a closure's parameters have no labels}}
let nested = { (values: [Int!]) in values.count } // expected-error {{'!' is only for the whole type of a variable, parameter or result; write '?'}}

protocol Feed { associatedtype Entry }
func inspect(_ value: Any) -> Bool { value is Feed } // expected-error {{as a type, 'Feed' has to be written 'any Feed'}}
typealias AnyFeed = any Feed
func first(_ feed: AnyFeed) {}
func second<F: AnyFeed>(_ feed: F) {} // expected-error {{'F' can be bound to a protocol or a class, not to 'any Feed'}}

func many(_ values: Int!...) {} // expected-error {{[misplaced-unwrapped-type]}}
func jobs(_ jobs: @escaping () -> Void...) {} // expected-error {{'@escaping' is only for the type of a parameter that is neither 'inout' nor variadic}}
func replace(_ job: inout @escaping () -> Void) {} // expected-error {{'@escaping' is only for the type of a parameter that is neither 'inout' nor variadic}}
func doubled(_ value: inout inout Int) {} // expected-error {{'inout' is written twice}}
let forced = { (value: Int!) -> Int! in value } // expected-error {{[misplaced-unwrapped-type]}}
var wrapped: (Int!) = nil // expected-error {{[misplaced-unwrapped-type]}}
