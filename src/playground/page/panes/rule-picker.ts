import { byId } from '../dom.js';

/** The choice of a start rule. The empty name stands for the grammar's first rule. */
export class RulePicker {
  private readonly select = byId('start-rule', HTMLSelectElement);
  private offered = '';

  constructor(chose: () => void) {
    this.select.addEventListener('change', chose);
  }

  get rule(): string {
    return this.select.value;
  }

  load(rule: string): void {
    this.offered = '';
    this.select.replaceChildren(new Option(rule, rule));
  }

  /** The chosen rule stays on the list even if the grammar lacks it, as it may only be in the middle of an edit. */
  offer(rules: readonly string[], defaultRule: string): void {
    const chosen = this.rule;
    const key = [defaultRule, ...rules].join();
    if (key === this.offered) return;
    this.offered = key;
    const others = new Set([...rules.filter((name) => name !== defaultRule), chosen].filter((name) => name !== ''));
    const options = [...others].sort().map((name) => new Option(name, name));
    this.select.replaceChildren(new Option(defaultRule, ''), ...options);
    this.select.value = chosen;
  }
}
