// A name list has the names that a module declares and the library does not. Top-level names come first, then the
// members of each type under its dotted name:
//
//     Process NSLog(_:_...:)
//     [Date]
//     formatted(date:time:) ISO8601Format(_?:) init(_:strategy:)
//
// `label?:` has a default argument, `label...:` is variadic, and `*` stands for any further arguments. A member
// without parentheses takes any arguments, and such a top-level name any that have no labels, as a function of C does.

/** The words of a list, by the dotted name of their type. They stay one string until somebody asks. */
export type NameListText = Record<string, string>;

export const TOP_LEVEL = '';

export interface CallArgument {
  readonly label: string | null;
  readonly isTrailing: boolean;
}

export function parseNameList(text: string): NameListText {
  const list: NameListText = {};
  let owner = TOP_LEVEL;
  for (const word of text.replace(/^#(?: .*)?$/gm, '').match(/\S+/g) ?? []) {
    if (word.startsWith('[')) owner = word.slice(1, -1);
    else list[owner] = Object.hasOwn(list, owner) ? `${list[owner]} ${word}` : word;
  }
  return list;
}

export class NameList {
  /** For each owner and base name, the parameters of each overload. */
  private readonly tables = new Map<string, Map<string, string[][]>>();

  constructor(private readonly text: NameListText) {}

  namesIn(owner: string): string[] {
    return [...this.tableOf(owner).keys()];
  }

  /** With `args`, whether it also has an overload that takes their labels. */
  has(owner: string, name: string, args?: readonly CallArgument[]): boolean {
    const overloads = this.tableOf(owner).get(name) ?? [];
    return overloads.some((parameters) => !args || accepts(parameters, args));
  }

  private tableOf(owner: string): Map<string, string[][]> {
    let table = this.tables.get(owner);
    if (table) return table;
    table = new Map();
    for (const word of Object.hasOwn(this.text, owner) ? this.text[owner].split(' ') : []) {
      const [name, labels = owner === TOP_LEVEL ? '_...:' : '*'] = word.replace(')', '').split('(');
      const parameters = labels.split(':').filter((label) => label !== '');
      table.set(name, [...(table.get(name) ?? []), parameters]);
    }
    this.tables.set(owner, table);
    return table;
  }
}

function accepts(parameters: readonly string[], args: readonly CallArgument[]): boolean {
  if (parameters.length === 0) return args.length === 0;
  const [parameter, ...rest] = parameters;
  if (parameter === '*') return true;
  const isVariadic = parameter.endsWith('...');
  if ((isVariadic || parameter.endsWith('?')) && accepts(rest, args)) return true;
  const [first, ...others] = args;
  if (!first) return false;
  const isUnlabeledClosure = first.isTrailing && first.label === null;
  if (!isUnlabeledClosure && parameter.replace(/[?.]+$/, '') !== (first.label ?? '_')) return false;
  return accepts(isVariadic ? ['_...', ...rest] : rest, others);
}
