import { noteAt } from '../../../diagnostics/reporter.js';
import { type Container, isProtocol, type NominalDecl } from '../../../lookup/declarations.js';
import { isMarkerProtocol } from '../../../types/conformance/lookup.js';
import { selfTypeOf } from '../../../types/generics/requirements.js';
import { printType } from '../../../types/print.js';
import { type DeclarationContext, reportAtDecl } from '../context.js';
import { inSameModule, inSamePackage, isInLibrary } from '../queries.js';
import { hasInheritanceAttribute } from './sendable.js';

/** Whether the type already conforms through its superclass, or in the other module that declares it. */
export function isInheritedOrImported(
  { program: { hierarchy } }: DeclarationContext,
  container: Container,
  nominal: NominalDecl,
  protocol: NominalDecl,
): boolean {
  const [superclass] = hierarchy.superclassesOf(nominal);
  if (superclass && hierarchy.descendsFrom(superclass, protocol)) return true;
  const isImported = !inSameModule(nominal, container);
  return (
    isImported &&
    hierarchy
      .inheritanceOf(nominal)
      .some((entry) => !inSameModule(entry.container, container) && hierarchy.descendsFrom(entry.inherited, protocol))
  );
}

/** Reports redundant and retroactive conformances, and a conditional one that omits an inherited protocol. */
export function checkStatedConformances(
  context: DeclarationContext,
  container: Container,
  nominal: NominalDecl,
  given: readonly NominalDecl[],
): void {
  const { program, reporter, types } = context;
  const entries = program.hierarchy.inheritanceOf(nominal).filter(({ inherited }) => isProtocol(inherited));
  const name = printType(selfTypeOf(nominal));
  for (const entry of entries.filter((each) => each.container === container)) {
    const { inherited: protocol, syntax } = entry;
    const first = entries.find(({ inherited }) => inherited === protocol) ?? entry;
    if (first.syntax !== syntax && inSameModule(first.container, container)) {
      reporter
        .report(container.scope, syntax, 'redundant-conformance', name, protocol.name)
        .notes.push(noteAt(first.container, 'it is stated here first'));
    } else if (!isMarkerProtocol(protocol) && isInheritedOrImported(context, container, nominal, protocol)) {
      const [superclass] = program.hierarchy.superclassesOf(nominal);
      if (!inSameModule(nominal, container))
        reporter.report(container.scope, syntax, 'conformance-stated-by-library', name, protocol.name);
      else
        reporter
          .report(container.scope, syntax, 'redundant-conformance', name, protocol.name)
          .notes.push(noteAt(superclass, 'the superclass has it already'));
    }
  }
  const nonMarker = given.filter((protocol) => !isMarkerProtocol(protocol));
  const isConditional = container.kind === 'extension' && types.signatures.ownRequirements(container).length > 0;
  const implied = nonMarker.filter((protocol) => !entries.some(({ inherited }) => inherited === protocol));
  if (isConditional && implied.length > 0 && !types.conformances.hasUnknownAncestor(nominal)) {
    const stated = entries.find(
      (each) => each.container === container && program.hierarchy.descendsFrom(each.inherited, implied[0]),
    );
    reportAtDecl(
      context,
      container,
      'conformance-not-implied',
      name,
      stated?.inherited.name ?? implied[0].name,
      implied.map((each) => each.name),
    );
  }
  const foreign = nonMarker.filter((protocol) => !inSamePackage(protocol, container));
  const isAcknowledged =
    hasInheritanceAttribute(container, 'retroactive') ||
    container.node.inherited.some(({ kind }) => kind === 'MemberType');
  if (!inSamePackage(nominal, container) && !isInLibrary(container) && foreign.length > 0 && !isAcknowledged) {
    reportAtDecl(
      context,
      container,
      'retroactive-conformance',
      nominal.name,
      foreign.map((each) => each.name),
    );
  }
}
