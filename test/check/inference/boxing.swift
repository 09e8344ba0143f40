// Any value can be boxed in an object with `as`, and only with it.
func box<Value>(_ value: Value, optional: Any?, numbers: [Int], table: [String: Any]) {
  let object = value as AnyObject // type: object is AnyObject
  let maybe = optional as AnyObject? // type: maybe is AnyObject?
  let literal = 1 as AnyObject // type: literal is AnyObject
  let count = numbers.count as AnyObject // type: count is AnyObject
  let list = numbers as [AnyObject] // type: list is [AnyObject]
  let values = table as [String: AnyObject] // type: values is [String: AnyObject]
  let implicit: AnyObject = value // expected-error {{[type-mismatch]}}
}
