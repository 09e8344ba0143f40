// The playground. page/ draws the editors and views, and analysis/ does all parsing and checking in workers, so that a
// slow grammar or macro never blocks the page. They exchange only the plain data of protocol.ts.
import { letPanesResize } from './panes/layout.js';
import { letRowsFold } from './panes/rows.js';
import { Playground } from './playground.js';

letRowsFold();
letPanesResize();
new Playground().start();
