// An enum case belongs to the type and cannot be selected from a value of the enum.
enum Season { case spring, summer, autumn, winter }
let current = Season.spring // type: current is Season
let next = type(of: current).summer // type: next is Season
print(current.winter) // expected-error {{'winter' is an enum case and cannot be used on a value of type 'Season'}}
