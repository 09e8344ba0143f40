// An operand that needs its context is looked at before sixty overloads are tried, twice over.
postfix operator ^
class Kind<F, A> {}
extension Kind { func map<B>(_ step: (A) -> B) -> Kind<F, B> { Kind<F, B>() } }
final class ForEither<A> {}
final class Either<A, B>: Kind<ForEither<A>, B> {
  static func left(_ value: A) -> Either<A, B> { Either() }
  static func right(_ value: B) -> Either<A, B> { Either() }
  func fold<C>(_ onLeft: (A) -> C, _ onRight: (B) -> C) -> C { fatalError() }
}
postfix func ^ <A, B>(_ value: Kind<ForEither<A>, B>) -> Either<A, B> { Either() }
enum Tag0 {}; postfix func ^ <A>(_ value: Kind<Tag0, A>) -> [A] { [] }
enum Tag1 {}; postfix func ^ <A>(_ value: Kind<Tag1, A>) -> [A] { [] }
enum Tag2 {}; postfix func ^ <A>(_ value: Kind<Tag2, A>) -> [A] { [] }
enum Tag3 {}; postfix func ^ <A>(_ value: Kind<Tag3, A>) -> [A] { [] }
enum Tag4 {}; postfix func ^ <A>(_ value: Kind<Tag4, A>) -> [A] { [] }
enum Tag5 {}; postfix func ^ <A>(_ value: Kind<Tag5, A>) -> [A] { [] }
enum Tag6 {}; postfix func ^ <A>(_ value: Kind<Tag6, A>) -> [A] { [] }
enum Tag7 {}; postfix func ^ <A>(_ value: Kind<Tag7, A>) -> [A] { [] }
enum Tag8 {}; postfix func ^ <A>(_ value: Kind<Tag8, A>) -> [A] { [] }
enum Tag9 {}; postfix func ^ <A>(_ value: Kind<Tag9, A>) -> [A] { [] }
enum Tag10 {}; postfix func ^ <A>(_ value: Kind<Tag10, A>) -> [A] { [] }
enum Tag11 {}; postfix func ^ <A>(_ value: Kind<Tag11, A>) -> [A] { [] }
enum Tag12 {}; postfix func ^ <A>(_ value: Kind<Tag12, A>) -> [A] { [] }
enum Tag13 {}; postfix func ^ <A>(_ value: Kind<Tag13, A>) -> [A] { [] }
enum Tag14 {}; postfix func ^ <A>(_ value: Kind<Tag14, A>) -> [A] { [] }
enum Tag15 {}; postfix func ^ <A>(_ value: Kind<Tag15, A>) -> [A] { [] }
enum Tag16 {}; postfix func ^ <A>(_ value: Kind<Tag16, A>) -> [A] { [] }
enum Tag17 {}; postfix func ^ <A>(_ value: Kind<Tag17, A>) -> [A] { [] }
enum Tag18 {}; postfix func ^ <A>(_ value: Kind<Tag18, A>) -> [A] { [] }
enum Tag19 {}; postfix func ^ <A>(_ value: Kind<Tag19, A>) -> [A] { [] }
enum Tag20 {}; postfix func ^ <A>(_ value: Kind<Tag20, A>) -> [A] { [] }
enum Tag21 {}; postfix func ^ <A>(_ value: Kind<Tag21, A>) -> [A] { [] }
enum Tag22 {}; postfix func ^ <A>(_ value: Kind<Tag22, A>) -> [A] { [] }
enum Tag23 {}; postfix func ^ <A>(_ value: Kind<Tag23, A>) -> [A] { [] }
enum Tag24 {}; postfix func ^ <A>(_ value: Kind<Tag24, A>) -> [A] { [] }
enum Tag25 {}; postfix func ^ <A>(_ value: Kind<Tag25, A>) -> [A] { [] }
enum Tag26 {}; postfix func ^ <A>(_ value: Kind<Tag26, A>) -> [A] { [] }
enum Tag27 {}; postfix func ^ <A>(_ value: Kind<Tag27, A>) -> [A] { [] }
enum Tag28 {}; postfix func ^ <A>(_ value: Kind<Tag28, A>) -> [A] { [] }
enum Tag29 {}; postfix func ^ <A>(_ value: Kind<Tag29, A>) -> [A] { [] }
enum Tag30 {}; postfix func ^ <A>(_ value: Kind<Tag30, A>) -> [A] { [] }
enum Tag31 {}; postfix func ^ <A>(_ value: Kind<Tag31, A>) -> [A] { [] }
enum Tag32 {}; postfix func ^ <A>(_ value: Kind<Tag32, A>) -> [A] { [] }
enum Tag33 {}; postfix func ^ <A>(_ value: Kind<Tag33, A>) -> [A] { [] }
enum Tag34 {}; postfix func ^ <A>(_ value: Kind<Tag34, A>) -> [A] { [] }
enum Tag35 {}; postfix func ^ <A>(_ value: Kind<Tag35, A>) -> [A] { [] }
enum Tag36 {}; postfix func ^ <A>(_ value: Kind<Tag36, A>) -> [A] { [] }
enum Tag37 {}; postfix func ^ <A>(_ value: Kind<Tag37, A>) -> [A] { [] }
enum Tag38 {}; postfix func ^ <A>(_ value: Kind<Tag38, A>) -> [A] { [] }
enum Tag39 {}; postfix func ^ <A>(_ value: Kind<Tag39, A>) -> [A] { [] }
enum Tag40 {}; postfix func ^ <A>(_ value: Kind<Tag40, A>) -> [A] { [] }
enum Tag41 {}; postfix func ^ <A>(_ value: Kind<Tag41, A>) -> [A] { [] }
enum Tag42 {}; postfix func ^ <A>(_ value: Kind<Tag42, A>) -> [A] { [] }
enum Tag43 {}; postfix func ^ <A>(_ value: Kind<Tag43, A>) -> [A] { [] }
enum Tag44 {}; postfix func ^ <A>(_ value: Kind<Tag44, A>) -> [A] { [] }
enum Tag45 {}; postfix func ^ <A>(_ value: Kind<Tag45, A>) -> [A] { [] }
enum Tag46 {}; postfix func ^ <A>(_ value: Kind<Tag46, A>) -> [A] { [] }
enum Tag47 {}; postfix func ^ <A>(_ value: Kind<Tag47, A>) -> [A] { [] }
enum Tag48 {}; postfix func ^ <A>(_ value: Kind<Tag48, A>) -> [A] { [] }
enum Tag49 {}; postfix func ^ <A>(_ value: Kind<Tag49, A>) -> [A] { [] }
enum Tag50 {}; postfix func ^ <A>(_ value: Kind<Tag50, A>) -> [A] { [] }
enum Tag51 {}; postfix func ^ <A>(_ value: Kind<Tag51, A>) -> [A] { [] }
enum Tag52 {}; postfix func ^ <A>(_ value: Kind<Tag52, A>) -> [A] { [] }
enum Tag53 {}; postfix func ^ <A>(_ value: Kind<Tag53, A>) -> [A] { [] }
enum Tag54 {}; postfix func ^ <A>(_ value: Kind<Tag54, A>) -> [A] { [] }
enum Tag55 {}; postfix func ^ <A>(_ value: Kind<Tag55, A>) -> [A] { [] }
enum Tag56 {}; postfix func ^ <A>(_ value: Kind<Tag56, A>) -> [A] { [] }
enum Tag57 {}; postfix func ^ <A>(_ value: Kind<Tag57, A>) -> [A] { [] }
enum Tag58 {}; postfix func ^ <A>(_ value: Kind<Tag58, A>) -> [A] { [] }
enum Tag59 {}; postfix func ^ <A>(_ value: Kind<Tag59, A>) -> [A] { [] }

func race<E, A, B>(_ value: Either<(Either<E, A>, Int), (Either<E, B>, Int)>) {
  let winner: (Either<E, Either<A, B>>, Int) = value.fold({ a in (a.0.map(Either.left)^, a.1) }, { b in (b.0.map(Either.right)^, b.1) })
  let (result, _) = winner // type: result is Either<E, Either<A, B>>
  print(result)
}

// The literals in leading dots are not guessed, in every combination, before the dots have a type.
struct Point { static func at(_ x: Double, _ y: Double) -> Point { Point() } }
func count(_ points: [Point]) -> Int { points.count }
func count(_ name: String) -> Int { 0 }
func corners(flag: Bool) {
  let total = count(flag ? [.at(0, 1), .at(2, 3), .at(4, 5), .at(6, 7)] : [.at(0, 1), .at(2, 3), .at(4, 5), .at(6, 7)]) // type: total is Int
  print(total)
}

@_functionBuilder enum Sum { static func buildBlock(_ parts: Int...) -> Int { parts.reduce(0, +) } }
func sum(@Sum _ parts: () -> Int) -> Int { parts() }
let three = sum { 1; 2 } // type: three is Int
