// zip and enumerated produce sequences of tuples whose element types come from their inputs.
let names = ["Ann", "Bo"] // type: names is [String]
let scores = [9.5, 7.0] // type: scores is [Double]
let zipped = zip(names, scores) // type: zipped is Zip2Sequence<[String], [Double]>
let pairs = Array(zipped) // type: pairs is [(String, Double)]
let lines = zip(names, scores).map { name, score in "\(name) \(score)" } // types: lines is [String]; name is String; score is Double
let numbered = Array(names.enumerated()) // type: numbered is [(offset: Int, element: String)]
let evens = names.enumerated().filter { $0.offset % 2 == 0 }.map { $0.element } // type: evens is [String]
let gaps = zip(scores, scores.dropFirst()).map { $1 - $0 } // type: gaps is [Double]
