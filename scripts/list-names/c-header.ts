import type { RealSymbol } from './symbols.js';

const KEYWORDS = new Set(
  `const volatile extern static inline register typedef struct union enum sizeof signed unsigned void char short int long
  float double bool true false linux unix`.split(/\s+/),
);

/**
 * What a preprocessed C header declares, with the `#define`s kept. A symbol graph has few of a C module's functions.
 * Names that are reserved for the implementation are left out.
 */
export function symbolsInHeader(module: string, text: string): RealSymbol[] {
  // Swift imports no macro that takes arguments.
  const macros = Array.from(text.matchAll(/^#define (\w+) \S/gm), ([, name]) => name);
  const code = text.replace(/^#.*|"(\\.|[^"\\\n])*"/gm, '');
  return [...macros, ...declaredNames(code)]
    .filter((name) => /^_?[A-Za-z]/.test(name) && !KEYWORDS.has(name))
    .map((name) => ({ module, owner: '', name, kind: 'c', declaration: '' }));
}

/** The words outside all brackets, the constants of enums, and the name in `(*name)`. */
function declaredNames(code: string): string[] {
  const tokens = code.match(/\w+|\S/g) ?? [];
  const names: string[] = [];
  const open: ('enum' | 'other')[] = [];
  for (const [position, token] of tokens.entries()) {
    const [second, last] = [tokens[position - 2], tokens[position - 1]];
    if ('({['.includes(token)) open.push(token === '{' && [second, last].includes('enum') ? 'enum' : 'other');
    else if (')}]'.includes(token)) open.pop();
    else if (open.length === 0 || open.at(-1) === 'enum') names.push(token);
    else if (open.length === 1 && second === '(' && last === '*') names.push(token);
  }
  return names;
}
