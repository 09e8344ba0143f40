/** Joins conditions, each of which is `true`, `false` or in parentheses, into another of that form. */
export function allOf(conditions: readonly string[]): string {
  const open = conditions.filter((condition) => condition !== 'true');
  if (open.includes('false')) return '(false)';
  return open.length > 1 ? `(${open.join(' && ')})` : (open[0] ?? 'true');
}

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

  /** Gives `use` a variable with the present value of `expression`. The copy is left out if nothing mentions it. */
  withCopy(expression: string, existing: string | undefined, use: (name: string) => void): void {
    if (existing) {
      use(existing);
      return;
    }
    this.withLocals(1, ([name]) => {
      const index = this.lines.push(`${name} = ${expression};`) - 1;
      use(name);
      const mention = new RegExp(`\\b${name}\\b`);
      if (!this.lines.some((line, other) => other > index && mention.test(line))) this.lines[index] = '';
    });
  }

  finish(name: string): string {
    const locals = Array.from({ length: this.localCount }, (_, index) => `v${index}`);
    const declaration = `var ${['pos = start', ...locals].join(', ')};`;
    return [`function ${name}(start) {`, declaration, ...this.lines.filter((line) => line !== ''), '}'].join('\n');
  }
}
