import { counted } from '../../../diagnostics/catalogue/wording.js';
import { plainBase } from '../../../lookup/binding/make.js';
import type { Decl } from '../../../lookup/declarations.js';
import { isCallable, qualifiedName } from '../../../lookup/declarations.js';
import type { Scope } from '../../../lookup/scope.js';
import type { Range } from '../../../source/source-text.js';
import type { TypeContext } from '../../../types/context.js';
import { printType } from '../../../types/print.js';
import { replace } from '../../../types/transform.js';
import type { Type, TypeVariable } from '../../../types/type.js';
import { Contains, parameterType } from '../../../types/type.js';
import type { Constraint, Relation, Use } from '../constraint.js';
import { NOWHERE } from '../fixes.js';
import { resolved } from '../type-variables.js';

const LONGEST_EXCERPT = 60;
const RELATIONS: Record<Relation, string> = {
  equal: 'equals',
  convert: 'converts to',
  element: 'converts, as an element, to',
  wrapped: 'converts to',
  argument: 'is passed as',
  result: 'is returned as',
};

/** Puts the solver's state into words. Type variables are numbered in the order in which they are first printed. */
export class TracePrinter {
  private readonly names = new Map<TypeVariable, Type>();

  constructor(private readonly scope: Scope) {}

  excerpt(range: Range): string {
    const text = this.scope.file.source.slice(range).replace(/\s+/g, ' ');
    return `'${text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text}'`;
  }

  type(type: Type): string {
    return printType(
      replace(resolved(type), Contains.variable, (part) => (part.kind === 'variable' ? this.nameOf(part) : undefined)),
    );
  }

  /** An overload with its signature, and its line if it is in the user's sources. */
  decl(decl: Decl, { declared }: TypeContext): string {
    const { module, source } = decl.scope.file;
    const signature = isCallable(decl) ? `: ${printType(declared.typeOf(decl))}` : '';
    const place = module.isLibrary ? '' : ` (${source.name}:${source.positionAt(decl.at.start).line})`;
    return `${qualifiedName(decl)}${signature}${place}`;
  }

  constraint(constraint: Constraint): string {
    switch (constraint.kind) {
      case 'relation': {
        const { left, relation, right, locator } = constraint;
        return `${this.type(left)} ${RELATIONS[relation]} ${this.type(right)} (${locator.role})`;
      }
      case 'conforms':
        return `${this.type(constraint.type)} conforms to ${constraint.protocol?.name ?? 'AnyObject'}`;
      case 'literal':
        return `${this.type(constraint.type)} is the literal ${this.excerpt(constraint.node)} (${constraint.protocol})`;
      case 'projection':
        return `${this.type(constraint.base)}.${constraint.name} equals ${this.type(constraint.result)}`;
      case 'member':
        return `${this.type(constraint.base)} has the member ${this.use(constraint.use)}`;
      case 'operator':
        return `${constraint.fixity} operator ${this.use(constraint.use)}`;
      case 'overloads':
        return `${this.use(constraint.use)}, from ${counted(constraint.choices.length, 'declaration')}`;
      case 'call':
        return `${this.type(constraint.callee)} is called as ${this.use(constraint.use)}`;
      case 'closure':
      case 'key-path':
      case 'key-path-capability':
        return `${this.type(constraint.type)} is the ${constraint.kind} ${this.excerpt(constraint.node)}`;
      case 'returns':
        return `the later returns of ${this.excerpt(constraint.node)} convert to ${this.type(constraint.result)}`;
      case 'body':
        return `${this.excerpt(constraint.node)} gives ${this.type(constraint.result)}`;
      case 'key-path-application':
        return `${this.type(constraint.root)}[keyPath: ${this.type(constraint.path.type)}] gives ${this.type(constraint.result)}`;
      case 'nested':
        return `${this.type(constraint.type)} is a type of ${this.excerpt(constraint.subproblem.node)}`;
      case 'default': {
        const fallback = constraint.fallback ? `, by default ${this.type(constraint.fallback)}` : '';
        return `${this.type(constraint.type)} is ${constraint.description}${fallback}`;
      }
      default:
        return `${this.type(constraint.result)} follows from ${this.type(constraint.source)} (${constraint.kind})`;
    }
  }

  private use({ name, application, result }: Use): string {
    const args = application?.arguments.map(({ label, type }) => (label ? `${label}: ` : '') + this.type(type));
    return `${name}${args ? `(${args.join(', ')})` : ''} -> ${this.type(result)}`;
  }

  /** A made-up generic parameter, as those print by their names. */
  private nameOf(variable: TypeVariable): Type {
    let name = this.names.get(variable);
    if (!name) {
      const base = plainBase(`$T${this.names.size}`, NOWHERE, this.scope);
      name = parameterType({ kind: 'generic-parameter', ...base, node: null, constraint: null, isPack: false });
      this.names.set(variable, name);
    }
    return name;
  }
}
