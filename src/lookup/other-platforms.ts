import type * as Ast from '../syntax/ast/index.js';
import { walk } from '../syntax/walk.js';
import { activeBranch, type Configuration, dottedText } from './configuration.js';

const PLATFORM_QUERIES = new Set(['os', 'canImport']);

/** The names that a file declares where `#if` leaves them out for the sake of the system or of a missing module. */
export function namesForOtherPlatforms(file: Ast.SourceFile, configuration: Configuration): string[] {
  const names: string[] = [];
  walk(file, (node) => {
    if (
      node.kind === 'ConditionalCompilation' &&
      node.branches.some(({ condition }) => condition && asksPlatform(condition))
    ) {
      const active = activeBranch<Ast.Node>(node, configuration);
      for (const { items } of node.branches) if (items !== active) names.push(...items.flatMap(namesDeclaredIn));
    }
    return node.kind !== 'Block';
  });
  return names;
}

function asksPlatform(condition: Ast.Expression): boolean {
  let asks = false;
  walk(condition, (node) => {
    asks ||= node.kind === 'CallExpression' && PLATFORM_QUERIES.has(dottedText(node.callee));
  });
  return asks;
}

function namesDeclaredIn(root: Ast.Node): string[] {
  const names: string[] = [];
  walk(root, (node) => {
    if (node.kind === 'Parameter') return false;
    if (node.kind === 'NamePattern') names.push(node.name);
    else if (node.kind === 'EnumCase' || ('modifiers' in node && 'name' in node && node.name))
      names.push(node.name.name);
    return node.kind !== 'Block' && node.kind !== 'ClosureExpression';
  });
  return names.filter((name) => name !== 'init' && name !== 'subscript');
}
