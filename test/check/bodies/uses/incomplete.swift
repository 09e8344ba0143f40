struct Point { var x = 0 }
func chains(_ point: Point?) {
    var copy = point? // expected-error {{a '?' after a value needs a member, a call or a subscript to follow it}}
    copy?.x = 1
    copy? = Point()
    let _: KeyPath<Point, Point> = \Point // expected-error {{a key path needs a component after its root}}
}

class Base { init() {} }
class Derived: Base {
    override init() {
        let _: () -> Base = super.init // expected-error {{in an initializer, 'super.init' can be called but not used as a value}}
    }
}

struct Cache {
    var value: Int { mutating get { 0 } nonmutating set {} }
}
func store(in cache: Cache) {
    cache.value = 1 // expected-error {{[immutable-receiver]}}
}
