@freestanding(expression)
macro stringify<T>(_ value: T) -> (T, String) = #externalMacro(module: "Examples", type: "Stringify")

@freestanding(declaration, names: named(kilo), named(mega))
macro units() = #externalMacro(module: "Examples", type: "Units")

@attached(memberAttribute)
@attached(member, names: named(changes))
@attached(extension, conformances: CustomStringConvertible, names: named(description))
macro Counted() = #externalMacro(module: "Examples", type: "Counted")

@attached(accessor)
@attached(peer, names: prefixed(_))
macro Tracked() = #externalMacro(module: "Examples", type: "Tracked")

enum Metric {
    #units
}

@Counted
struct Settings {
    /// In metres.
    var range: Int = Metric.kilo
    var title: String = "untitled"
}

var settings = Settings()
settings.range *= 2
let (value, code) = #stringify(settings.range + 1)
print(code, "is", value, "after", settings.description)
