let count = 3
unless count { } // expected-error@:8 {{'Int'}}
unless count > 0 {
    let name: String = count // expected-error@:24 {{'String'}}
}
unless missing { } // expected-error@:8 {{[unknown-name]}}
