enum Failure: Error { case empty, notANumber(String) }

func fields(of line: String) throws -> [Substring] {
    if line.isEmpty { throw Failure.empty }
    return line.split(separator: ",")
}

func number(_ text: Substring) throws -> Int {
    guard let value = Int(text) else { throw Failure.notANumber(String(text)) }
    return value
}

func sum(_ line: String) -> Int? {
    guard let parts = try fields(of: line) catch { return nil }
    guard let numbers = try parts.map(number) catch Failure.notANumber(let text) {
        print("'\(text)' is no number")
        return nil
    } catch {
        return nil
    }
    return numbers.reduce(0, +)
}

print(sum("1,2,3") ?? 0, sum("1,x") ?? 0, sum("") ?? 0)
