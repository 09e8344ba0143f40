/** A little language with left recursion, keywords, lists, comments and a rule that cares about line breaks. */
export const TINY: string = String.raw`Tiny {
  Program = Statement*
  Statement = word<"let"> name "=" Sum -- let
    | Sum
  Sum = Sum "+" Call -- plus
    | Call
  Call = Call ~#lineBreak "(" ListOf<Sum, ","> ")" -- call
    | Atom
  Atom = "(" Sum ")" -- group
    | name
    | number
    | string
  name (a name) = ~keyword letter alnum*
  keyword = word<"let"> | word<"in">
  word<text> = text ~alnum
  number = caseInsensitive<"0x"> hexDigit+ -- hex
    | digit+
  string = "'" (hole | ~("'" | "{") any)* "'"
  hole = "{" applySyntactic<Sum> "}"
  lineBreak = " "* "\n"
  space += comment
  comment = "#" (~"\n" any)*
}`;
