enum A: Error { case a }; enum B: Error { case b }
func f() throws(A) { throw B.b } // expected-error {{'B' does not convert to the error type 'A'}}
func g() throws(A) { try h() } // expected-error {{'any Error' may be thrown here, where only 'A' can be}}
func h() throws {}
func i() throws(Int) {} // expected-error {{'throws' needs 'Int' to conform to 'Error'}}
let j: () throws(A) -> Void = h // expected-error {{'() throws -> Void' does not convert to the declared type '() throws(A) -> Void'}}
func k() { do { try f() } catch A.a where Bool.random() {} } // expected-error {{an error may be thrown here, but no 'catch' takes every error, and 'k()' is not declared 'throws'}}
func l() throws { throw "x" } // expected-error {{'String' does not convert to the error type 'any Error'}}
