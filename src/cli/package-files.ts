/** The bundle has this module in `dist/chunks/`, and the source in `src/cli/`: both are two folders deep. */
export function packageFile(path: string): URL {
  return new URL(`../../${path}`, import.meta.url);
}
