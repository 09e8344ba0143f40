// The place of the call.

@freestanding(expression) macro file<T: ExpressibleByStringLiteral>() -> T
@freestanding(expression) macro fileID<T: ExpressibleByStringLiteral>() -> T
@freestanding(expression) macro filePath<T: ExpressibleByStringLiteral>() -> T
@freestanding(expression) macro function<T: ExpressibleByStringLiteral>() -> T
@freestanding(expression) macro line<T: ExpressibleByIntegerLiteral>() -> T
@freestanding(expression) macro column<T: ExpressibleByIntegerLiteral>() -> T
@freestanding(expression) macro dsohandle() -> UnsafeRawPointer

// Diagnostics.

@freestanding(declaration) macro warning(_ message: String)
@freestanding(declaration) macro error(_ message: String)

// Macros implemented in a plug-in.

@freestanding(expression) macro externalMacro<T>(module: String, type: String) -> T
@attached(member) @attached(memberAttribute) macro DebugDescription()
