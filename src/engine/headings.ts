// Reads the names in the headings of a grammar file, without ohm-js, so that parents can be found before it is parsed.

export interface Heading {
  readonly name: string;
  readonly parent: string | undefined;
}

// A rule's description may hold a quote, which opens no string; so strings end with their line.
const STRINGS_AND_COMMENTS = /"(?:\\.|[^"\\\r\n])*"|\/\/.*|\/\*[\s\S]*?\*\//g;
const HEADING = /(?:^|\})\s*(?<name>[\p{L}\d_]+)\s*(?:<:\s*(?<parent>[\p{L}\d_]+)\s*)?\{/gu;

/** With spaces in their place, so that offsets stay as they are. */
export function withoutStringsAndComments(text: string): string {
  return text.replace(STRINGS_AND_COMMENTS, (found) => ' '.repeat(found.length));
}

export function headingsOf(text: string): Heading[] {
  const headings = withoutStringsAndComments(text).matchAll(HEADING);
  return Array.from(headings, ({ groups = {} }) => ({ name: groups.name, parent: groups.parent }));
}

/** The grammars from which the text inherits without declaring them. */
export function missingParentsOf(text: string): string[] {
  const headings = headingsOf(text);
  const parents = headings.flatMap(({ parent }) => parent ?? []);
  return [...new Set(parents)].filter((parent) => !headings.some(({ name }) => name === parent));
}
