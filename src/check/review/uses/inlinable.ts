import { type AccessLevel, accessOf, isNarrower, setterAccessOf } from '../../../lookup/access.js';
import {
  type Decl,
  findAttribute,
  fullName,
  isGlobal,
  isRequirement,
  isTypeDecl,
  nominalOf,
} from '../../../lookup/declarations.js';
import { anchorOf } from '../../forms.js';
import type { Changes } from '../mutability/index.js';
import { isSurelyResolved, type Region, type ReviewContext, type Spot } from '../spot.js';

const INLINING_ATTRIBUTES = ['inlinable', '_alwaysEmitIntoClient', '_transparent'];

/** Code that is compiled into other modules may use only what those can link to. */
export function checkInlinedUse({ reporter }: ReviewContext, spot: Spot, changes: Changes): void {
  const { node, reference, scope } = spot;
  const decl = reference?.decl;
  if (!decl || decl.scope.file.module.isLibrary || (!decl.owner && !isGlobal(decl))) return;
  const region = outermostRegionOf(spot);
  if (!isInlined(region) || !isSurelyResolved(spot) || isTypeDecl(decl) || isImplicit(decl)) return;
  const change = changes.get(spot);
  const level = change && change !== 'maybe' ? setterAccessOf(decl) : accessOf(decl);
  if (isLinkable(decl, level)) return;
  const place = region.kind === 'default-argument' ? 'the default argument of a public function' : "'@inlinable' code";
  reporter.report(scope, anchorOf(node), 'hidden-from-inlined-code', fullName(decl), level, place);
}

function outermostRegionOf(spot: Spot): Region {
  let { region } = spot;
  while (region.outer?.outer) region = region.outer;
  return region;
}

function isInlined(region: Region): boolean {
  if (region.kind !== 'callable' && region.kind !== 'default-argument') return false;
  const { decl } = region;
  const named = decl.storage ?? decl;
  const isMarked = hasInliningAttribute(decl) || hasInliningAttribute(named);
  const isPublic = !isNarrower(accessOf(named), 'public');
  if (region.kind === 'callable' ? !isMarked : !isPublic) return false;
  const owner = nominalOf(named.owner);
  return (isPublic || findAttribute(named, '_transparent') === undefined) && (!owner || isExported(owner));
}

function isExported(decl: Decl): boolean {
  const owner = nominalOf(decl.owner);
  return isLinkable(decl, accessOf(decl)) && (!owner || isExported(owner));
}

/** A case or a requirement is as visible as its type. */
function isLinkable(decl: Decl, level: AccessLevel): boolean {
  if (!isNarrower(level, 'public') || decl.kind === 'case' || isRequirement(decl)) return true;
  return hasInliningAttribute(decl) || findAttribute(decl, 'usableFromInline') !== undefined;
}

function hasInliningAttribute(decl: Decl): boolean {
  return INLINING_ATTRIBUTES.some((name) => findAttribute(decl, name));
}

/** What the language declares has no attributes of its own to go by. */
function isImplicit(decl: Decl): boolean {
  return decl.kind === 'variable' ? decl.origin.kind !== 'declaration' : decl.node === null;
}
