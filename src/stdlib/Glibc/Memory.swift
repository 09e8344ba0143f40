// Memory and C strings. The pointers of a C function say nothing about nil, so they unwrap implicitly.

@discardableResult
func memcpy(_ target: UnsafeMutableRawPointer!, _ source: UnsafeRawPointer!, _ count: Int) -> UnsafeMutableRawPointer!
@discardableResult
func memmove(_ target: UnsafeMutableRawPointer!, _ source: UnsafeRawPointer!, _ count: Int) -> UnsafeMutableRawPointer!
@discardableResult
func memset(_ target: UnsafeMutableRawPointer!, _ byte: Int32, _ count: Int) -> UnsafeMutableRawPointer!
func memcmp(_ left: UnsafeRawPointer!, _ right: UnsafeRawPointer!, _ count: Int) -> Int32
func memchr(_ bytes: UnsafeRawPointer!, _ byte: Int32, _ count: Int) -> UnsafeMutableRawPointer!

func malloc(_ size: Int) -> UnsafeMutableRawPointer!
func calloc(_ count: Int, _ size: Int) -> UnsafeMutableRawPointer!
func realloc(_ pointer: UnsafeMutableRawPointer!, _ size: Int) -> UnsafeMutableRawPointer!
func free(_ pointer: UnsafeMutableRawPointer!)

func strlen(_ string: UnsafePointer<CChar>!) -> Int
func strcmp(_ left: UnsafePointer<CChar>!, _ right: UnsafePointer<CChar>!) -> Int32
func strerror(_ code: Int32) -> UnsafeMutablePointer<CChar>!
func strtod(_ text: UnsafePointer<CChar>!, _ end: UnsafeMutablePointer<UnsafeMutablePointer<CChar>?>!) -> Double
func strtof(_ text: UnsafePointer<CChar>!, _ end: UnsafeMutablePointer<UnsafeMutablePointer<CChar>?>!) -> Float
