import Foundation

struct Failure: Error {}

func bridge(name: String, count: Int, maybe: String?, error: any Error, object: NSObject, number: NSNumber) {
  let text = name as NSString // type: text is NSString
  let back = text as String // type: back is String
  let suffix = (name.lowercased() as NSString).pathExtension // type: suffix is String
  let made = NSString(string: name) as String
  let plain = ("a" as String, ["a": 1] as [String: NSObject], 1 as NSObject)
  let optional = maybe as NSString?
  let boxed = (count + 1) as NSNumber
  let all = [count] as [NSNumber]
  let objects = [Date() as NSObject, name as NSObject, [1, 2] as NSObject]
  let key = Date() as NSCopying
  let code = (error as NSError).code + (Failure() as NSError).code // type: code is Int
  // Only Apple's systems take this one.
  let described = String(format: "%@ %@", Date() as CVarArg, number)
  let checked = (number as? Int, object as? String, error as? Failure, (error as NSError) as? Failure)
  let literal: NSNumber = 1.5
  print(key, plain, back, suffix, made, optional as Any, boxed, all, objects, code, described, checked, literal)

  let implicit: NSString = name // expected-error {{[type-mismatch]}}
  let narrowed = number as Int // expected-error {{[type-mismatch]}}
  let unrelated = count as NSString // expected-error {{[type-mismatch]}}
}

func attempt(_ body: () throws -> Void) {
  do { try body() } catch let error as NSError { print(error.domain) }
}

func box(value: Any) -> [String: AnyObject] {
  _ = [value as AnyObject, 1 as AnyObject, Failure() as AnyObject]
  return ["a": 1, "b": 2] as [String: AnyObject]
}
