// Fix-its for a value that is optional, a function, or marked with '&' where it should not be, or the other way round.
import type { FixIt, TextEdit } from '../../diagnostics/diagnostic.js';
import { choice, correction, insertion, placeholder, replacement, surrounding } from '../../diagnostics/fix-its.js';
import type * as Ast from '../../syntax/ast/index.js';
import { innerLink } from '../pre-check.js';

const LOOSE_KINDS = /^(Sequence|Binary|Assignment|Ternary|Cast|Try|Keyword|Prefix|Statement)Expression$/;

/** Whether what is written after the expression would bind to a part of it. */
function isLoose({ kind }: Ast.Node): boolean {
  return LOOSE_KINDS.test(kind);
}

function isOptionalChain(node: Ast.Node): boolean {
  let link: Ast.Expression | null = node as Ast.Expression;
  while (link && link.kind !== 'OptionalChainExpression') link = innerLink(link);
  return link !== null;
}

function appending(node: Ast.Node, suffix: string, needsParentheses: boolean = isLoose(node)): TextEdit[] {
  return needsParentheses ? surrounding(node, '(', `)${suffix}`) : [insertion(node.end, suffix)];
}

function forcing(edits: readonly TextEdit[]): FixIt {
  return choice("unwrap it with '!', which traps on 'nil'", ...edits);
}

/** As an operand, the value needs parentheses around it and its default, since most operators bind tighter. */
export function givingDefault(node: Ast.Node, isOperand: boolean): FixIt {
  const [open, close] = isLoose(node) ? ['(', ')'] : ['', ''];
  const suffix = `${close} ?? ${placeholder('default')}`;
  const edits = isOperand ? surrounding(node, `(${open}`, `${suffix})`) : surrounding(node, open, suffix);
  return choice("give a default with '??'", ...edits);
}

export function unwrappingValue(node: Ast.Node): FixIt {
  return forcing(appending(node, '!', isLoose(node) || isOptionalChain(node)));
}

/** For a member, a subscript or a call on an optional. */
export function unwrappingBase(use: Ast.Expression): FixIt[] {
  const base = innerLink(use);
  if (!base || base.kind === 'ChainBase') return [];
  const chaining = choice("chain with '?', which gives 'nil' for 'nil'", insertion(base.end, '?'));
  return [chaining, forcing([insertion(base.end, '!')])];
}

export function comparingWithNil(node: Ast.Node): FixIt {
  return choice("compare it with 'nil'", ...appending(node, ' != nil'));
}

export function removingUnwrap({ end }: Ast.Node, mark: string): FixIt {
  return correction(`remove '${mark}'`, replacement({ start: end - 1, end }, ''));
}

/** For an optional that is passed as `Any`, or is interpolated: the cast says that the optional itself is meant. */
export function castingToAny(node: Ast.Node, type: string): FixIt {
  return choice(`keep the optional with 'as ${type}'`, ...appending(node, ` as ${type}`));
}

export function calling(node: Ast.Node): FixIt {
  return correction("call it with '()'", ...appending(node, '()'));
}

export function addingAmpersand({ start }: Ast.Node): FixIt {
  return correction("insert '&'", insertion(start, '&'));
}

export function removingAmpersand({ start }: Ast.Node): FixIt {
  return correction("remove '&'", replacement({ start, end: start + 1 }, ''));
}
