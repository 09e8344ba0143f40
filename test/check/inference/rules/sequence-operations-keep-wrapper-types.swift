// Slicing, reversing and lazy operations return their own wrapper types rather than arrays.
let numbers = [5, 3, 8, 1] // type: numbers is [Int]
let tail = numbers.dropFirst() // type: tail is ArraySlice<Int>
let window = numbers[1...2] // type: window is ArraySlice<Int>
let backwards = numbers.reversed() // type: backwards is ReversedCollection<[Int]>
let deferred = numbers.lazy.map { $0 > 2 } // type: deferred is LazyMapSequence<[Int], Bool>
let pieces = "a b".split(separator: " ") // type: pieces is [Substring]
let vowels = "audio".filter { $0 != "d" } // type: vowels is String
let odd = Set(numbers).filter { $0 % 2 == 1 } // type: odd is Set<Int>
