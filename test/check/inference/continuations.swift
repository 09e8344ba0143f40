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

func enqueue(_ callback: @escaping (Result<Void, any Error>) -> Void) {}

func nested() async throws {
  print("before")
  try await withCheckedThrowingContinuation { continuation in
    enqueue { result in
      switch result {
      case .success: continuation.resume(returning: ())
      case .failure(let error): continuation.resume(throwing: error)
      }
    }
  }
}

struct Cell {
  let pointer: UnsafeMutablePointer<Int>
  var value: Int {
    unsafeAddress { UnsafePointer(pointer) }
    unsafeMutableAddress { pointer }
  }
}
