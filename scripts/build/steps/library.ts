import type { LibraryFile } from '../../../src/stdlib/library-file.js';
import { expandTemplate, TemplateError } from '../../../src/stdlib/template.js';
import { generateModule, readTexts } from '../files.js';
import { BuildError, type BuildStep } from '../step.js';

const FOLDER = 'src/stdlib';
const TEMPLATE_SUFFIX = '.template';

function expand(path: string, template: string): string {
  try {
    return expandTemplate(template);
  } catch (error) {
    if (error instanceof TemplateError) throw new BuildError(`${FOLDER}/${path}:${error.line}: ${error.message}`);
    throw error;
  }
}

/** Reads `src/stdlib/MODULE/NAME.swift` and its templated kin from disk, in order of module and name. */
export function readLibraryFiles(): LibraryFile[] {
  const texts = readTexts(FOLDER, '.swift');
  for (const [path, template] of Object.entries(readTexts(FOLDER, `.swift${TEMPLATE_SUFFIX}`))) {
    texts[path.slice(0, -TEMPLATE_SUFFIX.length)] = expand(path, template);
  }
  const paths = Object.keys(texts).sort();
  return paths.map((path) => {
    const [module, name] = path.split('/');
    return { module, name, text: texts[path] };
  });
}

export const indexLibrary: BuildStep = {
  activity: 'indexing the standard library',
  run(): Promise<void> {
    const files = readLibraryFiles();
    return generateModule(
      'src/lookup/generated/library-index.ts',
      [files, readTexts('src/lookup/library', '.ts')],
      async () => {
        const { indexModule, LibraryError } = await import('../../../src/lookup/library/build-index.js');
        const modules = [...new Set(files.map(({ module }) => module))];
        try {
          const indexes = modules.map((name) =>
            indexModule(
              name,
              files.filter(({ module }) => module === name),
            ),
          );
          return [
            "import type { ModuleIndex } from '../library/index-format.js';",
            `export const libraryIndexes: readonly ModuleIndex[] = JSON.parse(${JSON.stringify(JSON.stringify(indexes))});\n`,
          ].join('\n');
        } catch (error) {
          throw error instanceof LibraryError ? new BuildError(`${FOLDER}/${error.message}`) : error;
        }
      },
    );
  },
};
