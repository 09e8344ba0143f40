// `npm run diagnostics-page` writes the reference page of the diagnostic codes.
import { writeFileSync } from 'node:fs';
import { diagnosticsPage, PAGE_FILE } from './page.js';

writeFileSync(PAGE_FILE, diagnosticsPage());
