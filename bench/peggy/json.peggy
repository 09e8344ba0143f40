// The language of json.ohm, with nodes of the same kinds, ranges, children and texts.
// It reads offsets with range(), which unlike location() does not count lines.
{{
function node(kind, { start, end }, children, input) {
  return children.length > 0 ? { kind, start, end, children } : { kind, start, end, children, text: input.slice(start, end) };
}
}}

Start = _ @Value _
Value = Object / Array / string / number / constant
Object = "{" _ members:Member|.., _ "," _| _ "}" { return node('Object', range(), members, input); }
Member = key:string _ ":" _ value:Value { return node('Member', range(), [key, value], input); }
Array = "[" _ values:Value|.., _ "," _| _ "]" { return node('Array', range(), values, input); }

string "a string" = $('"' ([^"\\\0-\x1F]+ / escape)* '"') { return node('string', range(), [], input); }
escape = "\\u" [0-9a-fA-F]|4| / "\\" ["\\/bfnrt]
number "a number" = $("-"? ([1-9] [0-9]* / "0") ("." [0-9]+)? ([eE] [+-]? [0-9]+)?) { return node('number', range(), [], input); }
constant = ("true" / "false" / "null") { return node('constant', range(), [], input); }
_ "space" = [ \n\r\t]*
