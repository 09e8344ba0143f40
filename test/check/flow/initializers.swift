struct Fault: Error {}

struct Size {
    let width: Int
    var height: Int
    let unit: String = "pt"
    var note: String?
    var area: Int { width * height }

    init(square side: Int) {
        width = side
    } // expected-error {{the initializer can end here with no value for 'self.height'}}
    init(early: Bool) {
        width = 1
        if early { return } // expected-error {{[uninitialized-at-return]}}
        height = width
    }
    init?(checked side: Int) throws {
        if side == 0 { return nil }
        if side < 0 { throw Fault() }
        (width, height) = (side, side)
    }
    init(fromArea: Int) {
        width = 1
        height = area // expected-error {{'self' is used here, but 'self.height' may not have a value yet}}
        unit = "px" // expected-error {{[constant-changed]}}
    }
    init(lazily flag: Bool) {
        width = 1
        height = flag && width > 0 ? 1 : 0
    }
    init(capturing sides: [Int]) {
        width = 1
        height = sides.filter { $0 == width }.count // expected-error {{[self-used-before-initialization]}}
    }
    init(delegating flag: Bool) {
        if flag { self.init(square: 1) }
    } // expected-error {{the initializer can end without calling 'self.init' or assigning to 'self'}}
}

struct Offset {
    let x: Int
    init(copying other: Offset) { self = other }
}

enum Answer {
    case yes, no
    init(_ flag: Bool) {
        if flag { self = .yes }
    } // expected-error {{[missing-delegation]}}
}

@propertyWrapper struct Logged { var wrappedValue: Int }
struct Settings {
    @Logged var volume: Int
    @Logged var pitch: Int
    private var degrees: Int
    var turns: Int {
        @storageRestrictions(initializes: degrees) init { degrees = newValue * 360 }
        get { degrees / 360 }
    }
    init() {
        volume = 1
        _pitch = Logged(wrappedValue: 2)
        turns = 3
    }
}

class Vessel {
    var name = ""
    init() {}
}
class Ferry: Vessel {
    let decks: Int
    override init() {
        super.init() // expected-error {{'self.decks' needs a value before this call of 'super.init'}}
    }
    init(implicit: Int) { decks = implicit }
    init(forgetful: Int) {} // expected-error {{[uninitialized-at-super-init]}}
    init(name: String) {
        decks = 1
        print(decks, type(of: self))
        self.name = name // expected-error {{'self' is used here, but 'super.init' may not have been called yet}}
        super.init()
        super.init() // expected-error {{'super.init' may have been called already}}
    }
    convenience init(risky: Int) throws { self.init(implicit: risky) }
    convenience init(recovering: Int) {
        do { try self.init(risky: recovering) } catch { print(error) }
    } // expected-error {{'self' is needed here, but is gone if 'self.init' has thrown}}
    convenience init(retrying: Int) throws {
        do { try self.init(risky: retrying) } catch { try self.init(risky: 0) }
    }
    convenience init?(failing: Int) {
        do { try self.init(risky: failing) } catch { return nil }
    }
}
class Barge: Ferry {
    init(load: Int) {} // expected-error {{[missing-delegation]}}
}

func log(_ message: @autoclosure () -> String) {}
final class Store {
    let name: String, size: Int
    init() {
        name = "store"
        log(name)
        log("\(size)") // expected-error {{[used-before-initialization]}}
        size = 1
    }
}
