// Attributes in brackets. Today each is an attribute, a modifier or nothing at all.
import { isGenericNode } from '../../../syntax/ast/categories.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { MacroContext } from '../../api.js';
import { NOWHERE } from '../../provenance.js';
import { partOf, textOf } from '../parts.js';

const ATTRIBUTES = new Map([
  ['objc', '@objc'],
  ['iboutlet', '@IBOutlet'],
  ['ibaction', '@IBAction'],
  ['exported', '@_exported'],
  ['force_inline', '@inline(__always)'],
  ['transparent', '@inline(__always)'],
  ['auto_closure', '@autoclosure'],
  ['objc_block', '@convention(block)'],
  ['thin', '@convention(thin)'],
]);
const MODIFIERS = new Map([
  ['prefix', 'prefix'],
  ['postfix', 'postfix'],
  ['weak', 'weak'],
  ['unowned', 'unowned'],
  ['byref', 'inout'],
]);
/** These say what an operator's declaration now says, or steer code generation. `class_protocol` becomes `AnyObject`. */
const DROPPED = new Set([
  ...['assignment', 'infix', 'infix_left', 'infix_right', 'class_protocol'],
  ...['resilient', 'fragile', 'born_fragile'],
]);

export interface Marks {
  readonly attributes: Ast.Attribute[];
  readonly modifiers: Ast.Modifier[];
}

function attributesIn(holder: Ast.GenericNode): Ast.GenericNode[] {
  return partOf<Ast.GenericNode>(holder, 'attributes')?.children.filter(isGenericNode) ?? [];
}

export function hasAttribute(holder: Ast.GenericNode, name: string): boolean {
  return attributesIn(holder).some(({ children: [word] }) => textOf(word) === name);
}

function spellingOf({ children: [word, value] }: Ast.GenericNode, context: MacroContext): string | undefined {
  const isSymbol = textOf(word) === 'asmname' && value?.kind === 'StringLiteral';
  return isSymbol ? `@_silgen_name(${context.textOf(value)})` : ATTRIBUTES.get(textOf(word));
}

/** What stood before a declaration's keyword, and then what its brackets mean. */
export function marksOf(holder: Ast.GenericNode, context: MacroContext): Marks {
  const written = holder as Partial<Marks>;
  const marks = { attributes: [...(written.attributes ?? [])], modifiers: [...(written.modifiers ?? [])] };
  for (const attribute of attributesIn(holder)) {
    const name = textOf(attribute.children[0]);
    const [spelling, modifier] = [spellingOf(attribute, context), MODIFIERS.get(name)];
    if (spelling) marks.attributes.push(context.locate(context.parse(spelling, 'Attribute'), attribute));
    else if (modifier) marks.modifiers.push(context.locate(modifierNamed(modifier), attribute));
    else if (name === 'conversion') context.error(attribute, "today's Swift has no implicit conversions of your own");
    else if (!DROPPED.has(name)) context.error(attribute, `today's Swift has nothing for the attribute '${name}'`);
  }
  return marks;
}

export function modifierNamed(name: string): Ast.Modifier {
  return { kind: 'Modifier', ...NOWHERE, name, detail: null };
}
