// A closure's type is throwing when its body has a try that nothing handles.
struct Failure: Error {}
func load() throws -> Int { throw Failure() }
let passesOn = { try load() } // type: passesOn is () throws -> Int
let swallows = { try? load() } // type: swallows is () -> Int?
let handles = { () -> Int in // type: handles is () -> Int
    do { return try load() } catch { return 0 }
}
let direct = { (flag: Bool) in // type: direct is (Bool) throws -> Void
    if flag { throw Failure() }
}
let result = Result { try load() } // type: result is Result<Int, any Error>
