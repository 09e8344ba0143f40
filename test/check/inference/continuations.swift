func store(_ continuation: CheckedContinuation<Void, Never>) {}

func pause() async {
  print("before")
  await withCheckedContinuation { continuation in
    print("inside")
    store(continuation)
  }
}

struct Cell {
  let pointer: UnsafeMutablePointer<Int>
  var value: Int {
    unsafeAddress { UnsafePointer(pointer) }
    unsafeMutableAddress { pointer }
  }
}
