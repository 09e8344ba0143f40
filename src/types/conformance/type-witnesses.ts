import type { NominalDecl } from '../../lookup/declarations.js';
import type { TypeContext } from '../context.js';
import type { Type } from '../type.js';
import { groupOf } from './witness-groups.js';
import { type Ambiguity, WitnessInference } from './witness-inference.js';

/**
 * The associated types that conforming types do not declare, inferred on demand and kept.
 *
 * An inference tries out witnesses, and what it asks meanwhile may lead back to it. Whatever rests on such an assumption,
 * another inference or a generic environment, is thrown away when the assumption changes. So a result does not depend on
 * which question came first.
 */
export class TypeWitnesses {
  /** Changes whenever an assumption does. */
  revision = 0;
  /** Counts the answers that rested on an assumption. */
  assumptionsRead = 0;
  private readonly inferences = new Map<NominalDecl, Map<string, WitnessInference | null>>();
  private readonly underway: WitnessInference[] = [];
  /** For each result that is not final, the inferences underway on whose assumptions it rests. */
  private readonly dependencies = new Map<WitnessInference, Set<WitnessInference>>();

  constructor(private readonly types: TypeContext) {}

  get isBusy(): boolean {
    return this.underway.length > 0;
  }

  /** The witness in terms of the type's generic parameters. Null if there is none, or none is assumed yet. */
  inferred(nominal: NominalDecl, name: string): Type | null {
    return this.inferenceOf(nominal, name)?.witnessOf(name) ?? null;
  }

  /** The rival witnesses, if the type's members would do equally well with each. */
  ambiguityOf(nominal: NominalDecl, name: string): Ambiguity | null {
    return this.inferenceOf(nominal, name)?.ambiguities.get(name) ?? null;
  }

  private inferenceOf(nominal: NominalDecl, name: string): WitnessInference | null {
    const byName = this.inferences.get(nominal) ?? new Map<string, WitnessInference | null>();
    this.inferences.set(nominal, byName);
    let inference = byName.get(name);
    if (inference === undefined) {
      const group = groupOf(this.types, nominal, name);
      inference = group && new WitnessInference(this.types, group, (revised) => this.dropDependents(revised));
      for (const each of group?.names ?? [name]) byName.set(each, inference);
      if (inference) this.run(inference);
    }
    if (inference) this.noteReading(inference);
    return inference;
  }

  private run(inference: WitnessInference): void {
    this.underway.push(inference);
    this.dependencies.set(inference, new Set());
    try {
      inference.run();
    } finally {
      this.underway.pop();
      this.dropDependents(inference);
      if (this.dependencies.get(inference)?.size === 0) this.dependencies.delete(inference);
    }
  }

  /** Makes the inferences underway depend on the assumptions behind the one that they read. */
  private noteReading(read: WitnessInference): void {
    const behind = this.dependencies.get(read);
    if (!behind) return;
    this.assumptionsRead++;
    for (const source of [read, ...behind]) {
      const position = this.underway.indexOf(source);
      if (position < 0) continue;
      for (const reader of this.underway.slice(position + 1)) this.dependencies.get(reader)?.add(source);
    }
  }

  private dropDependents(revised: WitnessInference): void {
    this.revision++;
    for (const [dependent, sources] of this.dependencies) {
      if (!sources.has(revised) || this.underway.includes(dependent)) continue;
      this.dependencies.delete(dependent);
      const { nominal, names } = dependent.group;
      for (const name of names) this.inferences.get(nominal)?.delete(name);
    }
  }
}
