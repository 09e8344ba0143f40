import { readFileSync } from 'node:fs';
import { probes } from './probes.js';

const probe = probes[process.argv[2] as keyof typeof probes] as (input: unknown) => unknown;
console.log(JSON.stringify(probe(JSON.parse(readFileSync(0, 'utf8')))));
