// Static members are reached through the type and instance members through a value, not the other way round.
struct Config {
    static let version = 3 // type: version is Int
    var path = "/" // type: path is String
    static func standard() -> Config { return Config() }
}
let config = Config.standard() // type: config is Config
let version = Config.version // type: version is Int
let path = config.path // type: path is String
print(config.version) // expected-error {{'version' is a static member and cannot be used on a value of type 'Config'}}
print(Config.path) // expected-error {{'path' needs an instance of 'Config', and there is none here}}
