// Keeps the user's `$0` from being captured by a closure that a macro has put around it.
import { asSwift } from '../syntax/ast/categories.js';
import type * as Ast from '../syntax/ast/index.js';
import { childrenOf } from '../syntax/index.js';
import type { AnyNode } from './api.js';
import type { FreshNames } from './fresh-names.js';
import { NOWHERE, originOf } from './provenance.js';

const ANONYMOUS = /^\$\d+$/;

interface Uses {
  readonly closure: Ast.ClosureExpression;
  readonly names: Ast.NameExpression[];
  isCaptured: boolean;
}

interface Visit {
  readonly node: AnyNode;
  readonly parent?: AnyNode;
  /** Those of the nearest closure that may have anonymous parameters. */
  readonly uses?: Uses;
  /** Whether a generated closure that cannot have any lies between that one and the node. */
  readonly isEnclosed: boolean;
}

const isUsers = (node: AnyNode): boolean => originOf(node)?.fragment.file !== undefined;

/** A macro may well mean `{ ${body} }` to bind `$0`, but not if the closure names its parameters or is called with none. */
function lacksAnonymousParameters(closure: Ast.ClosureExpression, parent: AnyNode | undefined): boolean {
  const call = parent && asSwift(parent);
  const isCalled = call?.kind === 'CallExpression' && call.callee === closure;
  return Boolean(closure.signature?.parameters) || (isCalled && call.arguments.length === 0);
}

function closuresIn(root: AnyNode): Uses[] {
  const found: Uses[] = [];
  const pending: Visit[] = [{ node: root, isEnclosed: false }];
  for (let visit = pending.pop(); visit; visit = pending.pop()) {
    let { uses, isEnclosed } = visit;
    const node = asSwift(visit.node);
    if (node?.kind === 'NameExpression' && uses && ANONYMOUS.test(node.name) && (isUsers(node) || !isEnclosed)) {
      uses.names.push(node);
      uses.isCaptured ||= isEnclosed;
    } else if (node?.kind === 'ClosureExpression') {
      isEnclosed = !isUsers(node) && lacksAnonymousParameters(node, visit.parent);
      if (!isEnclosed) uses = node.signature?.parameters ? undefined : { closure: node, names: [], isCaptured: false };
      if (uses?.closure === node) found.push(uses);
    }
    for (const child of childrenOf(visit.node)) pending.push({ node: child, parent: visit.node, uses, isEnclosed });
  }
  return found;
}

function parameterNamed(name: string): Ast.Parameter {
  const parts = { attributes: [], modifiers: [], label: null, type: null, variadic: false, defaultValue: null };
  return { kind: 'Parameter', ...NOWHERE, ...parts, name: { kind: 'Identifier', ...NOWHERE, name } };
}

/** Gives names to the parameters of each closure whose `$0` would otherwise be captured. */
export function nameCapturedParameters(root: AnyNode, freshNames: FreshNames): void {
  for (const { closure, names } of closuresIn(root).filter(({ isCaptured }) => isCaptured)) {
    const indexes = names.map(({ name }) => Number(name.slice(1)));
    // The checker reports a number that is too high to be meant.
    if (Math.max(...indexes) > 100) continue;
    const fresh = Array.from({ length: Math.max(...indexes) + 1 }, () => freshNames.next('argument'));
    for (const [position, use] of names.entries()) use.name = fresh[indexes[position]];
    const empty = { ...NOWHERE, attributes: [], captures: [], effects: null, result: null };
    const parameters = fresh.map(parameterNamed);
    closure.signature = { kind: 'ClosureSignature', ...empty, ...closure.signature, parameters };
  }
}
