import type { Argument } from './constraint.js';

/** What matching by label needs to know of a parameter. */
export interface ParameterInfo {
  readonly label: string | null;
  /** Variadic, or a parameter pack. */
  readonly takesMany: boolean;
  readonly hasDefault: boolean;
  readonly isFunction: boolean;
}

export interface ArgumentMatch {
  /** For each parameter, the indices of its arguments. */
  readonly claims: readonly (readonly number[])[];
  /** Arguments that went to a parameter with another label. */
  readonly mislabeled: readonly { readonly argument: number; readonly parameter: number }[];
  /** Parameters that got nothing and have no default. */
  readonly missing: readonly number[];
  /** Arguments that went nowhere. */
  readonly extra: readonly number[];
  /** An argument that belongs before an earlier one, if the labels are right but for their order. */
  readonly misplaced?: { readonly argument: number; readonly before: number };
}

export function isExact({ mislabeled, missing, extra, misplaced }: ArgumentMatch): boolean {
  return mislabeled.length + missing.length + extra.length === 0 && !misplaced;
}

/** Pairs arguments with parameters, in order. On a mismatch it tries reordering, then tolerates wrong labels. */
export function matchArguments(parameterInfo: readonly ParameterInfo[], args: readonly Argument[]): ArgumentMatch {
  const exact = pair(parameterInfo, args, false);
  return isExact(exact) ? exact : (reordered(parameterInfo, args) ?? pair(parameterInfo, args, true));
}

function reordered(parameterInfo: readonly ParameterInfo[], args: readonly Argument[]): ArgumentMatch | null {
  const positionOf = ({ label, isTrailing }: Argument): number =>
    isTrailing ? parameterInfo.length : parameterInfo.findIndex((info) => info.label === label);
  const order = [...args.keys()].sort((left, right) => positionOf(args[left]) - positionOf(args[right]));
  const before = order.findIndex((argument, position) => argument !== position);
  if (before < 0) return null;
  const match = pair(
    parameterInfo,
    order.map((index) => args[index]),
    false,
  );
  if (!isExact(match)) return null;
  return {
    ...match,
    claims: match.claims.map((claimed) => claimed.map((index) => order[index])),
    misplaced: { argument: order[before], before },
  };
}

function pair(
  parameterInfo: readonly ParameterInfo[],
  args: readonly Argument[],
  toleratesLabels: boolean,
): ArgumentMatch {
  const claims: number[][] = parameterInfo.map(() => []);
  const mislabeled: { argument: number; parameter: number }[] = [];
  const missing: number[] = [];
  const extra: number[] = [];
  let next = 0;
  for (const [parameter, info] of parameterInfo.entries()) {
    if (toleratesLabels && isStray(args, next, parameterInfo.slice(parameter))) extra.push(next++);
    const fits = next < args.length && belongsTo(args, next, parameterInfo, parameter);
    const isMislabeled =
      !fits && toleratesLabels && next < args.length && isMeantFor(args.slice(next), parameterInfo.slice(parameter));
    if (!fits && !isMislabeled) {
      if (!isOptional(info)) missing.push(parameter);
      continue;
    }
    if (isMislabeled) mislabeled.push({ argument: next, parameter });
    claims[parameter].push(next++);
    while (info.takesMany && next < args.length && args[next].label === null && !args[next].isTrailing)
      claims[parameter].push(next++);
  }
  while (next < args.length) extra.push(next++);
  return { claims, mislabeled, missing, extra };
}

function isOptional(info: ParameterInfo): boolean {
  return info.hasDefault || info.takesMany;
}

function belongsTo(
  args: readonly Argument[],
  index: number,
  parameterInfo: readonly ParameterInfo[],
  parameter: number,
): boolean {
  const [{ label, isTrailing }, info] = [args[index], parameterInfo[parameter]];
  if (!isTrailing || args[index - 1]?.isTrailing) return label === info.label;
  if (!isOptional(info)) return true;
  // The first trailing closure passes over a parameter that can do without it, if a later one cannot.
  const following = args[index + 1];
  const later = parameterInfo.slice(parameter + 1);
  const end = following ? later.findIndex((other) => other.label === following.label) : later.length;
  if (later.slice(0, Math.max(end, 0)).some((other) => !isOptional(other))) return false;
  return info.isFunction || (!later.some(({ isFunction }) => isFunction) && (info.takesMany || later.length === 0));
}

/** An argument in the middle that no parameter wants, where the next one is just what is wanted. */
function isStray(args: readonly Argument[], index: number, parameterInfo: readonly ParameterInfo[]): boolean {
  const isSurplus = args.length - index > parameterInfo.length && !parameterInfo.some(({ takesMany }) => takesMany);
  return (
    isSurplus &&
    args[index].label !== parameterInfo[0].label &&
    args[index + 1].label === parameterInfo[0].label &&
    parameterInfo[0].label !== null
  );
}

/** Whether the first argument, whose label is not the first parameter's, is for that parameter all the same. */
function isMeantFor(args: readonly Argument[], parameterInfo: readonly ParameterInfo[]): boolean {
  const [{ label, isTrailing }] = args;
  const isWantedLater = parameterInfo.slice(1).some((info) => info.label === label);
  if (!isOptional(parameterInfo[0]))
    return !(isWantedLater && label !== null && args.length < parameterInfo.filter((info) => !isOptional(info)).length);
  return !isTrailing && !isWantedLater && args.length > parameterInfo.filter((info) => !isOptional(info)).length;
}
