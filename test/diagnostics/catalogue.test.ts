import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { catalogue } from '../../src/diagnostics/catalogue/index.js';

const FOLDER = '../../src/diagnostics/catalogue';
const NOT_AREAS = ['index.ts', 'entry.ts', 'wording.ts'];

it('has each code in exactly one area', async () => {
  const files = readdirSync(new URL(FOLDER, import.meta.url)).filter((name) => !NOT_AREAS.includes(name));
  const modules = await Promise.all(files.map((name) => import(/* @vite-ignore */ `${FOLDER}/${name}`)));
  const areas = modules.flatMap((module) => Object.values(module)).filter((value) => typeof value === 'object');
  const codes = areas.flatMap((area) => Object.keys(area as object));
  expect(codes.sort()).toEqual(Object.keys(catalogue).sort());
});

it('spells every code in kebab case', () => {
  expect(Object.keys(catalogue).filter((code) => !/^[a-z]+(-[a-z]+)*$/.test(code))).toEqual([]);
});
