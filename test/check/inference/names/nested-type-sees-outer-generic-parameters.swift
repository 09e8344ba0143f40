// A type nested in a generic type can use the outer parameters and add its own.
struct Tree<Value> {
    struct Leaf { var value: Value }
    struct Tagged<Tag> { var value: Value; var tag: Tag }
    func leaf(_ v: Value) -> Leaf { return Leaf(value: v) }
}
let leaf = Tree<Int>().leaf(1) // type: leaf is Tree<Int>.Leaf
let payload = leaf.value // type: payload is Int
let tagged = Tree<String>.Tagged(value: "v", tag: 2.0) // type: tagged is Tree<String>.Tagged<Double>
let inferred = Tree.Leaf(value: true) // type: inferred is Tree<Bool>.Leaf
