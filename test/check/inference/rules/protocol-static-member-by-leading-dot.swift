// A leading dot finds static members of a protocol extension that binds Self to a concrete type.
protocol Theme {}
struct Dark: Theme {}
struct Tinted: Theme { var hue: Int }
extension Theme where Self == Dark {
    static var dark: Dark { Dark() }
}
extension Theme where Self == Tinted {
    static func tinted(_ hue: Int) -> Tinted { Tinted(hue: hue) }
}
func apply<T: Theme>(_ theme: T) -> T { theme }
let night = apply(.dark) // type: night is Dark
let warm = apply(.tinted(30)) // type: warm is Tinted
