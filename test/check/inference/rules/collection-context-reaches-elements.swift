// The element type of an annotated collection flows into the arithmetic in each element.
let masks: [UInt16] = [1 << 4, 3 * 16 + 1, 0]
let weights = [1 / 2, 2 * 3] as [Float] // type: weights is [Float]
let limits: [String: Int8] = ["low": -4 * 2, "high": 100 + 1]
let grid: [[Double]] = [[1 + 1, 2], [3 / 4]]
let mask = masks[0] // type: mask is UInt16
let weight = weights.first // type: weight is Float?
let corner = grid[1][0] // type: corner is Double
