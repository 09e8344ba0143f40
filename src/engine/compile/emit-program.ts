import { type Grammar, lineage } from '../grammar.js';
import { isStartRule, type Procedure, widthOf } from '../ir/ops.js';
import { ITERATION, PEEK, TERMINAL } from '../runtime/layout.js';
import { emitFunction, endCode, keywordFunction } from './emit-function.js';
import type { CompilationUnit } from './unit.js';

function allocator(
  name: string,
  parameters: readonly string[],
  fields: readonly (string | number)[] = parameters,
): string {
  const stores = fields.map((field, index) => `cells[address + ${index}] = ${field};`);
  return `function ${name}(${parameters.join(', ')}) {
var address = top;
if ((top = address + ${fields.length}) > capacity) grow();
var cells = heap;
${stores.join('\n')}
return address;
}`;
}

/** The constructors of what runtime/layout.ts describes. */
function heapFunctions(unit: CompilationUnit): string[] {
  const children = (width: number): string[] => Array.from({ length: width }, (_, index) => `child${index}`);
  return [
    'function grow() { heap = state.growHeap(top); capacity = heap.length; }',
    ...[...unit.nodeWidths].map((width) => allocator(`node${width}`, ['kind', 'start', 'end', ...children(width)])),
    ...[...unit.rowWidths].map((width) => allocator(`row${width}`, children(width), [0, ...children(width)])),
    'function enclose(kind, node) { return node < 0 ? -1 : node1(kind, heap[node + 1], heap[node + 2], node); }',
    'function append(last, row) { if (last !== 0) heap[last] = row; return row; }',
    allocator('iteration', ['row', 'column', 'width'], [ITERATION, 'row', 'column', 'width']),
    allocator('peek', ['node'], [PEEK, 'node']),
    allocator('longTerminal', ['start', 'length'], [TERMINAL, 'start', 'start + length']),
  ];
}

/** Each position has a list of entries `[result, key, next]` in the heap. */
const MEMO_FUNCTIONS = `function recall(pos, key) {
var entry = memo[pos];
while (entry !== 0 && heap[entry + 1] !== key) entry = heap[entry + 2];
return entry;
}
function remember(pos, key, result) { memo[pos] = node0(result, key, memo[pos]); }`;

/**
 * A run is one pass of a loop, kept as the address of a cell that will hold its end; 0 until its first checkpoint.
 * `checkpoint` gives the run, or the complement of the end if an earlier run came by, whose later rows it then shares.
 */
const CHECKPOINT_FUNCTIONS = `function checkpoint(pos, key, run, row) {
var entry = recall(pos, key);
if (entry === 0) {
var record = node0(0, run, row);
if (run === 0) run = heap[record + 1] = record;
remember(pos, key, record);
return run;
}
var earlier = heap[entry], end = heap[heap[earlier + 1]];
if (row !== 0) heap[row] = heap[heap[earlier + 2]];
if (run !== 0) heap[run] = end;
return ~end;
}
function endRun(run, end) { return run < 0 ? ~run : heap[run] = end; }`;

const NOTE_FUNCTION = `function note(procedure, start, end) {
notes[noteCount++] = procedure; notes[noteCount++] = start; notes[noteCount++] = end;
return end;
}`;

const EXPECT_FUNCTION = 'function expect(pos, id) { if (muted === 0) state.expect(pos, id); }';

const FIXED_FUNCTIONS = [MEMO_FUNCTIONS, CHECKPOINT_FUNCTIONS, NOTE_FUNCTION, EXPECT_FUNCTION];

/** The items of a rule that fail in turn all skip the same spaces, so the last skip is remembered. */
function skipFunctions(unit: CompilationUnit): string {
  const { spaces } = unit.grammar;
  const variant = unit.notingVariantOf(spaces);
  const call = `${unit.functionFor(spaces, variant)}(start)`;
  return `function skip(pos) { return pos === skippedFrom ? skippedTo : skipAnew(pos); }
function skipAnew(start) {
var firstNote = noteCount;
${unit.keepsRecords ? `muted++; var result = ${call}; muted--;` : `var result = ${call};`}
var end = result < 0 ? start : ${endCode(variant, 'result')};
if (noteCount !== firstNote) { if (result >= 0) state.addGap(start, end, notes, firstNote, noteCount); noteCount = firstNote; }
skippedFrom = start;
return skippedTo = end;
}`;
}

function stateFunctions(unit: CompilationUnit): string {
  const variables: [string, string][] = [
    ['text', 'state.text'],
    ['symbols', 'state.symbols'],
    ['memo', 'state.memo'],
    ['heap', 'state.heap'],
    ['top', 'state.top'],
    ['capacity', 'heap.length'],
    ['notes', '[]'],
    ['noteCount', '0'],
    ['muted', '0'],
    ['skippedFrom', '-1'],
    ['skippedTo', '0'],
    ...unit.variables,
  ];
  return `var state, ${variables.map(([name]) => name).join(', ')};
function attach(next) {
if (state !== undefined) state.top = top;
state = next;
${variables.map(([name, value]) => `${name} = ${value};`).join('\n')}
}`;
}

/** Writing a function can call for others. */
function procedureFunctions(unit: CompilationUnit): string[] {
  const functions: string[] = [];
  const boundariesDone = new Set<Procedure>();
  // Iterating a Map also visits what is added on the way.
  for (const request of unit.requests.values()) {
    functions.push(emitFunction(unit, request));
    for (const boundary of unit.keywords.boundaries) {
      if (!boundariesDone.has(boundary)) functions.push(keywordFunction(unit, boundary));
      boundariesDone.add(boundary);
    }
  }
  return functions;
}

/** JSON is parsed several times as fast as the same data written as code. */
function dataCode(data: unknown): string {
  return `JSON.parse(${JSON.stringify(JSON.stringify(data))})`;
}

/** The text of a `MatcherProgram`. */
export function emitProgram(unit: CompilationUnit, grammar: Grammar): string {
  const { procedures } = unit.grammar;
  const entries = procedures.map((procedure) =>
    unit.isEntry(procedure) ? unit.functionFor(procedure, unit.mainVariant) : 'undefined',
  );
  const functions = [skipFunctions(unit), ...procedureFunctions(unit)];
  const description = {
    defaultStartRule: grammar.defaultStartRule,
    isIndentationSensitive: lineage(grammar)[0].isIndentationSensitive,
    ruleNames: procedures.map(({ rule }) => rule.name),
    widths: procedures.map(({ body }) => widthOf(body)),
    startRuleCount: procedures.filter(isStartRule).length,
    expectations: unit.expectations,
    buildsNodes: unit.mainVariant === 'build',
  };
  return `(function (support) {
'use strict';
const tables = new Uint8Array(${dataCode(unit.tables.bytes)});
const words = new Int32Array(${dataCode(unit.keywords.data)});
${[stateFunctions(unit), ...heapFunctions(unit), ...FIXED_FUNCTIONS, ...functions].join('\n')}
return {
...${dataCode(description)},
procedures: [${entries.join(', ')}],
attach,
skip,
lastSkip: () => skippedTo,
};
})`;
}
