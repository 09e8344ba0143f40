// Casts whose outcome the types already tell.

class Box {}
protocol Shape {}
struct Square: Shape {}
final class Leaf: Box {}
final class Stone {}

func casts<T>(n: Int, i: Int?, box: Box, leaf: Leaf, maybe: Leaf?, shape: any Shape, t: T, list: [Int], any: Any, f: () -> Void, e: any Error, h: AnyHashable) {
    _ = n as? Int // expected-warning {{every 'Int' is 'Int' too}}
    _ = n as! Int // expected-warning {{every 'Int' is 'Int' too}}
    _ = n is Int // expected-warning {{every 'Int' is 'Int' too}}
    _ = n as? String // expected-warning {{no 'Int' is ever 'String'}}
    _ = n is Double // expected-warning {{no 'Int' is ever 'Double'}}
    _ = n as? Any // expected-warning {{every 'Int' is 'Any' too}}
    _ = n as? any Shape
    _ = Square() as? any Shape // expected-warning {{every 'Square' is 'any Shape' too}}
    _ = Square() as! any Shape // expected-warning {{every 'Square' is 'any Shape' too}}
    _ = i as? Int // expected-warning {{from 'Int?' to 'Int', 'as?' does no more than test for 'nil'}}
    _ = i as! Int // expected-warning {{from 'Int?' to 'Int', 'as!' does no more than test for 'nil'}}
    _ = i is Int // expected-warning {{from 'Int?' to 'Int', 'is' does no more than test for 'nil'}}
    _ = i as? String // expected-warning {{no 'Int?' is ever 'String'}}
    _ = n as? Int? // expected-warning {{every 'Int' is 'Int?' too}}
    _ = box as? Leaf
    _ = box as? Stone // expected-warning {{no 'Box' is ever 'Stone'}}
    _ = leaf as! Box // expected-warning {{every 'Leaf' is 'Box' too}}
    _ = maybe as? Box // expected-warning {{from 'Leaf?' to 'Box', 'as?' does no more than test for 'nil'}}
    _ = maybe as! Box // expected-warning {{from 'Leaf?' to 'Box', 'as!' does no more than test for 'nil'}}
    _ = maybe is Box // expected-warning {{from 'Leaf?' to 'Box', 'is' does no more than test for 'nil'}}
    _ = shape as? Square
    _ = shape as? Int // expected-warning {{no 'any Shape' is ever 'Int'}}
    _ = shape as? Stone // expected-warning {{no 'any Shape' is ever 'Stone'}}
    _ = shape as? Box
    _ = shape is any Shape // expected-warning {{every 'any Shape' is 'any Shape' too, so this 'is' cannot fail}}
    _ = t as? Int
    _ = t as? T // expected-warning {{every 'T' is 'T' too}}
    _ = n as? T
    _ = list as? [Any] // expected-warning {{every '[Int]' is '[Any]' too}}
    _ = list as? [String]
    _ = list as? Set<Int> // expected-warning {{no '[Int]' is ever 'Set<Int>'}}
    _ = any as? Any // expected-warning {{every 'Any' is 'Any' too}}
    _ = any as? AnyObject // expected-warning {{every 'Any' is 'AnyObject' too}}
    _ = box as? AnyObject // expected-warning {{every 'Box' is 'AnyObject' too}}
    _ = n as? AnyObject // expected-warning {{every 'Int' is 'AnyObject' too}}
    _ = Stone() as? any Shape
    _ = 1 as? Double // expected-warning {{no 'Int' is ever 'Double'}}
    _ = "" as? Int // expected-warning {{no 'String' is ever 'Int'}}
    _ = (1, 2) as? Int
    _ = e as? Square // expected-warning {{no 'any Error' is ever 'Square'}}
    _ = h as? Int
    _ = n as? AnyHashable // expected-warning {{every 'Int' is 'AnyHashable' too}}
    _ = Int.self is String.Type // expected-warning {{no 'Int.Type' is ever 'String.Type', so this cast must fail}}
    _ = T.self is Int.Type
    switch n { case is String: break; case let m as Int: print(m); default: break } // expected-warning {{no 'Int' is ever 'String'}} expected-warning {{every 'Int' is 'Int' too}}
    switch box { case is Box: break; default: break } // expected-warning {{every 'Box' is 'Box' too}}
    switch i { case let m as Int: print(m); default: break } // expected-warning {{from 'Int?' to 'Int', 'as' does no more than test for 'nil'}}
}
