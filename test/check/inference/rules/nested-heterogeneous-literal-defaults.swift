// Mixed collection literals need no annotation when they are nested inside a typed literal.
let menu: [String: Any] = [
    "soup": ["price": 4, "sizes": ["cup", "bowl"]],
    "tea": ["price": 2.5, "hot": true],
    "misc": [1, "napkin"],
]
let rows: [Any] = [[1, "a"], [2: "b", "c": 3]]
let soup = menu["soup"] // type: soup is Any?
let firstRow = rows.first // type: firstRow is Any?
