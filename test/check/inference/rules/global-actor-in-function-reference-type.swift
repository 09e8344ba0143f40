// A reference to a function on a global actor has that actor in its function type.
@MainActor func refresh(_ row: Int) -> Bool { true }
func compute(_ row: Int) -> Bool { true }
let isolated = refresh // type: isolated is @MainActor (Int) -> Bool
let plain = compute // type: plain is (Int) -> Bool
let closure = { @MainActor in refresh(0) } // type: closure is @MainActor () -> Bool
let promoted = compute as @MainActor (Int) -> Bool // type: promoted is @MainActor (Int) -> Bool
