// The operators, properties and methods of the standard library that manifests use. Each gives undefined for the rest.
import type * as Ast from '../../syntax/ast/index.js';
import { areEqual, elementsOf, firstUnknown, is, isList, tuple, unknown, type Value } from './values.js';

/** The environment counts as empty, so that a check does not depend on who runs it. */
const ENVIRONMENT: Value = { kind: 'dictionary', entries: [] };
const LONGEST_RANGE = 10_000;

export interface LibraryCall {
  /** The base name with the first label, if there is one: `append`, `append(contentsOf:)`. */
  readonly name: string;
  readonly values: readonly Value[];
  readonly at: Ast.Node;
  /** Calls the closure that is the last argument. */
  apply(...values: Value[]): Value;
}

export function libraryOperator(name: string, left: Value, right: Value): Value | undefined {
  // What is known of a list is kept, with the unknown part as one more element.
  if (name === '+' && (isList(left) || isList(right)))
    return [left, right].flatMap((each) => (isList(each) ? each : [each]));
  const cause = firstUnknown([left, right]);
  if (cause) return cause;
  if (name === '==' || name === '!=') return areEqual(left, right) === (name === '==');
  if (name === '+' && typeof left === 'string' && typeof right === 'string') return left + right;
  return typeof left === 'number' && typeof right === 'number' ? integerOperator(name, left, right) : undefined;
}

function integerOperator(name: string, left: number, right: number): Value | undefined {
  switch (name) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '<':
      return left < right;
    case '<=':
      return left <= right;
    case '>':
      return left > right;
    case '>=':
      return left >= right;
    case '...':
    case '..<': {
      const length = right - left + (name === '...' ? 1 : 0);
      return length > LONGEST_RANGE ? undefined : Array.from({ length }, (_, offset) => left + offset);
    }
    default:
      return undefined;
  }
}

export function libraryProperty(base: Value, name: string, at: Ast.Node): Value | undefined {
  if (is(base, 'type')) {
    if (base.name !== 'Context' && base.name !== 'ProcessInfo') return undefined;
    return name === 'processInfo' ? base : name === 'environment' ? ENVIRONMENT : undefined;
  }
  if (is(base, 'dictionary') && (name === 'keys' || name === 'values'))
    return base.entries.map(([key, value]) => (name === 'keys' ? key : value));
  const elements = typeof base === 'string' ? [...base] : elementsOf(base, at);
  if (!elements) return undefined;
  switch (name) {
    case 'isEmpty':
      return elements.length === 0;
    case 'count':
      return elements.length;
    case 'first':
      return elements[0] ?? null;
    case 'last':
      return elements.at(-1) ?? null;
    case 'indices':
      return elements.map((_, index) => index);
    default:
      return undefined;
  }
}

export function libraryFunction({ name, values: [first] }: LibraryCall): Value | undefined {
  switch (name) {
    case 'getenv':
      return null;
    case 'Array':
    case 'Set':
      return first ?? [];
    case 'String':
      return typeof first === 'string' || typeof first === 'number' ? String(first) : undefined;
    default:
      return undefined;
  }
}

export function libraryMethod(base: Value, call: LibraryCall): Value | undefined {
  const elements = elementsOf(base, call.at);
  if (elements) return searching(elements, call) ?? transforming(elements, call);
  // On anything but a sequence, these are the methods of `Optional`.
  if (call.name === 'map' || call.name === 'flatMap') return call.apply(base);
  return typeof base === 'string' ? stringMethod(base, call) : undefined;
}

/** The list after a mutating method. */
export function mutatedList(list: readonly Value[], call: LibraryCall): readonly Value[] | undefined {
  const [first, second] = call.values;
  const added = isList(first) ? first : [first];
  const position = typeof second === 'number' ? second : list.length;
  switch (call.name) {
    case 'append':
    case 'insert':
      return list.toSpliced(position, 0, first);
    case 'append(contentsOf:)':
    case 'insert(contentsOf:)':
    case 'formUnion':
      return [...list.slice(0, position), ...added, ...list.slice(position)];
    case 'removeAll':
    case 'removeAll(where:)':
      return first === undefined ? [] : selected(list, call, false);
    case 'remove(at:)':
      return typeof first === 'number' ? list.toSpliced(first, 1) : undefined;
    case 'removeLast':
      return first === undefined ? list.slice(0, -1) : undefined;
    case 'sort':
    case 'sort(by:)':
      return list;
    default:
      return undefined;
  }
}

/** The elements for which the closure gives `wanted`, with an unknown one wherever it gives no answer. */
function selected(elements: readonly Value[], { apply, at }: LibraryCall, wanted: boolean): Value[] {
  return elements.flatMap((element) => {
    const answer = apply(element);
    if (typeof answer === 'boolean') return answer === wanted ? [element] : [];
    return [firstUnknown([answer]) ?? unknown(at)];
  });
}

function searching(elements: readonly Value[], call: LibraryCall): Value | undefined {
  const [sought] = call.values;
  const takesClosure = is(sought, 'closure');
  switch (call.name.replace('(where:)', '')) {
    case 'filter':
      return selected(elements, call, true);
    case 'first':
      return selected(elements, call, true)[0] ?? null;
    case 'firstIndex': {
      const [found] = selected(elements, call, true);
      return found === undefined ? null : (firstUnknown([found]) ?? elements.indexOf(found));
    }
    case 'contains': {
      if (!takesClosure)
        return elements.some((each) => areEqual(each, sought)) || (firstUnknown([...elements, sought]) ?? false);
      const found = selected(elements, call, true);
      return firstUnknown(found) ?? found.length > 0;
    }
    default:
      return undefined;
  }
}

/** The order of targets and settings means nothing to us, so sorting leaves it as it is. */
function transforming(elements: readonly Value[], { name, values, at, apply }: LibraryCall): Value | undefined {
  const [first] = values;
  const mapped = (): Value[] => elements.map((element) => apply(element));
  switch (name) {
    case 'map':
    case 'forEach':
      return mapped();
    case 'compactMap':
      return mapped().filter((each) => each !== null);
    case 'flatMap':
      return mapped().flatMap((each) => each ?? []);
    case 'reduce':
      return elements.reduce((sum: Value, element) => apply(sum, element), first);
    case 'union':
      return [...elements, ...(isList(first) ? first : [first])];
    case 'enumerated':
      return elements.map((element, offset) =>
        tuple(
          [
            ['offset', offset],
            ['element', element],
          ],
          at,
        ),
      );
    case 'sorted':
    case 'sorted(by:)':
      return elements;
    case 'joined':
    case 'joined(separator:)':
      if (elements.every(isList) && first === undefined) return elements.flat() as Value[];
      return elements.every((each) => typeof each === 'string')
        ? elements.join(typeof first === 'string' ? first : '')
        : undefined;
    default:
      return undefined;
  }
}

function stringMethod(text: string, { name, values }: LibraryCall): Value | undefined {
  if (!values.every((each) => typeof each === 'string')) return firstUnknown(values);
  const [first = '', second = ''] = values;
  switch (name) {
    case 'hasPrefix':
      return text.startsWith(first);
    case 'hasSuffix':
      return text.endsWith(first);
    case 'contains':
    case 'starts(with:)':
      return name === 'contains' ? text.includes(first) : text.startsWith(first);
    case 'lowercased':
      return text.toLowerCase();
    case 'uppercased':
      return text.toUpperCase();
    case 'appending':
      return text + first;
    case 'replacingOccurrences(of:)':
      return text.split(first).join(second);
    default:
      return undefined;
  }
}
