// A regex literal's output is Substring alone, or a tuple of the whole match and one Substring for each capture.
let plain = /[a-z]+\d/ // type: plain is Regex<Substring>
let one = /id=(\d+)/ // type: one is Regex<(Substring, Substring)>
let three = /(\w)-(\w)-(\w)/ // type: three is Regex<(Substring, Substring, Substring, Substring)>
let grouping = /(?:ab)+(?=c)/ // type: grouping is Regex<Substring>
let escaped = /\(x\)[(]/ // type: escaped is Regex<Substring>
let nested = /((a)(b))c/ // type: nested is Regex<(Substring, Substring, Substring, Substring)>
