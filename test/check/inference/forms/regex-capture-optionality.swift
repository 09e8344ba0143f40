// A capture that may not take part in a match is optional, by one level however deeply it is nested.
let maybe = /a(b)?/ // type: maybe is Regex<(Substring, Substring?)>
let star = /(a)*(b)+/ // type: star is Regex<(Substring, Substring?, Substring)>
let counted = /(a){0,2}(b){2}/ // type: counted is Regex<(Substring, Substring?, Substring)>
let either = /(a)|(b)/ // type: either is Regex<(Substring, Substring?, Substring?)>
let inside = /(a|b)(c?)/ // type: inside is Regex<(Substring, Substring, Substring)>
let deep = /((a)?(b))*/ // type: deep is Regex<(Substring, Substring?, Substring?, Substring?)>
let named = /(?:x(?<tail>y))?/ // type: named is Regex<(Substring, tail: Substring?)>
