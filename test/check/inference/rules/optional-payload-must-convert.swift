// One optional converts to another only if the wrapped types convert.
class Fruit {}
class Pear: Fruit {}
let pear: Pear? = Pear()
let count: Int? = 3
let fruit: Fruit? = pear
let anything: Any? = count
let text: String? = count // expected-error {{'Int?' does not convert to the declared type 'String?'}}
let back: Pear? = fruit // expected-error {{'Fruit?' does not convert to the declared type 'Pear?'}}
