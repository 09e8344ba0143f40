/**
 * Expands a `.swift.template` file, in which a family of like declarations is written once.
 *
 *     // let narrow = (Int8, UInt8), (Int16, UInt16)     names a list, for use as an item of later lists
 *     // for (Self, Twin) in narrow, (Int, UInt)         repeats the lines up to its `// end`; loops nest
 *     extension ${Self} { init(bitPattern: ${Twin}) }
 *     // end
 *     // for n in 1...3                                  counts
 *     func zip<${n of T#}>(_: (${n of T#?}))             with n = 2: `T1, T2` and `T1?, T2?`
 *     // end
 */
export function expandTemplate(template: string): string {
  const lines = template.split('\n').map((text, index) => ({ text, number: index + 1 }));
  const expanded = expandLines(lines, new Map(), new Map()).join('\n');
  return `${expanded.trimEnd()}\n`;
}

export class TemplateError extends Error {
  constructor(
    readonly line: number,
    message: string,
  ) {
    super(message);
  }
}

interface Line {
  readonly text: string;
  readonly number: number;
}

/** One turn of a loop: a value for each of its variables. */
type Row = readonly string[];
type Variables = ReadonlyMap<string, string>;
type Lists = Map<string, readonly Row[]>;

const LIST = /^\s*\/\/ let (\w+) = (.+)$/;
const LOOP = /^\s*\/\/ for (\w+|\([\w, ]+\)) in (.+)$/;
const END = /^\s*\/\/ end$/;
const PLACEHOLDER = /\$\{(\w+)\}/g;
const SERIES = /\$\{(\w+) of ([^{}]+)\}/g;
const COUNT = /^(\d+)\.\.\.(\d+)$/;
const ITEM = /\s*(\([^()]*\)|[^,]+)/g;

function expandLines(lines: readonly Line[], variables: Variables, lists: Lists): string[] {
  const output: string[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    if (END.test(line.text)) throw new TemplateError(line.number, "this '// end' closes no '// for'");
    const text = substitute(line, variables);
    const list = LIST.exec(text);
    const loop = LOOP.exec(text);
    if (list) {
      lists.set(list[1], readRows(list[2], lists));
    } else if (loop) {
      const end = indexOfEnd(lines, index);
      for (const row of readRows(loop[2], lists)) {
        const inner = bind(readRow(loop[1]), row, variables, line);
        output.push(...expandLines(lines.slice(index + 1, end), inner, lists));
      }
      index = end;
    } else {
      output.push(text);
    }
  }
  return output;
}

function substitute(line: Line, variables: Variables): string {
  function lookUp(name: string): string {
    const value = variables.get(name);
    if (value === undefined) throw new TemplateError(line.number, `no enclosing '// for' defines '${name}'`);
    return value;
  }
  const text = line.text.replace(PLACEHOLDER, (_, name: string) => lookUp(name));
  return text.replace(SERIES, (_, name: string, pattern: string) => {
    const numbers = countFrom(1, Number(lookUp(name)));
    if (numbers.length === 0) throw new TemplateError(line.number, `'${name}' is not a positive number`);
    return numbers.map((number) => pattern.replaceAll('#', number)).join(', ');
  });
}

function countFrom(first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, offset) => String(first + offset));
}

function indexOfEnd(lines: readonly Line[], loopIndex: number): number {
  let depth = 0;
  for (let index = loopIndex; index < lines.length; index++) {
    if (LOOP.test(lines[index].text)) depth++;
    if (END.test(lines[index].text)) depth--;
    if (depth === 0) return index;
  }
  throw new TemplateError(lines[loopIndex].number, "this '// for' has no '// end'");
}

function readRows(text: string, lists: Lists): Row[] {
  const items = Array.from(text.matchAll(ITEM), (match) => match[1].trim());
  return items.flatMap((item) => {
    const count = COUNT.exec(item);
    if (count) return countFrom(Number(count[1]), Number(count[2])).map(readRow);
    return lists.get(item) ?? [readRow(item)];
  });
}

function readRow(item: string): Row {
  if (!item.startsWith('(')) return [item];
  const values = item.slice(1, -1).split(',');
  return values.map((value) => value.trim());
}

function bind(names: Row, row: Row, outer: Variables, line: Line): Variables {
  if (row.length !== names.length) {
    throw new TemplateError(line.number, `(${row.join(', ')}) does not fit the variables (${names.join(', ')})`);
  }
  const variables = new Map(outer);
  for (const [column, name] of names.entries()) variables.set(name, row[column]);
  return variables;
}
