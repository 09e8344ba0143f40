import type * as Ast from '../syntax/ast/index.js';
import { walk } from '../syntax/walk.js';
import { activeBranch, type Configuration, dottedText } from './configuration.js';

/** A condition on the system, or on a module that may be missing. */
export type PlatformQuery = 'os' | 'canImport';

/** The names that a file declares where an `#if` with such a condition leaves them out. */
export function namesForOtherPlatforms(
  file: Ast.SourceFile,
  configuration: Configuration,
  query: PlatformQuery,
): string[] {
  const names: string[] = [];
  walk(file, (node) => {
    if (
      node.kind === 'ConditionalCompilation' &&
      node.branches.some(({ condition }) => condition && asks(condition, query))
    ) {
      const active = activeBranch<Ast.Node>(node, configuration);
      for (const { items } of node.branches) if (items !== active) names.push(...items.flatMap(namesDeclaredIn));
    }
    return node.kind !== 'Block';
  });
  return names;
}

/** Whether the code has an `#if os(…)` with several branches and none for the target. It is then meant for other systems. */
export function lacksBranchForTarget(root: Ast.Node, configuration: Configuration): boolean {
  let isFound = false;
  walk(root, (node) => {
    if (node.kind !== 'ConditionalCompilation' || node.branches.length < 2) return;
    const active = activeBranch<Ast.Node>(node, configuration);
    isFound ||= node.branches.every(({ condition, items }) => items !== active && condition && asks(condition, 'os'));
  });
  return isFound;
}

function asks(condition: Ast.Expression, query: PlatformQuery): boolean {
  let isFound = false;
  walk(condition, (node) => {
    isFound ||= node.kind === 'CallExpression' && dottedText(node.callee) === query;
  });
  return isFound;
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
