outer: for x in [1] {
    if x > 0 { break inner } // expected-error {{'inner'}}
    continue outer
} else {
    print(x) // expected-error {{[unknown-name]}}
}
