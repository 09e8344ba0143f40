func store(_ continuation: CheckedContinuation<Void, Never>) {}

func pause() async {
  print("before")
  await withCheckedContinuation { continuation in
    print("inside")
    store(continuation)
  }
}

func answer() async {
  let word = await withUnsafeContinuation { continuation in // type: word is String
    let text = "word"
    continuation.resume(returning: text)
  }
  print(word)
  await withCheckedContinuation { _ in // expected-error {{generic parameter 'T'}}
    print("never")
    print("resumed")
  }
}

func cancellable() async throws {
  print("before")
  try await withTaskCancellationHandler {
    try await withCheckedThrowingContinuation { continuation in
      print("inside")
      [true].forEach { if $0 { continuation.resume(returning: ()) } }
    }
  } onCancel: {}
}

struct Cell {
  let pointer: UnsafeMutablePointer<Int>
  var value: Int {
    unsafeAddress { UnsafePointer(pointer) }
    unsafeMutableAddress { pointer }
  }
}
