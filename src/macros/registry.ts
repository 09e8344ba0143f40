import { MACRO_ROLES } from '../syntax/macro-roles.js';
import type { AnyNode, MacroImplementation, MacroModule, Rewrite, Rule } from './api.js';
import { Supervisor } from './supervisor.js';
import { describeValue } from './templates/holes.js';

function entriesOf(table: unknown, name: string): [string, unknown][] {
  if (table === undefined) return [];
  if (typeof table === 'object' && table !== null && !Array.isArray(table)) return Object.entries(table);
  throw new TypeError(`'${name}' must be an object, but is ${describeValue(table)}`);
}

function requireFunction(value: unknown, name: string): void {
  if (typeof value !== 'function') throw new TypeError(`'${name}' must be a function, but is ${describeValue(value)}`);
}

/** Throws a `TypeError` that says what is wrong, if what a file exports is no macro module. */
export function requireMacroModule(exports: unknown): MacroModule {
  const { rewrites, macros, rules } = (exports ?? {}) as Record<string, unknown>;
  if (rewrites === undefined && macros === undefined && rules === undefined)
    throw new TypeError("it exports neither 'rewrites' nor 'macros' nor 'rules'");
  for (const [kind, rule] of entriesOf(rules, 'rules')) requireFunction(rule, `rules.${kind}`);
  for (const [kind, rewrite] of entriesOf(rewrites, 'rewrites')) requireFunction(rewrite, `rewrites.${kind}`);
  for (const [name, implementation] of entriesOf(macros, 'macros')) {
    for (const [role, expand] of entriesOf(implementation, `macros.${name}`)) {
      if (!MACRO_ROLES.some((known) => known === role)) {
        throw new TypeError(`'macros.${name}.${role}' is none of the roles: ${MACRO_ROLES.join(', ')}`);
      }
      requireFunction(expand, `macros.${name}.${role}`);
    }
  }
  return exports as MacroModule;
}

/** The macros of several modules. Earlier modules come first. */
export class Registry {
  readonly supervisor: Supervisor;
  private readonly rules = new Map<string, Rule<AnyNode>[]>();
  private readonly rewrites = new Map<string, Rewrite<AnyNode>[]>();
  private readonly implementations = new Map<string, MacroImplementation>();

  constructor(modules: readonly MacroModule[]) {
    this.supervisor = new Supervisor(modules);
    for (const { rewrites = {}, macros = {}, rules = {} } of modules.map(requireMacroModule)) {
      for (const [kind, rule] of Object.entries(rules)) {
        this.rules.set(kind, [...this.rulesOf(kind), rule as Rule<AnyNode>]);
      }
      for (const [kind, rewrite] of Object.entries(rewrites)) {
        this.rewrites.set(kind, [...this.rewritesOf(kind), rewrite as Rewrite<AnyNode>]);
      }
      for (const [name, implementation] of Object.entries(macros)) {
        if (!this.implementations.has(name)) this.implementations.set(name, implementation);
      }
    }
  }

  get changesCode(): boolean {
    return this.rewrites.size + this.implementations.size > 0;
  }

  get hasRules(): boolean {
    return this.rules.size > 0;
  }

  rulesOf(kind: string): readonly Rule<AnyNode>[] {
    return this.rules.get(kind) ?? [];
  }

  rewritesOf(kind: string): readonly Rewrite<AnyNode>[] {
    return this.rewrites.get(kind) ?? [];
  }

  implementationOf(name: string): MacroImplementation | undefined {
    return this.implementations.get(name);
  }
}
