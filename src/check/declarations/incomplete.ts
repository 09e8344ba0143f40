import { type Container, type Decl, isTypeDecl, type NominalDecl } from '../../lookup/declarations.js';
import { Memo } from '../../lookup/memo.js';
import type { Program } from '../../lookup/program.js';
import type { TypeContext } from '../../types/context.js';
import { Contains, has } from '../../types/type.js';
import type { SyntaxErrors } from '../error-ranges.js';
import { resolveAttribute } from './attributes/resolution.js';
import type { Declared } from './context.js';
import { isInLibrary, nodeOf } from './queries.js';

/** Which declarations we have only in part, because of a syntax error, an unresolved import or an unexpanded macro. */
export class IncompleteDeclarations {
  /** Whether a module is imported of which we know nothing at all, rather than a part. */
  readonly hasForeignImports: boolean;
  private readonly incomplete = new Memo<NominalDecl, boolean>();
  private readonly program: Program;

  constructor(
    private readonly types: TypeContext,
    private readonly syntaxErrors: SyntaxErrors,
  ) {
    this.program = types.program;
    this.hasForeignImports = this.program.unresolved.hasForeignImports;
  }

  /** Whether the declaration itself, leaving aside its body or members, did not parse. */
  isBroken(decl: Declared): boolean {
    const node = nodeOf(decl);
    if (!node) return false;
    const inside = 'members' in node ? node.members[0] : 'body' in node ? node.body : null;
    const head = { start: node.start, end: (inside?.start ?? node.end) + 1 };
    return decl.name === '' || this.syntaxErrors.in(decl.scope.file).hasAnyIn(head);
  }

  /** Whether an attribute is an unexpanded macro, or a name that we cannot look up. It may then change anything. */
  hasOpaqueAttribute(decl: Declared): boolean {
    return decl.attributes.some((attribute) => {
      const { kind, name } = resolveAttribute(this.program, attribute, decl.scope);
      return (kind === 'macro' && !this.program.macros.isExpanded(name)) || kind === 'unknown';
    });
  }

  /** Whether the type may have members or conformances, of its own or inherited, that we do not know. */
  isIncomplete(nominal: NominalDecl): boolean {
    const { hierarchy, unresolved } = this.program;
    const hidesMembers = (each: NominalDecl): boolean => {
      if (isInLibrary(each))
        return each.flavor !== 'protocol' && (each.scope.file.module.extent === 'part' || unresolved.mayExtend(each));
      return hierarchy.containersOf(each).some((container) => this.hidesMembers(container));
    };
    return this.incomplete.get(
      nominal,
      () => this.types.conformances.hasUnknownAncestor(nominal) || hierarchy.lineageOf(nominal).some(hidesMembers),
    );
  }

  /** Whether a member's type is partly unknown, and so may be what determines an associated type. */
  hasUnknownSignatures(nominal: NominalDecl): boolean {
    const { hierarchy } = this.program;
    const isUnknown = (member: Decl): boolean =>
      !isTypeDecl(member) && has(this.types.declared.typeOf(member), Contains.unknown);
    return hierarchy
      .lineageOf(nominal)
      .flatMap((each) => hierarchy.containersOf(each))
      .some((container) => !isInLibrary(container) && container.members.all().some(isUnknown));
  }

  private hidesMembers(container: Container): boolean {
    const members = this.program.active(container.node.members);
    return (
      this.hasOpaqueAttribute(container) ||
      (container.owner !== null && this.hasOpaqueAttribute(container.owner)) ||
      this.isBroken(container) ||
      members.some(
        (node) =>
          node.kind === 'Error' ||
          (node.kind === 'MacroExpansion' &&
            node.name.name !== 'warning' &&
            !this.program.macros.isExpanded(node.name.name)),
      ) ||
      container.members.all().some((member) => this.isBroken(member))
    );
  }
}
