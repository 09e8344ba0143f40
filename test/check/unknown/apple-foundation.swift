import Foundation

// What only Apple's systems have is unresolved, whatever the target.
let workspace = NSWorkspace.shared // type: workspace is _
let loop = CFRunLoopGetCurrent()
let status: OSStatus = errSecSuccess
let task = mach_task_self_
let session = URLSession.shared
let title = String(localized: "title", comment: "")
let cache = URL.cachesDirectory
let isSaving = ProcessInfo.processInfo.isLowPowerModeEnabled
let stream = [1, 2].publisher
autoreleasepool { print(kCFBooleanTrue) }

final class Counter: NSObject {
  @objc dynamic var count = 0

  override init() {
    super.init()
    NotificationCenter.default.addObserver(self, selector: #selector(bump), name: .NSCalendarDayChanged, object: nil)
    _ = observe(\.count) { _, _ in }
  }

  @objc func bump() { count += "1" } // expected-error {{[operator-not-applicable]}}
  override var description: String { "\(count)" }
  override func value(forKey key: String) -> Any? { nil }
}

final class Model: ObservableObject {
  @Published var name = ""
}

func identify(_ object: AnyObject) { _ = object.bundleIdentifier }

@objc protocol CounterDelegate: NSObjectProtocol {
  @objc optional func counter(_ counter: Counter, didReach count: Int)
}

func report(to delegate: CounterDelegate?, kind: NSObject.Type, error: NSErrorPointer) {
  delegate?.counter?(Counter(), didReach: 1)
  let objects: [AnyObject] = [kind, kind.init()]
  var failure: NSError?
  report(to: objects[0] as? CounterDelegate, kind: kind, error: &failure)
}

// In such code, Foundation's own types may have members that no list has. A near miss is still a slip.
let unlisted = FileManager.default.addedInSomeLaterSystem
let missing = FileManager.default.fileExist(atPath: "a") // expected-error {{[unknown-member]}}
let size = "abc".lenght // expected-error {{[unknown-member]}}
prnt(size) // expected-error {{[unknown-name]}}
