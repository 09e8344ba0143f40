#if os(Linux) && arch(x86_64) && !os(macOS)
let platform = 1 // type: platform is Int
#else
let platform = missing
#endif

#if swift(>=5.9) && swift(<6) && compiler(>=6.0.3) && compiler(<6.1)
let version = 1 // type: version is Int
#endif

#if canImport(Glibc) && !canImport(Foundation.NSObject) && canImport(Dispatch) && !canImport(UIKit)
let modules = 1 // type: modules is Int
#endif

#if hasFeature(TypedThrows) && $SendingArgsAndResults && !hasFeature(StrictConcurrency) && !$Embedded
let features = 1 // type: features is Int
#endif

#if hasAttribute(retroactive) && !hasAttribute(unsafe) && !hasAttribute(invented)
let attributes = 1 // type: attributes is Int
#endif

#if DEBUG || false
let flag = missing
#elseif (true)
let flag = 1 // type: flag is Int
#endif

#if os(Linus) // expected-warning {{'os(Linus)' is never true, as Swift knows no 'Linus'}}
#elseif system(Linux) // expected-error {{'#if' cannot test this: there is no query 'system'}}
#elseif A == B // expected-error {{flags and queries}}
#elseif os(Linux, macOS) // expected-error {{takes one name}}
#elseif swift(5.0) // expected-error {{'>=' or '<'}}
#endif

#if compiler(>=9) && future(query)
#endif

// A branch that a test of the version leaves out need not parse.
#if compiler(>=7)
this is !! new syntax {
#endif
let afterSkippedBranch: Int = "checked" // expected-error {{[type-mismatch]}}

#if swift(<7)
#else
this is !! new
#endif
#if compiler(>=7) || FLAG
this is !! new // expected-error {{[expected-syntax]}}
#endif
#if FLAG(_:) // expected-error {{a flag has no argument labels}}
#endif
#if _runtime(Native) // expected-error {{there is no runtime 'Native'}}
#endif
