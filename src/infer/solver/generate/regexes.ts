import type * as Ast from '../../../syntax/ast/index.js';
import { regexCaptures } from '../../../syntax/regex/index.js';
import type { KnownTypes } from '../../../types/known.js';
import { type Type, tupleType } from '../../../types/type.js';

/** The output is the whole match, followed by each capture. */
export function regexType(known: KnownTypes, node: Ast.RegexLiteral): Type {
  const substring = known.type('Substring');
  const captures = regexCaptures(node).map(({ name, optional }) => ({
    label: name,
    type: optional ? known.optional(substring) : substring,
  }));
  return known.type('Regex', tupleType([{ label: null, type: substring }, ...captures]));
}
