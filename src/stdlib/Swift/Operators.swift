// Precedence groups, from the loosest to the tightest.

precedencegroup AssignmentPrecedence {
  assignment: true
  associativity: right
}
precedencegroup FunctionArrowPrecedence {
  higherThan: AssignmentPrecedence
  associativity: right
}
precedencegroup TernaryPrecedence {
  higherThan: FunctionArrowPrecedence
  associativity: right
}
precedencegroup DefaultPrecedence {
  higherThan: TernaryPrecedence
}
precedencegroup LogicalDisjunctionPrecedence {
  higherThan: TernaryPrecedence
  associativity: left
}
precedencegroup LogicalConjunctionPrecedence {
  higherThan: LogicalDisjunctionPrecedence
  associativity: left
}
precedencegroup ComparisonPrecedence {
  higherThan: LogicalConjunctionPrecedence
}
precedencegroup NilCoalescingPrecedence {
  higherThan: ComparisonPrecedence
  associativity: right
}
precedencegroup CastingPrecedence {
  higherThan: NilCoalescingPrecedence
}
precedencegroup RangeFormationPrecedence {
  higherThan: CastingPrecedence
}
precedencegroup AdditionPrecedence {
  higherThan: RangeFormationPrecedence
  associativity: left
}
precedencegroup MultiplicationPrecedence {
  higherThan: AdditionPrecedence
  associativity: left
}
precedencegroup BitwiseShiftPrecedence {
  higherThan: MultiplicationPrecedence
}

// Arithmetic.

prefix operator +
prefix operator -
infix operator + : AdditionPrecedence
infix operator - : AdditionPrecedence
infix operator * : MultiplicationPrecedence
infix operator / : MultiplicationPrecedence
infix operator % : MultiplicationPrecedence
infix operator += : AssignmentPrecedence
infix operator -= : AssignmentPrecedence
infix operator *= : AssignmentPrecedence
infix operator /= : AssignmentPrecedence
infix operator %= : AssignmentPrecedence

// Arithmetic that wraps around.

infix operator &+ : AdditionPrecedence
infix operator &- : AdditionPrecedence
infix operator &* : MultiplicationPrecedence
infix operator &+= : AssignmentPrecedence
infix operator &-= : AssignmentPrecedence
infix operator &*= : AssignmentPrecedence

// Bits.

prefix operator ~
infix operator & : MultiplicationPrecedence
infix operator | : AdditionPrecedence
infix operator ^ : AdditionPrecedence
infix operator << : BitwiseShiftPrecedence
infix operator >> : BitwiseShiftPrecedence
infix operator &<< : BitwiseShiftPrecedence
infix operator &>> : BitwiseShiftPrecedence
infix operator &= : AssignmentPrecedence
infix operator |= : AssignmentPrecedence
infix operator ^= : AssignmentPrecedence
infix operator <<= : AssignmentPrecedence
infix operator >>= : AssignmentPrecedence
infix operator &<<= : AssignmentPrecedence
infix operator &>>= : AssignmentPrecedence

// Comparison and logic.

infix operator == : ComparisonPrecedence
infix operator != : ComparisonPrecedence
infix operator === : ComparisonPrecedence
infix operator !== : ComparisonPrecedence
infix operator < : ComparisonPrecedence
infix operator <= : ComparisonPrecedence
infix operator > : ComparisonPrecedence
infix operator >= : ComparisonPrecedence
infix operator ~= : ComparisonPrecedence
prefix operator !
infix operator && : LogicalConjunctionPrecedence
infix operator || : LogicalDisjunctionPrecedence
infix operator ?? : NilCoalescingPrecedence

// Ranges.

prefix operator ...
prefix operator ..<
postfix operator ...
infix operator ... : RangeFormationPrecedence
infix operator ..< : RangeFormationPrecedence

// Lane by lane, for vectors.

prefix operator .!
infix operator .== : ComparisonPrecedence
infix operator .!= : ComparisonPrecedence
infix operator .< : ComparisonPrecedence
infix operator .<= : ComparisonPrecedence
infix operator .> : ComparisonPrecedence
infix operator .>= : ComparisonPrecedence
infix operator .& : LogicalConjunctionPrecedence
infix operator .| : LogicalDisjunctionPrecedence
infix operator .^ : LogicalDisjunctionPrecedence
infix operator .&= : AssignmentPrecedence
infix operator .|= : AssignmentPrecedence
infix operator .^= : AssignmentPrecedence

// Declared, though the library has no function for them.

prefix operator ++
prefix operator --
postfix operator ++
postfix operator --
infix operator ~> : DefaultPrecedence
