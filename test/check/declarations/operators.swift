// Operator functions, operator declarations and precedence groups.
struct Ops {
    func + (a: Ops, b: Ops) -> Ops { a } // expected-error {{as a member of 'Ops', the operator '+' has to be 'static'}}
    static func - (a: Int, b: Int) -> Int { a } // expected-error {{as a member, the operator '-' needs an operand of type 'Ops'}}
    static func * (a: Ops) -> Ops { a } // expected-error {{with one operand, '*' has to be 'prefix' or 'postfix'}}
    static func / (a: Ops, b: Ops, c: Ops) -> Ops { a } // expected-error {{the operator '/' has to take one operand or two}}
    static prefix func % (a: Ops, b: Ops) -> Ops { a } // expected-error {{'prefix' is only for operators with one operand}}
    static func < (left a: Ops, right b: Ops) -> Bool { true } // expected-error {{operands have no labels}} expected-error {{operands have no labels}}
    static func - (a: Ops) -> Ops { a } // expected-error {{[unary-operator-needs-fixity]}}
    static infix func > (a: Ops, b: Ops) -> Bool { true } // expected-error {{'infix' means nothing on this operator}}
}
class COps { class func + (a: COps, b: COps) -> COps { a } } // expected-error {{'COps' can be subclassed, so its operator '+' has to be 'final' or 'static'}}
protocol POps { func + (a: Self, b: Self) -> Self } // expected-error {{as a member of 'POps', the operator '+' has to be 'static'}}
precedencegroup A { higherThan: Missing } // expected-error {{there is no precedence group 'Missing'}}
precedencegroup B { higherThan: C } // expected-error {{by 'higherThan', 'B' would bind tighter than itself}}
precedencegroup C { higherThan: B }
precedencegroup D { lowerThan: A } // expected-error {{'lowerThan' is for the groups of other modules; give 'A' a 'higherThan: D'}}
precedencegroup F { associativity: left associativity: right } // expected-error {{'associativity' is declared twice}}
postfix operator ! // expected-error {{'!' cannot be declared as a postfix operator; the language uses it}}
prefix operator & // expected-error {{'&' cannot be declared as a prefix operator; the language uses it}}
infix operator ? // expected-error {{'?' cannot be declared as a infix operator; the language uses it}}
postfix operator ?+ // expected-error {{'?+' cannot be declared as a postfix operator; the language uses it}}
infix operator +++
infix operator +++ // expected-error {{[redeclaration]}}
infix operator <|>: Absent // expected-error {{[unknown-precedence-group]}}
prefix operator ~~~: AdditionPrecedence // expected-error {{a prefix operator has no precedence group}}
func *** (a: Int, b: Int) -> Int { a } // expected-error {{'***' is not declared as an operator; add 'infix operator ***'}}
func local() { func + (a: Ops, b: Int) -> Int { b } } // expected-error {{this operator can only stand at the top level of a file, or in a type}}
extension Ops { static func == (a: Ops?, b: Ops?) -> Bool { true } } // expected-error {{as a member, the operator '==' needs an operand of type 'Ops'}}
