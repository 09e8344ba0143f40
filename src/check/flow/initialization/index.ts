import type { Note } from '../../../diagnostics/diagnostic.js';
import { noteAt } from '../../../diagnostics/reporter.js';
import { hasModifier, isClassLike, isGlobal, type VariableDecl } from '../../../lookup/declarations.js';
import { bindingOf, hasInitialValue, isStored } from '../../../lookup/storage.js';
import type { Range } from '../../../source/source-text.js';
import type { TypedNode } from '../../bodies/typed-node.js';
import type { DeclarationContext } from '../../declarations/context.js';
import { type Access, type AccessMode, modeAt } from '../access-paths.js';
import type { FlowFunctions } from '../graph/functions.js';
import {
  type CaptureEvent,
  closingBraceOf,
  eventsOf,
  type FlowEvent,
  type FlowFunction,
  solveForward,
} from '../graph/graph.js';
import { isSetBefore } from './globals.js';
import {
  type Element,
  ElementAllocator,
  type ElementKey,
  elementsAt,
  mayBeSet,
  mayBeUnset,
  withState,
} from './memory.js';
import { initializedThrough, initializesDirectly, type SelfMemory, selfMemoryOf } from './self.js';

/** What an access does to the elements of a tracked variable. */
interface Use {
  readonly elements: readonly Element[];
  readonly mode: AccessMode;
  /** Whether it needs all of `self`, as a method does. */
  readonly isOfSelf: boolean;
}

/** Definite initialization: a variable has a value on every path to each use, and a constant gets just one. */
export class InitializationChecker {
  private readonly allocator = new ElementAllocator();
  private readonly variables = new Map<VariableDecl, readonly Element[]>();
  private readonly self: SelfMemory | null;
  private initial = 0n;
  private hasReportedReturn = false;

  constructor(
    private readonly context: DeclarationContext,
    private readonly functions: FlowFunctions,
    private readonly checked: FlowFunction,
  ) {
    this.self = selfMemoryOf(context, checked, this.allocator);
  }

  check(): void {
    this.trackSelf();
    for (const event of eventsOf(this.checked)) {
      if (event.kind === 'declare' && this.startsWithoutValue(event.variable)) this.track(event.variable);
      if (!this.checked.typed.parent) this.trackGlobalsIn(event);
    }
    if (this.variables.size === 0) return;
    solveForward(
      this.checked,
      this.initial,
      (event, facts) => this.transfer(event, facts),
      (event, facts) => this.visit(event, facts),
    );
  }

  private trackSelf(): void {
    if (!this.self) return;
    const { variable, properties, defaults, delegation, intact } = this.self;
    const elements = delegation ? [...properties, delegation] : properties;
    this.variables.set(variable, elements);
    this.initial = withState(withState(this.initial, elements, false), [...defaults, intact], true);
  }

  private startsWithoutValue(variable: VariableDecl): boolean {
    if (variable.owner || !bindingOf(variable) || hasInitialValue(variable)) return false;
    return isStored(variable) && variable.attributes.length === 0 && !hasModifier(variable, 'lazy');
  }

  private track(variable: VariableDecl): readonly Element[] {
    const type = this.context.inferred.variables.get(variable) ?? this.context.types.declared.typeOf(variable);
    const elements = this.allocator.split(type, [], variable.name, !variable.isVar);
    this.variables.set(variable, elements);
    return elements;
  }

  private trackGlobalsIn(event: FlowEvent): void {
    const { body } = this.context.bindings;
    const captured = event.kind === 'capture' ? this.functions.capturesOf(event.callee) : [];
    for (const { path } of event.kind === 'access' ? [event] : captured) {
      const { root } = path;
      if (!body || this.variables.has(root) || !isGlobal(root) || !this.startsWithoutValue(root)) continue;
      const isSet = isSetBefore(this.context, root, body);
      this.variables.set(root, []);
      if (isSet !== null) this.initial = withState(this.initial, this.track(root), isSet);
    }
  }

  private transfer(event: FlowEvent, facts: bigint): bigint {
    const { self } = this;
    switch (event.kind) {
      case 'declare':
        return withState(facts, this.variables.get(event.variable) ?? [], event.hasValue);
      case 'access': {
        // After a change, which has its own error if it comes too early, the variable counts as initialized.
        const use = this.useOf(event);
        return use?.mode === 'assign' || use?.mode === 'modify' ? withState(facts, use.elements, true) : facts;
      }
      case 'delegation-begins':
        return self && isClassLike(self.nominal) ? withState(facts, [self.intact], false) : facts;
      case 'delegation-ends':
        return self?.delegation ? withState(facts, [self.intact, self.delegation, ...self.properties], true) : facts;
      case 'may-not-return':
        return 0n;
      default:
        return facts;
    }
  }

  private visit(event: FlowEvent, facts: bigint): void {
    if (event.kind === 'access') this.checkAccess(event, facts);
    else if (event.kind === 'capture') this.checkCapture(event, facts);
    else if (event.kind === 'delegation-begins' && this.self) this.checkDelegation(this.self, event.at, facts);
    else if (event.kind === 'return' && this.self) this.checkReturn(this.self, event.at, facts);
  }

  private useOf(access: Access): Use | null {
    const { root, components } = access.path;
    const all = this.variables.get(root);
    if (!all) return null;
    const keys: ElementKey[] = [];
    const [first] = components;
    if (root === this.self?.variable) {
      // It may be the storage of a wrapper that we cannot see.
      if (first?.kind === 'unresolved') return null;
      const member = first?.kind === 'member' && first.decl.kind === 'variable' ? first.decl : null;
      const property = member?.origin.kind === 'wrapper-storage' ? member.origin.wrapped : member;
      if (
        property?.accessors.some(({ name }) => name === 'init') &&
        components.length === 1 &&
        access.mode === 'assign'
      )
        return this.useOfInitAccessor(this.self, property);
      if (!property || !initializesDirectly(this.self, property)) {
        // What a method or a setter does to the constants inside `self` is its own affair.
        return { elements: all, mode: first ? 'read' : access.mode, isOfSelf: true };
      }
      keys.push(property);
    }
    for (const component of components.slice(keys.length)) {
      if (component.kind !== 'element') break;
      keys.push(component.index);
    }
    const elements = elementsAt(root === this.self?.variable ? this.self.properties : all, keys);
    const depth = elements.length === 1 ? Math.min(keys.length, elements[0].keys.length) : keys.length;
    return { elements, mode: modeAt(this.context, access, depth), isOfSelf: false };
  }

  private useOfInitAccessor({ properties }: SelfMemory, property: VariableDecl): Use {
    const names = initializedThrough(property);
    const elements = properties.filter(({ keys: [key] }) => typeof key !== 'number' && names.includes(key.name));
    return { elements, mode: 'assign', isOfSelf: false };
  }

  private checkAccess(access: Access, facts: bigint): void {
    const use = this.useOf(access);
    if (!use) return;
    const { reporter } = this.context;
    const { scope, node } = access.at;
    const { root } = access.path;
    if (root === this.self?.variable && this.reportLostSelf(this.self, node, facts)) return;
    const unset = use.mode === 'assign' ? undefined : use.elements.find((element) => mayBeUnset(facts, element));
    if (unset) {
      this.reportUnset(root, unset, use.isOfSelf, node, false);
    } else if (use.mode === 'assign' || (use.mode === 'modify' && !use.isOfSelf)) {
      const constant = use.elements.find((element) => element.isConstant && mayBeSet(facts, element));
      if (!constant) return;
      const diagnostic = reporter.report(scope, node, 'constant-changed', constant.name, use.mode === 'assign');
      diagnostic.notes.push(declarationNote(root, constant));
    }
  }

  private checkCapture({ callee, at }: CaptureEvent, facts: bigint): void {
    // An autoclosure needs no more of `self` than the properties that it names.
    if (callee.kind === 'autoclosure') {
      for (const access of this.functions.capturesOf(callee)) this.checkAccess(access, facts);
      return;
    }
    const isFunction = at.node.kind === 'FunctionDeclaration';
    for (const root of new Set(this.functions.capturesOf(callee).map(({ path }) => path.root))) {
      const unset = this.variables.get(root)?.find((element) => mayBeUnset(facts, element));
      if (!unset) continue;
      const range = isFunction ? (callee.decl?.at ?? at.node) : at.node;
      this.reportUnset(root, unset, root === this.self?.variable, range, true);
    }
  }

  private reportUnset(root: VariableDecl, unset: Element, isOfSelf: boolean, at: Range, isCapture: boolean): void {
    const { reporter } = this.context;
    const { scope } = this.checked.typed;
    if (isOfSelf) {
      reporter.report(scope, at, 'self-used-before-initialization', unset.name, unset === this.self?.delegation);
      return;
    }
    const diagnostic = reporter.report(scope, at, 'used-before-initialization', unset.name, isCapture);
    diagnostic.notes.push(declarationNote(root, unset));
  }

  private checkDelegation(self: SelfMemory, { node, scope }: TypedNode, facts: bigint): void {
    const { reporter } = this.context;
    const at = node.kind === 'MemberExpression' ? node.name : node;
    // A second `self.init` makes a new object.
    if (self.delegation?.name !== 'super.init' || this.reportLostSelf(self, at, facts)) return;
    const unset = self.properties.find((element) => mayBeUnset(facts, element));
    if (mayBeSet(facts, self.delegation)) reporter.report(scope, at, 'super-init-repeated');
    else if (unset) reporter.report(scope, at, 'uninitialized-at-super-init', unset.name, false);
  }

  private checkReturn(self: SelfMemory, statement: TypedNode | null, facts: bigint): void {
    const { typed, decl } = this.checked;
    const { delegation, delegatesImplicitly, nominal, properties } = self;
    // The compiler blames the `return` only where it returns a value that is built from its parts.
    const at = statement && !isClassLike(nominal) && !delegation ? statement.node : closingBraceOf(typed);
    if (this.hasReportedReturn || this.reportLostSelf(self, at, facts)) return;
    const { reporter } = this.context;
    const unset = properties.filter((element) => mayBeUnset(facts, element));
    if (delegation && !delegatesImplicitly && mayBeUnset(facts, delegation)) {
      reporter.report(typed.scope, at, 'missing-delegation', delegation.name, !isClassLike(nominal));
    } else if (unset.length > 0 && delegatesImplicitly) {
      reporter.report(typed.scope, decl?.at ?? at, 'uninitialized-at-super-init', unset[0].name, true);
    } else if (unset.length > 0) {
      const diagnostic = reporter.report(
        typed.scope,
        at,
        'uninitialized-at-return',
        unset.map(({ name }) => name),
      );
      diagnostic.notes.push(...unset.map((element) => declarationNote(self.variable, element)));
    } else {
      return;
    }
    this.hasReportedReturn = true;
  }

  /** An initializer that throws has destroyed the object, so a `catch` around its call can only fail too. */
  private reportLostSelf({ intact, delegation }: SelfMemory, at: Range, facts: bigint): boolean {
    if (!delegation || !mayBeUnset(facts, intact)) return false;
    this.context.reporter.report(this.checked.typed.scope, at, 'self-used-after-failed-delegation', delegation.name);
    return true;
  }
}

function declarationNote(root: VariableDecl, { keys: [key] }: Element): Note {
  const decl = typeof key === 'object' ? key : root;
  return noteAt(decl, `'${decl.name}' is declared here`);
}
