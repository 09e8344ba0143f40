import { noteAt } from '../../diagnostics/reporter.js';
import { accessOf, isOpenTo } from '../../lookup/access.js';
import {
  type Container,
  type ExtensionDecl,
  hasModifier,
  isProtocol,
  type NominalDecl,
  nominalOf,
} from '../../lookup/declarations.js';
import type * as Ast from '../../syntax/ast/index.js';
import { printType } from '../../types/print.js';
import type { NominalType, Type } from '../../types/type.js';
import { checkIsolationOfSubclass } from './classes/isolation.js';
import { type DeclarationContext, offerReplacement, reportAtDecl } from './context.js';
import { titleOf } from './queries.js';

export function checkExtendedType(context: DeclarationContext, extension: ExtensionDecl): void {
  const { node, scope, extended } = extension;
  const type = context.types.resolver.resolve(node.type, scope);
  if (type.kind !== 'unknown' && (!extended || node.type.kind === 'ExistentialType')) {
    reportAtDecl(context, extension, 'not-extensible', scope.file.source.slice(node.type));
  } else if (extended && isProtocol(extended) && node.inherited.length > 0) {
    reportAtDecl(context, extension, 'protocol-extension-inherits', extended.name);
  }
}

/** What may follow the colon of a type or extension. Conformances and raw types have further checks of their own. */
export function checkInheritanceClause(context: DeclarationContext, container: Container): void {
  const nominal = nominalOf(container);
  if (!nominal || (container === nominal && isInCycle(context, nominal))) return;
  const { reporter, types } = context;
  const scope = container.signatureScope;
  let parent: Type | null = null;
  for (const [index, syntax] of container.node.inherited.entries()) {
    const type = types.resolver.resolve(syntax, scope);
    if (type.kind === 'unknown') continue;
    if (type.kind === 'existential' && syntax.kind !== 'ExistentialType') {
      checkProtocolEntry(context, container, syntax, type.pinned.length > 0);
    } else if (!canBeParent(container, type)) {
      const isAboutActors = nominal.flavor === 'actor' || (type.kind === 'nominal' && type.decl.flavor === 'actor');
      reportAtDecl(context, container, 'invalid-inheritance', titleOf(container), printType(type), isAboutActors);
    } else if (parent) {
      reporter.report(
        scope,
        syntax,
        nominal.flavor === 'enum' ? 'two-raw-types' : 'two-superclasses',
        printType(parent),
        printType(type),
      );
    } else {
      parent = type;
      if (index > 0 && !isProtocol(nominal))
        reporter.report(scope, syntax, 'parent-not-first', printType(type), nominal.flavor === 'enum');
      if (type.kind === 'nominal' && nominal.flavor === 'class') checkSuperclass(context, nominal, type);
    }
  }
}

/** A superclass, a protocol's class bound, or an enum's raw type. */
function canBeParent(container: Container, type: Type): boolean {
  if (container.kind === 'extension' || type.kind === 'existential') return false;
  if (container.flavor === 'enum') return true;
  const takesClass = container.flavor === 'class' || container.flavor === 'protocol';
  return takesClass && type.kind === 'nominal' && type.decl.flavor === 'class';
}

function checkProtocolEntry(
  context: DeclarationContext,
  container: Container,
  syntax: Ast.TypeSyntax,
  hasArguments: boolean,
): void {
  const { reporter } = context;
  const { scope } = container;
  const name = syntax.kind === 'NamedType' ? syntax.name : null;
  if (name === 'class' && (!isProtocol(container) || syntax !== container.node.inherited[0])) {
    reporter.report(scope, syntax, 'misplaced-modifier', name, "the first place after a protocol's colon");
  } else if (isProtocol(container)) {
    if (name === 'class')
      offerReplacement(reporter.report(scope, syntax, 'class-keyword-as-bound'), syntax, 'AnyObject');
  } else if (hasArguments) {
    reporter.report(scope, syntax, 'conformance-with-arguments', scope.file.source.slice(syntax));
  } else if (name === 'AnyObject' && nominalOf(container)?.flavor !== 'class') {
    reportAtDecl(context, container, 'invalid-inheritance', titleOf(container), name, false);
  }
}

function checkSuperclass(context: DeclarationContext, subclass: NominalDecl, type: NominalType): void {
  const superclass = type.decl;
  checkIsolationOfSubclass(context, subclass, superclass);
  if (hasModifier(superclass, 'final')) {
    reportAtDecl(context, subclass, 'final-superclass', printType(type)).notes.push(
      noteAt(superclass, `'${superclass.name}' is declared here`),
    );
  } else if (!isOpenTo(subclass.scope.file, superclass)) {
    reportAtDecl(context, subclass, 'class-not-open', superclass.name, superclass.scope.file.module.name).notes.push(
      noteAt(superclass, `'${superclass.name}' is declared here`),
    );
  } else if (accessOf(subclass) === 'open' && accessOf(superclass) === 'public') {
    reportAtDecl(context, subclass, 'superclass-not-open', subclass.name, printType(type));
  }
}

/** A cycle is reported once: at the first of its classes, or at the last of its protocols. */
function isInCycle(context: DeclarationContext, nominal: NominalDecl): boolean {
  const { hierarchy, module } = context.program;
  const parentsOf = (child: NominalDecl): NominalDecl[] =>
    hierarchy
      .inheritanceOf(child)
      .filter(
        ({ container, inherited, syntax }) =>
          inherited.flavor === nominal.flavor && container === child && child.node.inherited.includes(syntax),
      )
      .map(({ inherited }) => inherited);
  const ancestorsOf = (start: NominalDecl): Set<NominalDecl> => {
    const ancestors = new Set(parentsOf(start));
    for (const ancestor of ancestors) for (const parent of parentsOf(ancestor)) ancestors.add(parent);
    return ancestors;
  };
  const ancestors = ancestorsOf(nominal);
  if (!ancestors.has(nominal)) return false;
  const cycle = [...module.containers, ...nominal.scope.bindings.containers].filter(
    (each) => each.kind === 'nominal' && ancestors.has(each) && ancestorsOf(each).has(nominal),
  );
  if (cycle.at(isProtocol(nominal) ? -1 : 0) === nominal)
    reportAtDecl(context, nominal, 'circular-inheritance', nominal.name);
  return true;
}
