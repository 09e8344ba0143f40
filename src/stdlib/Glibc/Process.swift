// Declared because a `guard` may end in one of them.

func exit(_ status: Int32) -> Never
func abort() -> Never

var EXIT_SUCCESS: Int32 { get }
var EXIT_FAILURE: Int32 { get }
