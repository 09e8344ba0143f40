import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

/** The parts of a symbol graph that we read. */
interface Graph {
  readonly symbols: readonly {
    readonly identifier: { readonly precise: string };
    readonly kind: { readonly identifier: string };
    readonly pathComponents: readonly string[];
    readonly declarationFragments?: readonly { readonly spelling: string }[];
  }[];
  readonly relationships: readonly { readonly kind: string; readonly source: string; readonly target: string }[];
}

export interface RealSymbol {
  readonly module: string;
  /** The dotted name of its type; empty at the top level. */
  readonly owner: string;
  /** With its labels: `move(from:to:)`. */
  readonly name: string;
  readonly kind: string;
  readonly declaration: string;
}

export interface RealLibrary {
  readonly symbols: readonly RealSymbol[];
  /** By dotted name, the protocols and superclasses of a type that are in the graphs too. */
  readonly supertypes: ReadonlyMap<string, readonly string[]>;
}

/** Reads every `MODULE.symbols.json` and `MODULE@EXTENDED.symbols.json` under a folder. */
export function readSymbolGraphs(folder: string): RealLibrary {
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith('.symbols.json'),
  );
  const graphs = paths.map((path): [string, Graph] => [
    basename(path).split(/[@.]/)[0],
    JSON.parse(readFileSync(join(folder, path), 'utf8')),
  ]);
  const symbols: RealSymbol[] = [];
  const names = new Map<string, string>();
  for (const [module, graph] of graphs) {
    for (const { identifier, kind, pathComponents, declarationFragments = [] } of graph.symbols) {
      names.set(identifier.precise, pathComponents.join('.'));
      symbols.push({
        module,
        owner: pathComponents.slice(0, -1).join('.'),
        name: pathComponents[pathComponents.length - 1],
        kind: kind.identifier,
        declaration: declarationFragments.map(({ spelling }) => spelling).join(''),
      });
    }
  }
  const supertypes = new Map<string, string[]>();
  for (const { kind, source, target } of graphs.flatMap(([, graph]) => graph.relationships)) {
    const [type, supertype] = [names.get(source), names.get(target)];
    if (type && supertype && (kind === 'conformsTo' || kind === 'inheritsFrom'))
      supertypes.set(type, [...(supertypes.get(type) ?? []), supertype]);
  }
  return { symbols, supertypes };
}
