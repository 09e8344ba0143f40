import { SourceText } from '../../source/source-text.js';
import type * as Ast from '../../syntax/ast/index.js';
import { parse } from '../../syntax/parse.js';
import { isDeclaration } from '../binding/declaration-binder.js';
import { isOperatorName } from '../declarations.js';
import { type DeclarationsByName, entriesNamed, type IndexedDeclaration, type ModuleIndex } from './index-format.js';

export class LibraryError extends Error {}

/** Indexes the files of one library module. Throws a `LibraryError` if one of them does not parse. */
export function indexModule(name: string, files: readonly { name: string; text: string }[]): ModuleIndex {
  const index: ModuleIndex = {
    name,
    imports: [],
    declarations: {},
    extensions: {},
    operatorOwners: {},
    memberTypeNames: [],
    operators: {},
    precedenceGroups: {},
  };
  for (const file of files) {
    const { ast, diagnostics } = parse(new SourceText(file.name, file.text));
    const [fault] = diagnostics;
    if (fault) throw new LibraryError(`${name}/${fault.file}:${fault.line}:${fault.column}: ${fault.message}`);
    for (const node of ast.statements.filter(isDeclaration)) addTopLevel(index, node, file.text);
  }
  for (const owner of Object.values(index.operatorOwners).flat()) {
    if (!isValueType(index, owner.path)) owner.ownOperands.length = 0;
  }
  return index;
}

function addTopLevel(index: ModuleIndex, node: Ast.Declaration, text: string): void {
  const entry = entryFor(index, node, text, '');
  switch (node.kind) {
    case 'ImportDeclaration':
      addOnce(index.imports, node.path[0].name);
      break;
    case 'ExtensionDeclaration':
      add(index.extensions, dottedName(node.type), entry);
      break;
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
  if (!('members' in node)) return { text: text.slice(node.start, node.end) };
  const path = node.kind === 'ExtensionDeclaration' ? dottedName(node.type) : prefix + node.name.name;
  const members: DeclarationsByName = {};
  for (const member of node.members.filter(isDeclaration)) {
    for (const name of namesDeclaredBy(member)) {
      add(members, name, entryFor(index, member, text, `${path}.`));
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
      [path, 'Self', path.split('.').at(-1)].includes(dottedName(type))
    );
  };
  const ownOperands = parameters.flatMap(({ type }, position) => (isOwner(type) ? [position] : []));
  index.operatorOwners[name.name] = [...entriesNamed(index.operatorOwners, name.name), { path, ownOperands }];
}

/** Whether the path names a struct or enum of this module, whose values are of no other type. */
function isValueType(index: ModuleIndex, path: string): boolean {
  const name = path.split('.').at(-1);
  const isDeclaredBy = ({ text }: IndexedDeclaration): boolean => new RegExp(`\\b(struct|enum) ${name}\\b`).test(text);
  return path.includes('.') || entriesNamed(index.declarations, path).some(isDeclaredBy);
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

function dottedName(type: Ast.TypeSyntax): string {
  if (type.kind === 'NamedType') return type.name;
  if (type.kind === 'MemberType') return `${dottedName(type.base)}.${type.name.name}`;
  throw new Error('a library extension must name its type in full');
}

function add(table: DeclarationsByName, name: string, entry: IndexedDeclaration): void {
  table[name] = [...entriesNamed(table, name), entry];
}

function addOnce(list: string[], item: string): void {
  if (!list.includes(item)) list.push(item);
}
