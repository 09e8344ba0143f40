/** Stands in every file of the built page, so that it can be told from the user's own. */
export const SIGNATURE = 'Written by martlet playground';

/** Where the build puts the page, within the folder of the built command. */
export const SITE_FOLDER = 'playground';

export const INDEX_FILE = 'index.html';

/** The files of the page, with their media types. */
export const SITE_FILES: ReadonlyMap<string, string> = new Map([
  [INDEX_FILE, 'text/html'],
  ['playground.js', 'text/javascript'],
  ['playground.css', 'text/css'],
  ['licenses.txt', 'text/plain'],
]);
