// Source-location literals default to String and Int and adapt to another literal type on request.
let file = #file // type: file is String
let function = #function // type: function is String
let line = #line // type: line is Int
let column = #column // type: column is Int
let fixed = #fileID as StaticString // type: fixed is StaticString
let unsigned = #line as UInt // type: unsigned is UInt
let half = Double(#line) / 2 // type: half is Double
