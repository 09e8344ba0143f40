import { isDeclaration } from '../../syntax/ast/categories.js';
import type * as Ast from '../../syntax/ast/index.js';
import { attributeNameOf, missingTargetOf, type RoleName } from '../../syntax/macro-roles.js';
import type { AnyNode, Attachment } from '../api.js';
import { type Cursor, listAt, outsideConditions } from '../cursor.js';
import { copyOf, expansionInfoOf, NOWHERE, withExpansionInfo } from '../provenance.js';
import type { Runner } from '../runner.js';
import { typeSyntax } from '../templates/index.js';
import { expandRole, hasRole, type Use } from './roles.js';
import type { DeclaredMacros } from './table.js';

const OBSERVERS = new Set(['willSet', 'didSet']);

function isPending(item: Ast.AttributeListItem, macros: DeclaredMacros): item is Ast.Attribute {
  if (item.kind !== 'Attribute' || expansionInfoOf(item).isScaffold) return false;
  return macros.named(attributeNameOf(item))?.roles.some(({ isAttached }) => isAttached) ?? false;
}

/** Expands the first macro on a declaration. Gives the changed declaration, then its peers. */
export function expandAttached(
  runner: Runner,
  macros: DeclaredMacros,
  node: Ast.Declaration,
  cursor: Cursor,
): AnyNode[] | undefined {
  const attribute = node.attributes.find((item) => isPending(item, macros));
  const declared = attribute && macros.named(attributeNameOf(attribute));
  if (!attribute || !declared) return undefined;
  const macro = `the macro '@${attributeNameOf(attribute)}'`;
  const expansion = runner.expansionOf(
    attribute,
    { ...cursor, expansion: expansionInfoOf(node).expansion ?? cursor.expansion },
    macro,
  );
  const use: Use = { runner, declared, macro, expansion, parent: cursor.parent, attachedTo: node };
  // A macro on the wrong kind of declaration is the checker's to report.
  const plays = (role: RoleName): boolean => hasRole(declared, role) && missingTargetOf(role, node) === undefined;

  const result = copyOf(node);
  result.attributes = node.attributes.map((item) =>
    item === attribute ? withExpansionInfo(item, { isScaffold: true }) : item,
  );
  const values = attribute.arguments?.kind === 'ArgumentList' ? attribute.arguments.arguments : [];
  const attachment: Attachment = { attribute, arguments: values, declaration: copyOf(result) };
  const unexpanded = copyOf(result);
  if ('members' in result && plays('memberAttribute')) result.members = withAttributes(use, attachment, result.members);
  if ('members' in result && plays('member')) {
    const members = expandRole(use, 'member', (own, context) => own.member(attachment, context));
    result.members.push(...((members ?? []) as Ast.Member[]));
  }
  if (plays('accessor')) addAccessors(use, attachment, result);
  const peers = plays('peer') ? expandRole(use, 'peer', (own, context) => own.peer(attachment, context)) : [];
  const extensions =
    'members' in node && 'name' in node && plays('extension') ? addExtensions(use, attachment, node, cursor) : [];
  runner.state.mayLackDeclarations ||= expansion.hasFailed;
  return expansion.hasFailed ? [unexpanded] : [result, ...(peers ?? []), ...extensions];
}

function withAttributes(use: Use, attachment: Attachment, members: readonly Ast.Member[]): Ast.Member[] {
  return members.map((member) => {
    if (member.kind === 'ConditionalCompilation') {
      const branches = member.branches.map((branch) => ({
        ...branch,
        items: withAttributes(use, attachment, branch.items),
      }));
      return { ...member, branches };
    }
    if (!isDeclaration(member)) return member;
    const added = expandRole(use, 'memberAttribute', (own, context) =>
      own.memberAttribute({ ...attachment, member }, context),
    );
    return { ...member, attributes: [...member.attributes, ...((added ?? []) as Ast.Attribute[])] };
  });
}

function addAccessors(use: Use, attachment: Attachment, declaration: Ast.Declaration): void {
  const added = expandRole(use, 'accessor', (own, context) => {
    const given = own.accessor(attachment, context);
    return given && 'accessors' in given ? given.accessors : given;
  }) as Ast.Accessor[] | undefined;
  if (!added || added.length === 0) return;
  const merged = (written: Ast.AccessorBlock | Ast.Block | null): Ast.AccessorBlock => {
    if (written?.kind === 'AccessorBlock') return { ...written, accessors: [...written.accessors, ...added] };
    const accessors = written ? [getterOf(written), ...added] : added;
    return withExpansionInfo({ kind: 'AccessorBlock', ...NOWHERE, accessors }, { expansion: use.expansion });
  };
  if (declaration.kind === 'SubscriptDeclaration') declaration.accessors = merged(declaration.accessors);
  if (declaration.kind !== 'VariableDeclaration') return;
  const [binding] = declaration.bindings;
  // A variable that has become computed has no use for a first value, unless an `init` accessor takes it.
  const keepsValue =
    added.every(({ keyword }) => OBSERVERS.has(keyword)) || added.some(({ keyword }) => keyword === 'init');
  declaration.bindings = [
    { ...binding, value: keepsValue ? binding.value : null, accessors: merged(binding.accessors) },
  ];
}

function getterOf(body: Ast.Block): Ast.Accessor {
  return {
    kind: 'Accessor',
    ...NOWHERE,
    attributes: [],
    modifiers: [],
    keyword: 'get',
    parameter: null,
    effects: null,
    body,
  };
}

/** Extensions go after the top-level declaration that holds the type. Gives them if that is the type itself. */
function addExtensions(use: Use, attachment: Attachment, node: Ast.TypeDeclaration, cursor: Cursor): AnyNode[] {
  const names: AnyNode[] = [{ kind: 'Identifier', ...NOWHERE, name: node.name.name }];
  let top = cursor;
  for (let at = outsideConditions(top); at.parent.kind !== 'SourceFile'; at = outsideConditions(top)) {
    const { parent, outer } = at;
    if (!outer || !isDeclaration(parent) || !('members' in parent)) {
      use.runner.state.report(
        use.expansion.use,
        'misplaced-macro',
        attributeNameOf(attachment.attribute),
        'attached to a type that is not local',
      );
      return [];
    }
    names.unshift('name' in parent ? { kind: 'Identifier', ...NOWHERE, name: parent.name.name } : parent.type);
    top = outer;
  }
  const type = names
    .slice(1)
    .reduce<Ast.TypeSyntax>((base, name) => typeSyntax`${base}.${name}`, typeSyntax`${names[0]}`);
  const extensions =
    expandRole(use, 'extension', (own, context) => own.extension({ ...attachment, type }, context)) ?? [];
  if (top === cursor) return extensions;
  // The expander has already moved the outer cursor on to the next item.
  listAt(top)?.splice(top.index, 0, ...extensions);
  return [];
}
