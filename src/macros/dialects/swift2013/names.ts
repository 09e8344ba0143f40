// Words that early Swift spelt otherwise. A file that declares one of them means its own.
import { asSwift } from '../../../syntax/ast/categories.js';
import type * as Ast from '../../../syntax/ast/index.js';
import type { AnyNode, MacroContext } from '../../api.js';
import { nodeOfRule, textOf } from '../parts.js';

const SPELLINGS = new Map([
  ['this', 'self'],
  ['This', 'Self'],
  ['typeof', 'type'],
  ['metatype', 'Type'],
  ['swift', 'Swift'],
  ['..', '..<'],
]);

const declaredInFiles = new WeakMap<object, Set<string>>();

function nameDeclaredBy(candidate: AnyNode): string | undefined {
  const operator = nodeOfRule('OldOperatorDeclaration', candidate);
  if (operator) return textOf(operator.children[1]);
  const node = asSwift(candidate);
  if (node?.kind === 'NamePattern') return node.name;
  const declares = node && (node.kind.endsWith('Declaration') || node.kind.endsWith('Parameter'));
  return declares && 'name' in node ? (node.name as Ast.Identifier | null)?.name : undefined;
}

/** Today's word for an early one, or undefined if it is to stay. */
export function respelt(name: string, { source, file, walk }: MacroContext): string | undefined {
  if (!SPELLINGS.has(name)) return undefined;
  const declared = declaredInFiles.get(source) ?? new Set<string>();
  if (!declaredInFiles.has(source)) walk(file, (node) => declared.add(nameDeclaredBy(node) ?? ''));
  declaredInFiles.set(source, declared);
  return declared.has(name) ? undefined : SPELLINGS.get(name);
}
