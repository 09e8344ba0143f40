let position = SIMD3<Float>(1, 2, 3)
let moved = position + 2 * SIMD3(x: 0, y: 1, z: 0) - .one // type: moved is SIMD3<Float>
let dot = (position * moved).sum() // type: dot is Float
let mask = position .< moved // type: mask is SIMDMask<SIMD3<Int32>>
let isInside = all(mask) // type: isInside is Bool
let wide = SIMD4(position, 1).lowHalf // type: wide is SIMD2<Float>
var cells: SIMD2<Int> = [1, 2]
cells &+= 1
let rounded = SIMD3<Int>(position, rounding: .down) // type: rounded is SIMD3<Int>

func norm<Vector: SIMD>(_ vector: Vector) -> Vector.Scalar where Vector.Scalar: FloatingPoint {
  (vector * vector).sum().squareRoot()
}

let mixed = position + SIMD2<Float>(1, 2) // expected-error {{[operator-not-applicable]}}
let depth = cells.z // expected-error {{[unknown-member]}}
typealias Words = SIMD2<String> // expected-error {{'SIMDScalar'}}
