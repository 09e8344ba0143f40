import type { Range } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import { type LoadedGrammar, parse } from '../syntax/index.js';
import { walk } from '../syntax/walk.js';

export type OutlineKind =
  | 'struct'
  | 'class'
  | 'enum'
  | 'protocol'
  | 'extension'
  | 'type'
  | 'case'
  | 'function'
  | 'method'
  | 'initializer'
  | 'property'
  | 'variable'
  | 'constant'
  | 'operator';

export interface OutlineEntry {
  readonly name: string;
  readonly kind: OutlineKind;
  readonly range: Range;
  readonly nameRange: Range;
  readonly children: OutlineEntry[];
}

type Nesting = 'file' | 'type' | 'code';

const KINDS: Partial<Record<Ast.Node['kind'], OutlineKind>> = {
  StructDeclaration: 'struct',
  ClassDeclaration: 'class',
  ActorDeclaration: 'class',
  EnumDeclaration: 'enum',
  ProtocolDeclaration: 'protocol',
  TypeAliasDeclaration: 'type',
  AssociatedTypeDeclaration: 'type',
  EnumCase: 'case',
  FunctionDeclaration: 'function',
  MacroDeclaration: 'function',
  SubscriptDeclaration: 'method',
  DeinitializerDeclaration: 'method',
  InitializerDeclaration: 'initializer',
  OperatorDeclaration: 'operator',
  PrecedenceGroupDeclaration: 'operator',
};

/** The declarations that a text spells out, nested as they are there, without local variables. */
export function outline(text: string, grammar?: LoadedGrammar): OutlineEntry[] {
  return entriesIn(parse(text, { grammar }).ast, 'file', text);
}

function entriesIn(root: Ast.Node, nesting: Nesting, text: string): OutlineEntry[] {
  const entries: OutlineEntry[] = [];
  walk(root, (node) => {
    if (node === root) return true;
    if (node.kind === 'VariableDeclaration') {
      if (nesting !== 'code') entries.push(...variablesOf(node, nesting));
      return false;
    }
    const entry = entryOf(node, nesting, text);
    if (entry) entries.push(entry);
    const startsCode = !entry && nesting !== 'code' && 'statements' in node;
    if (startsCode) entries.push(...entriesIn(node, 'code', text));
    return !entry && !startsCode;
  });
  return entries.filter(({ name }) => name.trim() !== '');
}

function entryOf(node: Ast.Node, nesting: Nesting, text: string): OutlineEntry | null {
  if (node.kind === 'ExtensionDeclaration') {
    const name = text.slice(node.type.start, node.type.end);
    return { name, kind: 'extension', range: node, nameRange: node.type, children: entriesIn(node, 'type', text) };
  }
  const kind = KINDS[node.kind];
  if (!kind || !('name' in node) || typeof node.name !== 'object' || !node.name) return null;
  return {
    name: node.name.name && node.name.name + labelsOf(node),
    kind: kind === 'function' && nesting === 'type' ? 'method' : kind,
    range: node,
    nameRange: node.name,
    children: entriesIn(node, 'members' in node ? 'type' : 'code', text),
  };
}

function labelsOf(node: Ast.Node): string {
  if (node.kind === 'SubscriptDeclaration')
    return `(${node.parameters.map(({ label }) => `${label?.name ?? '_'}:`).join('')})`;
  if (node.kind !== 'FunctionDeclaration' && node.kind !== 'InitializerDeclaration') return '';
  return `(${node.parameters.map(({ label, name }) => `${(label ?? name).name}:`).join('')})`;
}

function variablesOf(declaration: Ast.VariableDeclaration, nesting: Nesting): OutlineEntry[] {
  const kind = nesting === 'type' ? 'property' : declaration.keyword === 'let' ? 'constant' : 'variable';
  const entries: OutlineEntry[] = [];
  for (const binding of declaration.bindings) {
    const range = declaration.bindings.length === 1 ? declaration : binding;
    walk(binding.pattern, (node) => {
      if (node.kind === 'NamePattern') entries.push({ name: node.name, kind, range, nameRange: node, children: [] });
    });
  }
  return entries;
}
