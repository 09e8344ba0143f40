import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import { SourceText } from '../../source/source-text.js';
import { isDeclaration } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import { parse } from '../../syntax/parse.js';
import { activeItems, DEFAULT_COMPILER_VERSION, INTERFACE_CONFIGURATION, type Version } from '../configuration.js';
import { isOperatorName, SUGAR } from '../declarations.js';
import { requestOf } from '../imports.js';
import { IMPLICIT_IMPORTS } from '../shadowing.js';
import {
  type DeclarationsByName,
  emptyIndex,
  entriesNamed,
  type IndexedDeclaration,
  type ModuleIndex,
  type Releases,
} from './index-format.js';

/** The releases whose libraries we tell apart. */
const RELEASES: readonly Version[] = [DEFAULT_COMPILER_VERSION, [6, 1], [6, 2], [6, 3]];

export class LibraryError extends Error {
  constructor(
    module: string,
    readonly source: SourceText,
    readonly diagnostic: Diagnostic,
  ) {
    super(`${module}/${diagnostic.file}:${diagnostic.line}:${diagnostic.column}: ${diagnostic.message}`);
  }
}

/** Indexes the files of one library module. Throws a `LibraryError` if one of them does not parse. */
export function indexModule(name: string, files: readonly { name: string; text: string }[]): ModuleIndex {
  const index = emptyIndex(name);
  for (const file of files) {
    const source = new SourceText(file.name, file.text);
    const { ast, diagnostics } = parse(source, { recover: false });
    const diagnostic = diagnostics.find(({ severity }) => severity === 'error');
    if (diagnostic) throw new LibraryError(name, source, diagnostic);
    for (const [node, releases] of declarationsAmong(ast.statements))
      addTopLevel(index, node, { ...entryFor(index, node, file.text, ''), ...releases });
  }
  for (const owner of Object.values(index.operatorOwners).flat()) {
    if (!isValueType(index, owner.path)) owner.ownOperands.length = 0;
  }
  return index;
}

function declarationsAmong(items: readonly Ast.Node[]): Map<Ast.Declaration, Releases> {
  const found = new Map<Ast.Declaration, Releases>();
  for (const [position, compilerVersion] of RELEASES.entries()) {
    const active = new Set(activeItems(items, { ...INTERFACE_CONFIGURATION, compilerVersion }).filter(isDeclaration));
    for (const [node, releases] of found) {
      if (!active.has(node)) found.set(node, { until: compilerVersion, ...releases });
    }
    for (const node of active) {
      if (!found.has(node)) found.set(node, position > 0 ? { since: compilerVersion } : {});
    }
  }
  return found;
}

function addTopLevel(index: ModuleIndex, node: Ast.Declaration, entry: IndexedDeclaration): void {
  switch (node.kind) {
    case 'ImportDeclaration':
      index.imports.push(requestOf(node));
      break;
    case 'ExtensionDeclaration': {
      const { path, qualifier } = typePath(index, node.type);
      add<IndexedDeclaration>(index.extensions, path, { ...entry, qualifier });
      break;
    }
    case 'OperatorDeclaration':
      add(index.operators, node.name.name, entry);
      break;
    case 'PrecedenceGroupDeclaration':
      add(index.precedenceGroups, node.name.name, entry);
      break;
    default:
      for (const name of namesDeclaredBy(node)) add(index.declarations, name, entry);
  }
}

function entryFor(index: ModuleIndex, node: Ast.Declaration, text: string, prefix: string): IndexedDeclaration {
  if (!('members' in node)) return { text: text.slice(node.start, ('body' in node && node.body?.start) || node.end) };
  const path = node.kind === 'ExtensionDeclaration' ? typePath(index, node.type).path : prefix + node.name.name;
  const members: DeclarationsByName = {};
  for (const [member, releases] of declarationsAmong(node.members)) {
    for (const name of namesDeclaredBy(member)) {
      add(members, name, { ...entryFor(index, member, text, `${path}.`), ...releases });
      if (isOperatorName(name) && member.kind === 'FunctionDeclaration') addOperatorOwner(index, member, path);
      if ('genericParameters' in member ? !('parameters' in member) : member.kind === 'AssociatedTypeDeclaration')
        addOnce(index.memberTypeNames, name);
    }
  }
  const name = node.kind === 'ExtensionDeclaration' ? node.type : node.name;
  return { text: `${text.slice(node.start, text.indexOf('{', name.end))}{}`, members };
}

function addOperatorOwner(index: ModuleIndex, { name, parameters }: Ast.FunctionDeclaration, path: string): void {
  const isOwner = (type: Ast.TypeSyntax | null): boolean => {
    if (type?.kind === 'AttributedType') return isOwner(type.type);
    return (
      (type?.kind === 'NamedType' || type?.kind === 'MemberType') &&
      [path, 'Self', path.split('.').at(-1)].includes(typePath(index, type).path)
    );
  };
  const ownOperands = parameters.flatMap(({ type }, position) => (isOwner(type) ? [position] : []));
  add(index.operatorOwners, name.name, { path, ownOperands });
}

/** Whether the path names a struct or enum of this module, whose values are of no other type. */
function isValueType(index: ModuleIndex, path: string): boolean {
  const [root, ...nested] = path.split('.');
  const namesakes = (table: DeclarationsByName | undefined, name: string): IndexedDeclaration[] =>
    entriesNamed(table ?? {}, name);
  let [entries, parent] = [namesakes(index.declarations, root), root];
  for (const name of nested) {
    entries = [...entries, ...namesakes(index.extensions, parent)].flatMap(({ members }) => namesakes(members, name));
    parent += `.${name}`;
  }
  return entries.some(({ text, members }) => members && /(^|\s)(struct|enum)\s/.test(text));
}

function namesDeclaredBy(node: Ast.Declaration): string[] {
  switch (node.kind) {
    case 'VariableDeclaration':
      return node.bindings.flatMap(({ pattern }) => (pattern.kind === 'NamePattern' ? [pattern.name] : []));
    case 'EnumCaseDeclaration':
      return node.cases.map(({ name }) => name.name);
    case 'MacroDeclaration':
      return [`#${node.name.name}`];
    default:
      return 'name' in node ? [node.name.name] : [];
  }
}

/** A type's dotted name, apart from the module that an interface writes before it. */
function typePath(index: ModuleIndex, type: Ast.TypeSyntax): { path: string; qualifier?: string } {
  const [first, ...rest] = componentsOf(type);
  const isModule = [index.name, ...IMPLICIT_IMPORTS, ...index.imports.map(({ name }) => name)].includes(first);
  return isModule && rest.length > 0
    ? { path: rest.join('.'), qualifier: first }
    : { path: [first, ...rest].join('.') };
}

function componentsOf(type: Ast.TypeSyntax): string[] {
  if (type.kind === 'NamedType') return type.module ? [type.module, type.name] : [type.name];
  if (type.kind === 'MemberType') return [...componentsOf(type.base), type.name.name];
  return [SUGAR[type.kind] ?? ''];
}

/** Assignment would take the name `__proto__` for the prototype. */
function add<Entry>(table: Record<string, Entry[]>, name: string, entry: Entry): void {
  if (!Object.hasOwn(table, name)) Object.defineProperty(table, name, { value: [], enumerable: true });
  table[name].push(entry);
}

function addOnce(list: string[], item: string): void {
  if (!list.includes(item)) list.push(item);
}
