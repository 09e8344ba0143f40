import { isAsyncContext } from '../../../infer/closure-effects.js';
import { findAttribute, hasSpecifier, isGlobal, type VariableDecl } from '../../../lookup/declarations.js';
import { Memo } from '../../../lookup/memo.js';
import type { Scope } from '../../../lookup/scope.js';
import { walk } from '../../../syntax/walk.js';
import { type Isolation, NOT_ISOLATED, UNKNOWN_ISOLATION } from '../../../types/isolation.js';
import type { RuleContext } from '../../context.js';
import { type Region, type TypedNode, withParentheses } from '../typed-node.js';

/** Works out on which actor the code of a region runs, in one file. */
export class RegionIsolations {
  private readonly isolations = new Memo<Region, Isolation>();

  constructor(private readonly context: RuleContext) {}

  /** `scope` is any scope of the file. */
  of(region: Region, scope: Scope): Isolation {
    return this.isolations.get(region, () => this.compute(region, scope));
  }

  private compute(region: Region, scope: Scope): Isolation {
    const { isolations } = this.context;
    switch (region.kind) {
      case 'top-level':
        return this.ofTopLevel(scope);
      case 'default-argument':
        return this.isolatesDefaultValues() || isolations.of(region.decl).kind === 'unknown'
          ? this.compute({ ...region, kind: 'callable' }, scope)
          : NOT_ISOLATED;
      case 'callable': {
        const named = region.decl.storage ?? region.decl;
        if (named.owner || isGlobal(named)) return isolations.of(region.decl);
        const inherited = findAttribute(named, 'Sendable') ? NOT_ISOLATED : this.of(region.outer, scope);
        return isolations.written(named) ?? inherited;
      }
      case 'initial-value': {
        const { variable } = region;
        return variable && (variable.owner || isGlobal(variable))
          ? isolations.of(variable)
          : this.of(region.outer, scope);
      }
      case 'closure':
        return this.ofClosure(region.closure) ?? this.of(region.outer, scope);
      case 'async-let':
        return NOT_ISOLATED;
      case 'autoclosure': {
        const { type } = region.argumentBinding.parameter;
        if (type.kind === 'function' && type.globalActor) return { kind: 'global', actor: type.globalActor };
        return type.kind === 'function' && type.isSendable ? NOT_ISOLATED : this.of(region.outer, scope);
      }
      case 'defer':
        return this.of(region.outer, scope);
    }
  }

  private isolatesDefaultValues(): boolean {
    const { configuration } = this.context.program;
    return configuration.hasFeature('IsolatedDefaultValues') || configuration.hasFeature('StrictConcurrency');
  }

  /** In version 5 of the language, top-level code is on the main actor only if it awaits something. */
  private ofTopLevel(inner: Scope): Isolation {
    const { program, types } = this.context;
    let scope = inner;
    while (scope.parent?.parent) scope = scope.parent;
    const { languageVersion, isMainActorByDefault } = program.configuration;
    const isOnMainActor = languageVersion[0] >= 6 || isMainActorByDefault || isAsyncContext(program, scope);
    return isOnMainActor ? { kind: 'global', actor: types.known.decl('MainActor') } : NOT_ISOLATED;
  }

  /** Null if the closure runs where the code around it does. */
  private ofClosure(closure: TypedNode): Isolation | null {
    const { node, type, scope } = closure;
    if (node.kind !== 'ClosureExpression' || type?.kind !== 'function') return UNKNOWN_ISOLATION;
    const { bindings, isolations } = this.context;
    const written = isolations.ofAttributes(node.signature?.attributes ?? [], scope);
    if (written) return written;
    if (type.globalActor) return { kind: 'global', actor: type.globalActor };
    const parameter = bindings.closureOf(node).parameters.find((each) => hasSpecifier(each, 'isolated'));
    if (parameter) return { kind: 'instance', parameter };
    const target = withParentheses(closure).argumentBinding?.variable;
    if (target && findAttribute(target, '_inheritActorContext')) return null;
    // Dispatch and Foundation predate actors. `DispatchQueue.main.async` runs on the main one, and no signature says so.
    if (target?.scope.file.module.extent === 'part' && type.isEscaping) return UNKNOWN_ISOLATION;
    if (target && takesIsolatedParameter(target)) return UNKNOWN_ISOLATION;
    return isConcurrent(closure) || (target && hasSpecifier(target, 'sending')) ? NOT_ISOLATED : null;
  }
}

export function isConcurrent({ node, type }: TypedNode): boolean {
  const attributes = node.kind === 'ClosureExpression' ? (node.signature?.attributes ?? []) : [];
  return (type?.kind === 'function' && type.isSendable) || findAttribute({ attributes }, 'Sendable') !== undefined;
}

/** Whether the parameter is a function with an `isolated` parameter of its own, which its type does not record. */
function takesIsolatedParameter({ origin }: VariableDecl): boolean {
  let isFound = false;
  const type = origin.kind === 'parameter' ? origin.node?.type : null;
  if (type) {
    walk(type, (node) => {
      isFound ||= node.kind === 'Modifier' && node.name === 'isolated';
    });
  }
  return isFound;
}
