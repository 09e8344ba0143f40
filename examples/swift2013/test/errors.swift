func move(a : Int) toward(b : Int) -> Int { return a + b }
let far = move(1)
    : toward("north") // expected-error@:14 {{'Int'}}
let test = {|x : Int| -> Bool x} // expected-error@:31 {{'Bool'}}
let pick = if 1 then 1 else -1 // expected-error@:15 {{[condition-not-bool]}}
let thing = new Thing(1) // expected-error@:17 {{'Thing'}}
let line : String = __LINE__ // expected-error@:21 {{'String'}}
var name = "Ada"
name++ // expected-error@:5 {{'String'}}
for (var i = 0; i < name; ++i) {} // expected-error@:19 {{'String'}}
let fixed = {|x : Int = 1| x} // expected-error@:23 {{default value}}
operator prefix +++ { precedence 10 } // expected-error@:23 {{only an infix}}
