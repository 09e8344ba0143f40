// Without a context, each branch of an `if` or `switch` is typed alone, and the types are then joined.
struct Fault: Error {}
func pick(_ flag: Bool, _ count: Int, _ name: String?) throws {
  let mixed = if flag { 1 } else { 2.5 } // expected-error {{this branch gives 'Double' where 'Int' is needed}}
  let absent = if flag { 1 } else { nil } // expected-error {{nothing here determines the type of 'nil'}}
  let guided: Double? = if flag { 1 } else if count > 1 { 2.5 } else { nil }
  let word = switch count { case 0: "none"; case 1: fatalError(); default: throw Fault() } // type: word is String
  let label = if flag { "anonymous" } else { name } // type: label is String?
  let list = if flag { [count] } else { [] } // type: list is [Any]
  print(mixed, absent as Any, guided as Any, word, label as Any, list)
}
