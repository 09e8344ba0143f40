/** Makes names that no file of the module holds, and that differ from each other. */
export class FreshNames {
  private readonly given = new Set<string>();
  private written: Set<string> | undefined;
  private count = 0;

  constructor(private readonly texts: readonly string[]) {}

  next(hint: string = 'name'): string {
    this.written ??= new Set(this.texts.flatMap((text) => text.match(/__\w+/g) ?? []));
    const stem = `__${hint.replace(/\W/g, '')}_`;
    let name: string;
    do name = stem + ++this.count;
    while (this.written.has(name));
    this.given.add(name);
    return name;
  }

  /** Goes on from here, without using up any of these names. */
  fork(): FreshNames {
    const fork = new FreshNames(this.texts);
    fork.written = this.written;
    fork.count = this.count;
    return fork;
  }

  has(name: string): boolean {
    return this.given.has(name);
  }
}
