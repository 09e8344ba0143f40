// Describes the exports of a `.d.ts` file in a form that leaves out what a caller cannot depend on: the files that
// declare them, comments, the names of parameters, private members, and which interface a member is inherited from.
import { dirname, resolve } from 'node:path';
import * as ts from 'typescript/ast';
import { API, type Checker, SymbolFlags, type Symbol as TsSymbol } from 'typescript/sync';
import type { Parts, Surface } from './surface.js';

/** The arguments of an inherited generic interface, by the names of its parameters. */
type Substitutions = ReadonlyMap<string, string>;
type ObjectDeclaration = ts.InterfaceDeclaration | ts.ClassDeclaration;

const NO_SUBSTITUTIONS: Substitutions = new Map();

export function describeExports(entryFile: string): Pick<Surface, 'exports' | 'internalTypes'> {
  const path = resolve(entryFile);
  const api = new API();
  try {
    const program = api.createProgram([path], { strict: true, types: [] });
    const { checker } = program.getProject();
    const file = program.getSourceFile(path);
    const module = file && checker.getSymbolAtLocation(file);
    if (!module) throw new Error(`'${entryFile}' is missing or has no exports; run 'npm run build'`);
    return new ExportDescriber(checker, dirname(path)).describeModule(module);
  } finally {
    api.close();
  }
}

class ExportDescriber {
  /** How descriptions refer to each of the package's symbols. It grows as internal types are met. */
  private readonly names = new Map<TsSymbol, string>();

  constructor(
    private readonly checker: Checker,
    private readonly folder: string,
  ) {}

  describeModule(module: TsSymbol): Pick<Surface, 'exports' | 'internalTypes'> {
    const exported = this.checker.getExportsOfModule(module).toSorted((a, b) => (a.name < b.name ? -1 : 1));
    for (const symbol of exported) this.names.set(this.targetOf(symbol), symbol.name);
    const exports: Record<string, Parts> = {};
    for (const symbol of exported) exports[symbol.name] = this.describe(this.targetOf(symbol));
    const internalTypes: Record<string, Parts> = {};
    for (const [symbol, name] of this.names) {
      if (name.startsWith('@')) internalTypes[name] = this.describe(symbol);
    }
    return { exports, internalTypes };
  }

  private describe(symbol: TsSymbol): Parts {
    const parts: Parts = {};
    for (const declaration of this.declarationsOf(symbol)) {
      if (ts.isInterfaceDeclaration(declaration) || ts.isClassDeclaration(declaration)) {
        parts[ts.isClassDeclaration(declaration) ? 'class' : 'type'] = this.typeParametersOf(declaration);
        Object.assign(parts, this.membersOf(declaration, NO_SUBSTITUTIONS));
      } else if (ts.isTypeAliasDeclaration(declaration)) {
        parts.type = this.typeParametersOf(declaration);
        Object.assign(parts, this.alternativesOf(symbol, declaration));
      } else if (ts.isFunctionDeclaration(declaration)) {
        addOverload(parts, 'signature', this.printAfterName(declaration, declaration.name, NO_SUBSTITUTIONS));
      } else if (ts.isVariableDeclaration(declaration)) {
        parts.value = this.printAfterName(declaration, declaration.name, NO_SUBSTITUTIONS);
      } else if (ts.isBindingElement(declaration)) {
        // `const { a, b }: Type` has no annotation for each name.
        parts.value = `: ${this.checker.typeToString(this.checker.getTypeOfSymbol(symbol))}`;
      } else {
        throw new Error(`cannot describe this kind of declaration: ${declaration.getText()}`);
      }
    }
    return parts;
  }

  private typeParametersOf({ typeParameters }: ObjectDeclaration | ts.TypeAliasDeclaration): string {
    const printed = typeParameters?.map((parameter) => this.print(parameter, NO_SUBSTITUTIONS));
    return printed ? `<${printed.join(', ')}>` : 'not generic';
  }

  /** Each alternative of a union is a part, so that adding one changes no other. */
  private alternativesOf(symbol: TsSymbol, { type: node }: ts.TypeAliasDeclaration): Parts {
    const type = this.checker.getDeclaredTypeOfSymbol(symbol);
    const members = type.isUnionType() ? type.getTypes() : [];
    // A set of strings may be computed, as `keyof typeof catalogue` is, from a value that is itself no part of the surface.
    if (members.length > 0 && members.every((member) => member.isStringLiteralType())) {
      return Object.fromEntries(members.map((member) => [`| ${this.checker.typeToString(member)}`, 'an alternative']));
    }
    if (!ts.isUnionTypeNode(node)) return { definition: this.print(node, NO_SUBSTITUTIONS) };
    const parts: Parts = {};
    for (const alternative of node.types.map((each) => this.print(each, NO_SUBSTITUTIONS))) {
      if (alternative.includes('@')) addOverload(parts, '| internal type', alternative);
      else parts[`| ${alternative}`] = 'an alternative';
    }
    return parts;
  }

  private membersOf(declaration: ObjectDeclaration, substitutions: Substitutions): Parts {
    const inherited: Parts = {};
    for (const base of declaration.heritageClauses?.flatMap((clause) => [...clause.types]) ?? []) {
      const members = this.inheritedFrom(base, substitutions);
      if (members) Object.assign(inherited, members);
      else addOverload(inherited, 'base type', this.print(base, substitutions));
    }
    const own: Parts = {};
    for (const member of declaration.members) {
      const name = (member as { name?: ts.Node }).name;
      const modifiers = member.getModifiers()?.map((modifier) => modifier.getText()) ?? [];
      if (modifiers.includes('private') || name?.getText().startsWith('#')) continue;
      const prefix = ts.isGetAccessorDeclaration(member) ? ['readonly'] : modifiers;
      const description = name
        ? [...prefix, this.printAfterName(member, name, substitutions)].join(' ')
        : this.print(member, substitutions);
      addOverload(own, name ? `.${name.getText()}` : 'signature', description);
    }
    return { ...inherited, ...own };
  }

  /** Undefined if the base is not one of the package's interfaces or classes. */
  private inheritedFrom(base: ts.Node, substitutions: Substitutions): Parts | undefined {
    const [name, ...typeArguments] = childrenOf(base);
    const symbol = this.ownSymbolAt(name);
    const [declaration] = symbol ? this.declarationsOf(symbol) : [];
    if (!declaration || !(ts.isInterfaceDeclaration(declaration) || ts.isClassDeclaration(declaration)))
      return undefined;
    const pairs = typeArguments.map((argument, index): [string, string] => [
      declaration.typeParameters?.[index].name.text ?? '',
      this.print(argument, substitutions),
    ]);
    return this.membersOf(declaration, new Map(pairs));
  }

  private printAfterName(node: ts.Node, name: ts.Node | undefined, substitutions: Substitutions): string {
    return this.printFrom(name?.end ?? node.getStart(), node, substitutions);
  }

  private print(node: ts.Node, substitutions: Substitutions): string {
    if (ts.isParameterDeclaration(node)) {
      return `${node.dotDotDotToken ? '...' : ''}_${this.printAfterName(node, node.name, substitutions)}`;
    }
    const isName = ts.isIdentifier(node) || ts.isQualifiedName(node) || ts.isPropertyAccessExpression(node);
    if (isName && (node.parent as { name?: ts.Node }).name !== node) {
      const symbol = this.ownSymbolAt(node);
      return symbol ? this.nameOf(symbol) : (substitutions.get(node.getText()) ?? node.getText());
    }
    // `import("./file.js").Name<Arguments>` is printed from its name on.
    const start = ts.isImportTypeNode(node) && node.qualifier ? node.qualifier.getStart() : node.getStart();
    return this.printFrom(start, node, substitutions);
  }

  /** The node's text from an offset, with each child printed in its place. */
  private printFrom(start: number, node: ts.Node, substitutions: Substitutions): string {
    const { text } = node.getSourceFile();
    const children = childrenOf(node).filter((child) => child.getStart() >= start);
    if (children.length === 0) return text.slice(start, node.end).replace(/;$/, '');
    let printed = '';
    let copied = start;
    for (const child of children) {
      printed += withoutComments(text.slice(copied, child.getStart())) + this.print(child, substitutions);
      copied = child.end;
      // A member's node ends with its semicolon, which `print` leaves out.
      if (text[copied - 1] === ';') copied--;
    }
    printed += withoutComments(text.slice(copied, node.end));
    return printed.replace(/\s+/g, ' ').replace(/;$/, '').trim();
  }

  private nameOf(symbol: TsSymbol): string {
    const known = this.names.get(symbol);
    if (known) return known;
    const taken = new Set(this.names.values());
    let name = `@${symbol.name}`;
    while (taken.has(name)) name += '_';
    this.names.set(symbol, name);
    return name;
  }

  /** Undefined for a type parameter, and for what another package or TypeScript's library declares. */
  private ownSymbolAt(name: ts.Node): TsSymbol | undefined {
    const found = this.checker.getSymbolAtLocation(name);
    if (!found || found.flags & (SymbolFlags.TypeParameter | SymbolFlags.FunctionScopedVariable)) return undefined;
    const symbol = this.targetOf(found);
    const [declaration] = this.declarationsOf(symbol);
    return declaration && resolve(declaration.getSourceFile().fileName).startsWith(this.folder) ? symbol : undefined;
  }

  private targetOf(symbol: TsSymbol): TsSymbol {
    return symbol.flags & SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  private declarationsOf(symbol: TsSymbol): ts.Node[] {
    return symbol.declarations.flatMap((handle) => handle.resolve() ?? []);
  }
}

/** Numbers the second and later parts of one name. */
function addOverload(parts: Parts, name: string, description: string): void {
  let key = name;
  for (let count = 2; Object.hasOwn(parts, key); count++) key = `${name} ${count}`;
  parts[key] = description;
}

function childrenOf(node: ts.Node): ts.Node[] {
  const children: ts.Node[] = [];
  node.forEachChild((child) => void children.push(child));
  return children;
}

function withoutComments(text: string): string {
  return text.replace(/\/\*[\s\S]*?\*\//g, '');
}
