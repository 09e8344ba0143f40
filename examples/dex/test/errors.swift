Int count = "none" // expected-error@:13 {{'Int'}}
String name = "Ada"
name++ // expected-error@:5 {{'String'}}
for Int i = 0; i; i++ { // expected-error@:16 {{[condition-not-bool]}}
    name = i // expected-error@:12 {{'String'}}
}
func size() -> Int {
    void // expected-error@:5 {{'Int'}}
}
// expected-error@+4:1 {{'public'}}
// expected-error@+3:18 {{'if'}}
// expected-error@+2:23 {{'while'}}
// expected-error@+1:31 {{'class'}}
public private = if + while - class
