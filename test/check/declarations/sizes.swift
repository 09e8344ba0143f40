// A value cannot hold itself inline, and only a noncopyable type can hold one that is.
struct Link { var next: Link? } // expected-error {{'Link' would have no finite size: its property 'next' stores another one}}
struct Span { var parts: (Int, Span) } // expected-error {{'Span' would have no finite size: its property 'parts' stores another one}}
struct Hen { var egg: Egg } // expected-error {{'Hen' would have no finite size: its property 'egg' stores another one}}
struct Egg { var hen: Hen } // expected-error {{'Egg' would have no finite size: its property 'hen' stores another one}}
struct Box<Content> { var content: Content }
struct Boxed { var inner: Box<Boxed>? } // expected-error {{'Boxed' would have no finite size: its property 'inner' stores another one}}
struct Attempt { var earlier: Result<Attempt, Never> } // expected-error {{'Attempt' would have no finite size: its property 'earlier' stores another one}}
struct Growing<T> { var next: Growing<[T]>? } // expected-error {{'Growing<T>' would have no finite size: its property 'next' stores another one}}
enum Term { case number(Int), negated(Term) } // expected-error {{'Term' contains itself, so it or the case has to be 'indirect'}}
enum List { case end; indirect case link(Int, List) }
struct Folder { var children: [Folder]; var make: () -> Folder }

struct Handle: ~Copyable {}
struct Owner { var handle: Handle } // expected-error {{'Owner' is 'Copyable', but 'handle' holds a 'Handle', which is not}}
struct UniqueOwner: ~Copyable { var handle: Handle? }
class Shared: ~Copyable {} // expected-error {{'Shared' cannot opt out of 'Copyable' with '~'}}
struct Unequal: ~Equatable {} // expected-error {{'Unequal' cannot opt out of 'Equatable' with '~'}}
func close(_ handle: Handle) {} // expected-error {{'Handle' cannot be copied, so the parameter has to be 'borrowing', 'consuming' or 'inout'}}
func read(_ handle: borrowing Handle) {}
