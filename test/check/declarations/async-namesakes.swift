class Store {
  let cache = 1
  func cache() async {}
  let load = 1
  func load() throws {} // expected-error {{[redeclaration]}}
}
