// An unresolved attribute or protocol may give a body a result builder, or a property its storage.
import Views // expected-warning {{[unknown-import]}}

struct Title: View { var body: some View { Text("") } }
struct Icon: View { var body: some View { Image("") } }

struct Row: View {
  @Binding var isOpen: Bool
  let count: Int

  init(isOpen: Binding<Bool>) {
    self._isOpen = isOpen
    count = 0
  }

  var body: some View {
    if isOpen { Title() }
  }

  @ViewBuilder var label: some View {
    if isOpen { Title() } else { Icon() }
  }

  func returned() -> some View { // expected-error {{[opaque-results-differ]}}
    if isOpen { return Title() }
    return Icon()
  }

  var offset: Offset { offset(1) }
  func offset(_ step: Int) -> Offset { .zero }
}

protocol Provider {
  associatedtype Body: View
  @ViewBuilder func make(isShown: Bool) -> Body
}

struct TitleProvider: Provider {
  func make(isShown: Bool) -> some View {
    if isShown { Title() }
  }
}
