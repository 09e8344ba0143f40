import Canvas // expected-warning {{[unknown-import]}}

struct Row: Widget { let index: Int }
struct Gap: Widget {}

// The protocol's requirement, or the attribute, may bring a builder that joins the branches.
struct Page: Widget {
  let isEmpty: Bool
  var body: some Widget { if isEmpty { Gap() } else { Row(index: 1) } }
  var rows: some Widget {
    Row(index: 1)
    if isEmpty { Row(index: "two") } // expected-error {{[type-mismatch]}}
  }
}
@WidgetBuilder func choose(_ flag: Bool) -> some Widget { if flag { Gap() } else { Row(index: 1) } }
func plain(_ flag: Bool) -> some Widget { if flag { Gap() } else { Row(index: 1) } } // expected-error {{[opaque-results-differ]}}
