var xs = [1, 2], s = "ab", d = ["a": 1]
xs.append([3]) // expected-error {{'[Int]' does not convert to the parameter type 'Int'}}
xs.remove(1) // expected-error {{the call lacks the label 'at:'}}
s[0] = "c" // expected-error {{this cannot be assigned to: 'subscript(_:)' has no setter}}
s.append(1) // expected-error {{no instance method 'append' takes 'Int' and fits here}}
let a: Int = d["a"] // expected-error {{the optional 'Int?' has to be unwrapped to give 'Int'}}
for (k, v, w) in d { print(k) } // expected-error {{this pattern of 3 elements cannot match a value of type '(key: String, value: Int)'}}
let b = xs.joined() // expected-error {{'[Int]' does not meet the conditions under which it has the instance method 'joined'}}
let c = s.length // expected-error {{a value of type 'String' has no member 'length'}}
d.sort() // expected-error {{a value of type '[String: Int]' has no member 'sort'}}
