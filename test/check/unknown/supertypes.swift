import Widgets // expected-warning {{no interface for 'Widgets'}}

final class Screen: Controller, Listener {
  var count = 0
  init(title: String) { super.init(name: title, bundle: nil) }
  required init?(coder: Coder) { fatalError() }
  override func didLoad() {
    super.didLoad()
    view.addChild(Label(frame: .zero))
    count = "none" // expected-error {{'String'}}
  }
  override var isHidden: Bool { true }
  func handle(_ event: Event, in context: Context) -> Output { context.wrap(event) }
}

func show(_ screen: Screen) {
  screen.present(animated: true)
  let error: any Error = screen
  let lookup: Set<Screen> = [screen]
  for child in screen { print(child, error, lookup) }
}

protocol Row: Record { var id: Int { get } }
extension Row {
  func store() throws { try save(in: Self.table) }
}
struct Person: Row { let id: Int }
func compare(_ left: Person, _ right: Person) -> Bool { left == right }

enum Level: Priority { case low, high }
let raw = Level.low.rawValue

extension Controller {
  func reload() { refresh(force: true) }
}

protocol Styled {}
extension Styled where Self: Controller {
  func style() { view.color = .red }
}

final class Buffer<Sink: Subscriber> {
  var waiting = [Sink.Input]()
  var byName = [String: Sink.Input]()
}

struct Box<Content> {}
extension Box where Content: Equatable { var size: Int { 1 } }
extension Box where Content: Sequence { var size: Int { 2 } }
extension Box where Content: Equatable {
  func measure(_ path: Path<Content>) -> Int { size }
}

final class List: TableController {
  var title = ""
  func table(_ table: Table, rowsIn section: Int) -> Int { 0 }
  func reload() { self.table.reload(heading: title(for: .normal)) }
}

class BaseCase: TestCase {
  override func tearDown() async throws {}
}
final class ListCase: BaseCase {
  override func tearDown() {
    super.tearDown()
    Task.cancel(id: 1)
  }
}
