func exit(_ status: Int32) -> Never
func _exit(_ status: Int32) -> Never
func abort() -> Never
func pthread_exit(_ result: UnsafeMutableRawPointer!) -> Never

var EXIT_SUCCESS: Int32 { get }
var EXIT_FAILURE: Int32 { get }
var errno: Int32 { get set }

func getenv(_ name: UnsafePointer<CChar>!) -> UnsafeMutablePointer<CChar>!
@discardableResult func sleep(_ seconds: UInt32) -> UInt32
@discardableResult func usleep(_ microseconds: UInt32) -> Int32
func arc4random() -> UInt32
func arc4random_uniform(_ bound: UInt32) -> UInt32
