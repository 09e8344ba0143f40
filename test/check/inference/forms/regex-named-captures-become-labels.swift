// A named capture gives its name to the matching element of the output tuple.
let date = /(?<year>\d{4})-(\d\d)-(?<day>\d\d)/ // type: date is Regex<(Substring, year: Substring, Substring, day: Substring)>
let quoted = /(?'key'\w+)=(?P<value>.*)/ // type: quoted is Regex<(Substring, key: Substring, value: Substring)>
let match = "2020-01-02".firstMatch(of: date) // type: match is Regex<(Substring, year: Substring, Substring, day: Substring)>.Match?
let year = match?.year // type: year is Substring?
let month = match?.2 // type: month is Substring?
let output = match?.output // type: output is (Substring, year: Substring, Substring, day: Substring)?
