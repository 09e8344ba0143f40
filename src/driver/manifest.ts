import type { SourceText } from '../source/source-text.js';
import type * as Ast from '../syntax/ast/index.js';
import { parse, stringValue, walk } from '../syntax/index.js';

export interface TargetDescription {
  readonly name: string;
  /** From the package's folder. The other paths are from this one. */
  readonly path: string | null;
  readonly exclude: readonly string[];
  readonly sources: readonly string[] | null;
}

const TARGET_MAKERS = new Set(['target', 'executableTarget', 'macro']);

/** The targets that `Package.swift` describes with literals. A manifest is a program, and it is never run. */
export function readManifest(source: SourceText): TargetDescription[] {
  const targets = new Map<string, TargetDescription>();
  walk(parse(source).ast, (node) => {
    // A dependency on a target is written `.target(name:)` too.
    if (node.kind === 'Argument' && node.label?.name === 'dependencies') return false;
    const target = node.kind === 'CallExpression' ? targetMadeBy(node) : null;
    if (target && (target.path !== null || !targets.has(target.name))) targets.set(target.name, target);
    return true;
  });
  return [...targets.values()];
}

function targetMadeBy({ callee, arguments: args }: Ast.CallExpression): TargetDescription | null {
  const isMember = callee.kind === 'ImplicitMemberExpression' || callee.kind === 'MemberExpression';
  if (!isMember || !TARGET_MAKERS.has(callee.name.name)) return null;
  const argument = (name: string): Ast.Expression | undefined => args.find(({ label }) => label?.name === name)?.value;
  const name = textOf(argument('name'));
  if (name === null) return null;
  return {
    name,
    path: textOf(argument('path')),
    exclude: textsOf(argument('exclude')) ?? [],
    sources: textsOf(argument('sources')),
  };
}

function textOf(node: Ast.Expression | undefined): string | null {
  return node?.kind === 'StringLiteral' ? stringValue(node) : null;
}

function textsOf(node: Ast.Expression | undefined): string[] | null {
  return node?.kind === 'ArrayLiteral' ? node.elements.flatMap((element) => textOf(element) ?? []) : null;
}
