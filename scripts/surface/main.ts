// `npm run snapshot-surface` records the current surface as the released one.
import { writeFileSync } from 'node:fs';
import { currentSurface, SNAPSHOT_FILE } from './current.js';

writeFileSync(SNAPSHOT_FILE, `${JSON.stringify(currentSurface(), null, 2)}\n`);
