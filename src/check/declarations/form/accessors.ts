import { type CallableDecl, isProtocol, type ValueDecl } from '../../../lookup/declarations.js';
import { getterOf, isGetter, isStored, setterOf } from '../../../lookup/storage.js';
import type * as Ast from '../../../syntax/ast/index.js';
import { type DeclarationContext, offerReplacement, reportAtDecl } from '../context.js';
import { isInLibrary } from '../queries.js';

/** Which accessors a property or subscript has, and whether they go together. */
export function checkAccessors(context: DeclarationContext, storage: ValueDecl): void {
  const isInvalid = isProtocol(storage.owner)
    ? diagnoseRequirementAccessors(context, storage)
    : diagnoseVariableAccessors(context, storage);
  if (isInvalid) return;
  const getter = getterOf(storage);
  for (const [index, accessor] of storage.accessors.entries()) {
    const isRepeated = storage.accessors.slice(0, index).some(({ name }) => name === accessor.name);
    const reason = isRepeated ? 'there is one already' : reasonAccessorIsInvalid(accessor, storage, getter);
    if (reason) reportAtDecl(context, accessor, 'accessor-not-allowed', accessor.name, reason);
  }
  const block = blockOf(storage);
  const isEmpty = block?.kind === 'AccessorBlock' && block.accessors.length === 0;
  if (isEmpty || (storage.kind === 'subscript' && !block))
    reportAtDecl(context, storage, 'missing-getter', storage.name);
}

function blockOf(storage: ValueDecl): Ast.AccessorBlock | Ast.Block | null {
  if (storage.kind === 'variable')
    return storage.origin.kind === 'declaration' ? storage.origin.binding.accessors : null;
  return storage.node?.kind === 'SubscriptDeclaration' ? storage.node.accessors : null;
}

function isObserver({ name }: CallableDecl): boolean {
  return name === 'willSet' || name === 'didSet';
}

function reasonAccessorIsInvalid(
  accessor: CallableDecl,
  storage: ValueDecl,
  getter: CallableDecl | undefined,
): string | null {
  if (isGetter(accessor)) return null;
  if (accessor.effects && accessor.name !== 'init') return "only a getter can be 'async' or 'throws'";
  if (isObserver(accessor)) {
    if (storage.kind === 'subscript') return 'a subscript cannot be observed';
    return getter ? 'a variable with a getter cannot be observed' : null;
  }
  if (!getter) return 'there is no getter';
  return getter.effects && accessor === setterOf(storage) ? "the getter is 'async' or 'throws'" : null;
}

/** Returns whether it reported an error. */
function diagnoseRequirementAccessors(context: DeclarationContext, storage: ValueDecl): boolean {
  const block = blockOf(storage);
  const listsAccessors =
    block?.kind === 'AccessorBlock' && block.accessors.length > 0 && !storage.accessors.some(isObserver);
  if (storage.kind === 'variable' && !storage.isVar)
    reportAtDecl(context, storage, 'constant-requirement', storage.name);
  else if (!listsAccessors) reportAtDecl(context, storage, 'requirement-needs-accessors', storage.name);
  else return diagnoseVariableAccessors(context, storage);
  return true;
}

/** Returns whether it reported an error. */
function diagnoseVariableAccessors(context: DeclarationContext, variable: ValueDecl): boolean {
  if (variable.kind !== 'variable' || variable.origin.kind !== 'declaration') return false;
  const { binding, siblings } = variable.origin;
  if (!binding.accessors) return false;
  const isComputed = !isStored(variable);
  const hasInitAccessor = variable.accessors.some(({ name }) => name === 'init');
  if (!variable.isVar && !isInLibrary(variable)) {
    const diagnostic = reportAtDecl(context, variable, 'constant-with-accessors', variable.name);
    const start = siblings.keywordStart ?? siblings.start;
    offerReplacement(diagnostic, { start, end: start + 'let'.length }, 'var');
  } else if (binding.pattern.kind === 'TuplePattern' || (isComputed && siblings.bindings.length > 1)) {
    context.reporter.report(variable.scope, binding.pattern, 'accessors-on-several-variables');
  } else if (isComputed && binding.value && !hasInitAccessor) {
    context.reporter.report(variable.scope, binding.value, 'computed-with-initial-value', variable.name);
  } else {
    return false;
  }
  return true;
}
