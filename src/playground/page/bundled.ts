import type { StartingPoint } from '../work.js';

/** The build defines it ahead of the page's script. */
declare const bundled: { readonly workerCode: string; readonly startingPoints: readonly StartingPoint[] };

export const workerCode: string = bundled.workerCode;
export const startingPoints: readonly StartingPoint[] = bundled.startingPoints;
