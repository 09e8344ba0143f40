// With a string-based dynamic member subscript any member name is accepted and has the subscript's type.
@dynamicMemberLookup
enum Node {
    case leaf(Int)
    case branch([String: Node])
    subscript(dynamicMember key: String) -> Node? { nil }
    var depth: Int { 0 }
}
let tree = Node.branch([:]) // type: tree is Node
let child = tree.left // type: child is Node?
let grandchild = tree.left?.right // type: grandchild is Node?
let depth = tree.depth // type: depth is Int
let childDepth = tree.left?.depth // type: childDepth is Int?
