import type { BuildStep } from '../step.js';
import { stampBuild } from './build-id.js';
import { bundle } from './bundle.js';
import { indexLibrary } from './library.js';
import { generateParser } from './parser.js';
import { bundleRuntimes } from './runtimes.js';

/** In order. A step that needs an earlier step's output imports it inside `run`. */
export const steps: readonly BuildStep[] = [generateParser, bundleRuntimes, indexLibrary, stampBuild, bundle];
