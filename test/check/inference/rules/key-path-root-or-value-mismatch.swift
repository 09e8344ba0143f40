// The root and value types of a key path must agree with the context.
struct City { var name = ""; var population = 0 } // types: name is String; population is Int
struct River { var name = "" } // type: name is String
func sort(by path: KeyPath<City, String>) {}
let good: KeyPath<City, String> = \.name
let partial: PartialKeyPath<City> = \City.population
let riverName = \River.name // type: riverName is WritableKeyPath<River, String>
let wrongValue: KeyPath<City, String> = \City.population // expected-error {{'KeyPath<City, Int>' does not convert to the expected type 'KeyPath<City, String>'}}
sort(by: riverName) // expected-error {{'WritableKeyPath<River, String>' does not convert to the parameter type 'KeyPath<City, String>'}}
