struct Ticket: ~Copyable {
    var seat = 0
    func show() {}
    consuming func redeem() {}
}
func spend(_ ticket: consuming Ticket) {}
func inspect(_ ticket: borrowing Ticket) {}

func usedAgain() {
    let ticket = Ticket() // expected-error {{'ticket' is used after its value has been consumed}}
    inspect(ticket)
    spend(ticket)
    ticket.show()
}
func onceOnEachPath(_ ticket: consuming Ticket, _ flag: Bool) {
    if flag { ticket.redeem() } else { spend(ticket) }
}
func inLoop(_ ticket: consuming Ticket) { // expected-error {{[used-after-consume]}}
    for _ in 0..<2 { ticket.redeem() }
}
func moved() {
    var first = Ticket()
    let second = first
    first = Ticket()
    inspect(first)
    let third = second
    inspect(third)
}
func borrowed(_ ticket: borrowing Ticket) { // expected-error {{'ticket' is only borrowed, so it cannot be consumed}}
    spend(ticket)
}
func lent(_ ticket: inout Ticket) { // expected-error {{'ticket' is consumed, and needs a new value before the function returns}}
    spend(ticket)
}
func refilled(_ ticket: inout Ticket) {
    spend(ticket)
    ticket = Ticket()
}
func copyable() {
    let names = ["a"] // expected-error {{[used-after-consume]}}
    _ = consume names
    print(names)
}
