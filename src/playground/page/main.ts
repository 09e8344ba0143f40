import { letRowsFold } from './panes/rows.js';
import { Playground } from './playground.js';

letRowsFold();
new Playground().start();
