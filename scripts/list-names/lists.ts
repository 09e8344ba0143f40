import { Libraries } from '../../src/driver/libraries.js';
import { configurationFor } from '../../src/driver/target.js';
import {
  type Decl,
  fullName,
  isOperatorName,
  isStatic,
  isTypeDecl,
  type NominalDecl,
} from '../../src/lookup/declarations.js';
import { TOP_LEVEL } from '../../src/lookup/library/name-list.js';
import { Program } from '../../src/lookup/program.js';
import { SourceText } from '../../src/source/source-text.js';
import type * as Ast from '../../src/syntax/ast/index.js';
import { parse } from '../../src/syntax/index.js';
import type { RealLibrary, RealSymbol } from './symbols.js';

const LINE_LENGTH = 120;

/** The name list of a built-in module: what the real modules `sources` have, less what an import of it declares. */
export function listNames(module: string, sources: readonly string[], real: RealLibrary): string {
  const program = programImporting(module);
  const symbols = real.symbols.filter((symbol) => sources.includes(symbol.module));
  const wordsFor = (wanted: readonly RealSymbol[], nominal: NominalDecl | null): string[] => {
    const missing = wanted.filter(
      (symbol) => !isOperatorName(baseNameOf(symbol)) && !isDeclared(program, symbol, nominal),
    );
    return [...new Set(missing.map(wordFor))].sort();
  };
  const lines = wrapped(
    wordsFor(
      symbols.filter(({ owner }) => owner === TOP_LEVEL),
      null,
    ),
  );
  for (const owner of [...new Set(symbols.map((symbol) => symbol.owner))].sort()) {
    const nominal = nominalAt(program, owner);
    if (!nominal) continue;
    const owners = [owner, ...(real.supertypes.get(owner) ?? []).filter((each) => !nominalAt(program, each))];
    const words = wordsFor(
      symbols.filter((symbol) => owners.includes(symbol.owner)),
      nominal,
    );
    if (words.length > 0) lines.push(`[${owner}]`, ...wrapped(words));
  }
  return `${lines.join('\n')}\n`;
}

function programImporting(module: string): Program {
  const source = new SourceText('main.swift', `import ${module}\n`);
  const files = [{ source, ast: parse(source).ast as Ast.SourceFile }];
  const libraries = new Libraries();
  return new Program(
    { kind: 'source', name: null, packageName: null, files, configuration: configurationFor({}, () => false) },
    { findModule: (name) => libraries.builtIn(name) },
  );
}

function nominalAt(program: Program, path: string): NominalDecl | undefined {
  let nominal: NominalDecl | undefined;
  for (const name of path.split('.')) {
    const decls = nominal ? program.hierarchy.ownMembers(nominal, name) : program.names.global(name, program.files[0]);
    nominal = decls.find((decl) => decl.kind === 'nominal');
    if (!nominal) break;
  }
  return nominal;
}

function isDeclared({ files, hierarchy, names }: Program, symbol: RealSymbol, nominal: NominalDecl | null): boolean {
  const name = symbol.kind === 'swift.macro' ? `#${baseNameOf(symbol)}` : baseNameOf(symbol);
  const isSame = (decl: Decl): boolean => symbol.kind === 'c' || fullName(decl) === symbol.name;
  if (!nominal) return names.global(name, files[0]).some(isSame);
  if (name === 'init' && nominal.flavor === 'class') return hierarchy.ownMembers(nominal, name).some(isSame);
  const isOfSameKind = (decl: Decl): boolean =>
    isTypeDecl(decl) || name === 'init' || isStatic(decl) === /^swift\.(type\.|enum\.case)/.test(symbol.kind);
  return hierarchy.members([nominal], name).some((decl) => isSame(decl) && isOfSameKind(decl));
}

function baseNameOf({ name }: RealSymbol): string {
  return name.split('(')[0].replaceAll('`', '');
}

function wordFor(symbol: RealSymbol): string {
  const name = baseNameOf(symbol);
  if (symbol.kind === 'swift.macro') return `#${name}`;
  if (!symbol.name.includes('(')) return name;
  const labels = symbol.name
    .slice(symbol.name.indexOf('(') + 1, -1)
    .split(':')
    .slice(0, -1);
  const { ast, diagnostics } = parse(symbol.declaration, { rule: 'Declaration', recover: false });
  const node = ast as Ast.Node;
  if (diagnostics.length > 0 || (node.kind !== 'FunctionDeclaration' && node.kind !== 'InitializerDeclaration'))
    return name;
  const marks = node.parameters.map(({ variadic, defaultValue }) => (variadic ? '...' : defaultValue ? '?' : ''));
  return `${name}(${labels.map((label, position) => `${label}${marks[position]}:`).join('')})`;
}

function wrapped(words: readonly string[]): string[] {
  const lines: string[] = [];
  for (const word of words) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < LINE_LENGTH) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}
