import { type NominalDecl, nominalOf, qualifiedName } from '../lookup/declarations.js';
import { isCoreType } from './known.js';
import type { ExistentialType, FunctionType, NominalType, Parameter, Type } from './type.js';
import { isVoid } from './type.js';

/** A type in Swift's spelling: sugared, nested types qualified, no module names. */
export function printType(type: Type): string {
  switch (type.kind) {
    case 'nominal':
      return printNominal(type);
    case 'tuple':
      return `(${type.elements.map(({ label, type }) => (label ? `${label}: ` : '') + printType(type)).join(', ')})`;
    case 'function':
      return printFunction(type);
    case 'metatype':
      return `${type.isExistential && !isComposition(type.instance) ? printType(type.instance) : printOperand(type.instance)}.Type`;
    case 'existential':
      return printExistential(type);
    case 'parameter':
      return type.decl.isPack ? `each ${type.decl.name}` : type.decl.name;
    case 'member':
      return `${printOperand(type.base)}.${type.name}`;
    case 'opaque':
      return type.decl.name;
    case 'dynamic-self':
      return 'Self';
    case 'pack':
      return type.elements.map(printType).join(', ');
    case 'expansion':
      return `repeat ${printType(type.pattern)}`;
    case 'integer':
      return `${type.value}`;
    case 'module':
      return `module<${type.module.name}>`;
    case 'placeholder':
    case 'unknown':
      return '_';
    case 'variable':
      return type.binding ? printType(type.binding) : '_';
  }
}

function isComposition(type: Type): boolean {
  return type.kind === 'existential' && type.protocols.length + (type.superclass ? 1 : 0) > 1;
}

/** In parentheses if a postfix `?` or `.Type` would otherwise bind to its last part. */
function printOperand(type: Type): string {
  const text = printType(type);
  return type.kind === 'function' || /^(any|some|each) /.test(text) ? `(${text})` : text;
}

function printNominal({ decl, args }: NominalType): string {
  if (isCoreType(decl, 'Optional')) return `${printOperand(args[0])}?`;
  if (isCoreType(decl, 'Array')) return `[${printType(args[0])}]`;
  if (isCoreType(decl, 'Dictionary')) return `[${printType(args[0])}: ${printType(args[1])}]`;
  return printQualified(decl, args);
}

function printQualified(decl: NominalDecl, args: readonly Type[]): string {
  const outerCount = args.length - decl.genericParameters.length;
  const own = args.slice(outerCount);
  const name = own.length > 0 ? `${decl.name}<${own.map(printType).join(', ')}>` : decl.name;
  const parent = nominalOf(decl.owner);
  return parent && parent.flavor !== 'protocol' ? `${printQualified(parent, args.slice(0, outerCount))}.${name}` : name;
}

function printExistential({ protocols, superclass, isClassBound, pinned }: ExistentialType): string {
  if (protocols.length === 0 && !superclass) return isClassBound ? 'AnyObject' : 'Any';
  const names = protocols.map((protocol) => {
    const args = protocol.node.genericParameters.flatMap(
      ({ name }) => pinned.find(({ label }) => label === name.name) ?? [],
    );
    return qualifiedName(protocol) + (args.length > 0 ? `<${args.map(({ type }) => printType(type)).join(', ')}>` : '');
  });
  return `any ${[...(superclass ? [printType(superclass)] : []), ...names, ...(isClassBound ? ['AnyObject'] : [])].join(' & ')}`;
}

function printFunction(type: FunctionType): string {
  const attributes =
    (type.globalActor ? `@${qualifiedName(type.globalActor)} ` : '') + (type.isSendable ? '@Sendable ' : '');
  const effects = (type.isAsync ? ' async' : '') + printThrows(type.thrown);
  return `${attributes}(${type.parameters.map(printParameter).join(', ')})${effects} -> ${isVoid(type.result) ? 'Void' : printType(type.result)}`;
}

function printThrows(thrown: Type | null): string {
  if (!thrown || (thrown.kind === 'nominal' && isCoreType(thrown.decl, 'Never'))) return '';
  return thrown.kind === 'existential' ? ' throws' : ` throws(${printType(thrown)})`;
}

function printParameter({ type, isInOut, isVariadic, isAutoclosure }: Parameter): string {
  const isMarkedEscaping = type.kind === 'function' && type.isEscaping && !isInOut && !isVariadic;
  const prefix =
    (isInOut ? 'inout ' : '') + (isAutoclosure ? '@autoclosure ' : '') + (isMarkedEscaping ? '@escaping ' : '');
  return prefix + printType(type) + (isVariadic ? '...' : '');
}
