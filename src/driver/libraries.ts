import { createNote } from '../diagnostics/diagnostic.js';

import { indexModule, LibraryError } from '../lookup/library/build-index.js';
import { builtInIndex } from '../lookup/library/built-in.js';
import type { ModuleDefinition } from '../lookup/module-graph.js';
import type { InputFile } from '../macros/module.js';

/** Gives the text of a module's `.swiftinterface`, or undefined if there is none. What it throws becomes a diagnostic. */
export type InterfaceReader = (module: string) => InputFile | undefined;

/** A reader that gives the same object again has it indexed once, however many runs import it. */
const indexedInterfaces = new WeakMap<InputFile, ModuleDefinition>();

/** Finds the modules that are not made of source files: the built-in ones, and those with an interface. */
export class Libraries {
  private readonly interfaces = new Map<string, InputFile | Error | undefined>();

  constructor(private readonly interfaceOf: InterfaceReader = () => undefined) {}

  has(name: string): boolean {
    return this.builtIn(name) !== undefined || this.read(name) !== undefined;
  }

  builtIn(name: string): ModuleDefinition | undefined {
    const index = builtInIndex(name);
    return index && { kind: 'library', index, isBuiltIn: true, extent: index.rest ? 'part' : 'whole' };
  }

  fromInterface(name: string): ModuleDefinition | undefined {
    const file = this.read(name);
    if (!file) return undefined;
    if (file instanceof Error) return { kind: 'broken', cause: file.message, place: null };
    const definition = indexedInterfaces.get(file) ?? indexInterface(name, file);
    indexedInterfaces.set(file, definition);
    return definition;
  }

  private read(name: string): InputFile | Error | undefined {
    if (!this.interfaces.has(name)) {
      try {
        this.interfaces.set(name, this.interfaceOf(name));
      } catch (error) {
        this.interfaces.set(name, error instanceof Error ? error : new Error(String(error)));
      }
    }
    return this.interfaces.get(name);
  }
}

function indexInterface(name: string, file: InputFile): ModuleDefinition {
  try {
    return { kind: 'library', index: indexModule(name, [file]), isBuiltIn: false, extent: 'whole' };
  } catch (error) {
    if (!(error instanceof LibraryError)) throw error;
    const { source, diagnostic } = error;
    const note = createNote(source, diagnostic, diagnostic.message);
    return {
      kind: 'broken',
      cause: `'${file.name}' does not parse at line ${diagnostic.line}`,
      place: { source, note },
    };
  }
}
