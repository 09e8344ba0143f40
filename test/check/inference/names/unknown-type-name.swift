// A type name that matches no visible declaration is an error, and nested types need their qualifier from outside.
struct Deck { struct Card {} }
func deal(_ card: Deck.Card) {}
func discard(_ card: Card) {} // expected-error {{[unknown-type]}}
func shuffle(_ pile: Deck.Pile) {} // expected-error {{'Deck' has no member type 'Pile'}}
extension Dealer { func rest() {} } // expected-error {{[unknown-type]}}
