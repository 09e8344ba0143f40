// An optional var property starts as nil, so initialisers may leave it out, unlike an optional let.
struct Draft { var title: String?; var pages: Int? }
struct Sealed { let title: String? }
let blank = Draft() // type: blank is Draft
let partial = Draft(pages: 3) // type: partial is Draft
let given = Sealed(title: nil) // type: given is Sealed
let omitted = Sealed() // expected-error {{initializer 'init(title:)' also needs an argument for 'title'}}
