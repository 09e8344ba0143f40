// A synchronous function argument selects the synchronous overload even in async code.
func retry(_ work: () -> Bool) -> Int { 0 }
func retry(_ work: () async -> Bool) async -> String { "" }
func ping() -> Bool { true }
func slowPing() async -> Bool { true }
func monitor() async -> (Int, String) {
    let fast = retry(ping) // type: fast is Int
    let slow = await retry(slowPing) // type: slow is String
    return (fast, slow)
}
