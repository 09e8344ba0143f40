/** Collects the statements of one generated function, and hands out its labels and local variables. */
export class FunctionWriter {
  private readonly lines: string[] = [];
  private labelCount = 0;
  private localsInUse = 0;
  private localCount = 0;

  line(statement: string): void {
    this.lines.push(statement);
  }

  block(heading: string, writeBody: () => void): void {
    this.lines.push(`${heading} {`);
    writeBody();
    this.lines.push('}');
  }

  /** Writes `statement` unless `condition` holds. */
  unless(condition: string, statement: string): void {
    if (condition === 'false') this.line(statement);
    else if (condition !== 'true') this.line(`if (!${condition}) ${statement}`);
  }

  label(): string {
    return `l${this.labelCount++}`;
  }

  /** Locals are reused as soon as they are free: the size of a frame decides how deeply text can nest. */
  withLocals(count: number, use: (names: string[]) => void): void {
    const names = Array.from({ length: count }, (_, index) => `v${this.localsInUse + index}`);
    this.localsInUse += count;
    this.localCount = Math.max(this.localCount, this.localsInUse);
    use(names);
    this.localsInUse -= count;
  }

  finish(name: string): string {
    const locals = Array.from({ length: this.localCount }, (_, index) => `v${index}`);
    const declaration = locals.length > 0 ? [`var ${locals.join(', ')};`] : [];
    return [`function ${name}(pos) {`, ...declaration, ...this.lines, '}'].join('\n');
  }
}
