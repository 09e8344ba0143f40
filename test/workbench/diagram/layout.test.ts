import { expect, test } from 'vitest';
import { swiftGrammar } from '../../../src/syntax/index.js';
import { DiagramSet } from '../../../src/workbench/diagram/diagram-set.js';
import { type Drawing, layOut } from '../../../src/workbench/diagram/layout/index.js';
import { BEND, type Point, type Rectangle, type Shape } from '../../../src/workbench/diagram/layout/shapes.js';
import { textOf } from '../../../src/workbench/diagram/layout/text.js';
import { Random, randomGrammarText } from '../../engine/random-grammar.js';
import { modelOf, trackOf, tryModelOf } from './helpers.js';

function overlap(a: Rectangle, b: Rectangle): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

function holds(area: Rectangle, [x, y]: Point): boolean {
  return x >= area.x && x <= area.x + area.width && y >= area.y && y <= area.y + area.height;
}

function between([x1, y1]: Point, [x2, y2]: Point): Rectangle {
  return { x: Math.min(x1, x2), y: Math.min(y1, y2), width: Math.abs(x1 - x2), height: Math.abs(y1 - y2) };
}

function flawsOf({ width, height, shapes }: Drawing): string[] {
  const texts = shapes.flatMap((shape) => (shape.kind === 'box' || shape.kind === 'caption' ? [shape.area] : []));
  const borders = shapes.flatMap((shape) => (shape.kind === 'border' ? [shape.area] : []));
  const rails = shapes.flatMap((shape) => (shape.kind === 'rail' ? [shape.points] : []));
  const stretchesOf = (points: readonly Point[]): Rectangle[] => points.slice(1).map((to, i) => between(points[i], to));
  const stretches = rails.flatMap(stretchesOf);
  const ends = shapes.flatMap((shape) => (shape.kind === 'buffer' ? [between(shape.at, shape.at)] : []));
  const isJoined = (points: readonly Point[], end: Point): boolean =>
    [...texts, ...borders, ...ends].some((area) => holds(area, end)) ||
    rails.some((other) => other !== points && stretchesOf(other).some((area) => holds(area, end)));
  const isInside = (area: Rectangle): boolean =>
    area.x >= 0 && area.y >= 0 && area.x + area.width <= width && area.y + area.height <= height;
  const checks = {
    'texts overlap': texts.some((a, index) => texts.slice(0, index).some((b) => overlap(a, b))),
    'a rail crosses a text': stretches.some((stretch) => texts.some((area) => overlap(stretch, area))),
    'rails cross': stretches.some((a) => a.width === 0 && stretches.some((b) => b.height === 0 && overlap(a, b))),
    'a rail is slanted': stretches.some((stretch) => stretch.width > 0 && stretch.height > 0),
    'no room for two bends': stretches.some((stretch) => stretch.height > 0 && stretch.height < 2 * BEND),
    'a rail ends in the air': rails.some(
      (points) => ![points[0], ...points.slice(-1)].every((p) => isJoined(points, p)),
    ),
    'something is clipped': ![...texts, ...borders, ...stretches].every(isInside),
  };
  return Object.entries(checks).flatMap(([flaw, isFound]) => (isFound ? [flaw] : []));
}

function flawsInAll(diagramSet: DiagramSet, width: number): string[] {
  return [...diagramSet.ruleDiagrams].flatMap(([name, { track }]) =>
    flawsOf(layOut(track, { width, usesTables: !diagramSet.options.raw })).map((flaw) => `${name}: ${flaw}`),
  );
}

test.each([false, true])(
  'nothing in the diagrams of Swift collides, at any width (raw: %s)',
  (raw) => {
    const diagramSet = new DiagramSet(swiftGrammar.model, { raw });
    expect([840, 350].flatMap((width) => flawsInAll(diagramSet, width))).toEqual([]);
    const tooWide = [...diagramSet.ruleDiagrams].filter(
      ([, { track }]) => layOut(track, { width: 600, usesTables: !raw }).width > 600,
    );
    expect(tooWide.map(([name]) => name)).toEqual([]);
  },
  60_000,
);

test('nothing collides in random grammars, or in the changes between them', () => {
  const grammars = Array.from(
    { length: 24 },
    (_, seed) => tryModelOf(randomGrammarText(new Random(seed))) ?? [],
  ).flat();
  expect(grammars.length).toBeGreaterThan(8);
  for (const [index, grammar] of grammars.entries()) {
    const options = [{}, { raw: true }, { against: grammars.at(index - 1) }][index % 3];
    expect(flawsInAll(new DiagramSet(grammar, options), 300 + 20 * index), grammar.source.text).toEqual([]);
  }
}, 60_000);

test('the checks above can fail', () => {
  const area = { x: 0, y: 0, width: 20, height: 20 };
  const box: Shape = { kind: 'box', area, style: 'rule', lines: [] };
  const rail: Shape = {
    kind: 'rail',
    points: [
      [10, 10],
      [40, 10],
    ],
  };
  expect(flawsOf({ width: 30, height: 30, shapes: [box, box, rail] })).toEqual([
    'texts overlap',
    'a rail crosses a text',
    'a rail ends in the air',
    'something is clipped',
  ]);
});

test.each([
  ['r = " " "\\r\\n" "a\\u200bb" "\\\\n"', ['␣', '\\r\\n', 'aU+200Bb', '\\n']],
  ['r = "a".."z" "à".."\\u{1F426}" "×"', ['a–z', 'U+00E0–U+1F426', '× U+00D7']],
  ['r = caseInsensitive<"x"> end', ['x any case', 'end of text']],
  ['r = ~"a" ~digit any ~(letter+ "!"?)', ['any character', 'not ‘a’ | digit', 'not before letter+ ‘!’?']],
  ['r = "." w<yes, "">\n w<a, b> = a digit b\n yes = ""', ['.', 'w<yes, ‘’>']],
])('the labels of %s', (rules, expected) => {
  const { shapes } = layOut(trackOf(modelOf(`G { ${rules} }`)), { width: 840, usesTables: true });
  const lines = shapes.flatMap((shape) => {
    if (shape.kind === 'box') return shape.lines;
    return shape.kind === 'caption' ? [shape.line] : [];
  });
  expect(lines.map(textOf)).toEqual(expected);
});

test('a long application breaks before its argument', () => {
  const grammar = modelOf(
    'G { r = "." aRuleWithALongName<anArgumentWithALongName>  aRuleWithALongName<x> = x digit  anArgumentWithALongName = digit+ }',
  );
  expect(layOut(trackOf(grammar), { width: 300, usesTables: true }).width).toBeLessThanOrEqual(300);
});

test('a long list of words is a table, in the order of the grammar', () => {
  const words = Array.from({ length: 30 }, (_, index) => `word${index}`);
  const track = trackOf(modelOf(`G { r = ${words.map((word) => `"${word}"`).join(' | ')} }`));
  const { shapes, height } = layOut(track, { width: 840, usesTables: true });
  const boxes = shapes.filter((shape) => shape.kind === 'box');
  const inReadingOrder = boxes.toSorted((a, b) => a.area.y - b.area.y || a.area.x - b.area.x);
  expect(inReadingOrder.map(({ lines }) => textOf(lines[0]))).toEqual(words);
  expect(height).toBeLessThan(layOut(track, { width: 840, usesTables: false }).height / 4);
});
