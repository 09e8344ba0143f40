import type { LeftRecursion } from '../ir/call-graph.js';
import { type Op, type Procedure, widthOf } from '../ir/ops.js';
import { ALL, type SymbolSet } from '../ir/symbol-set.js';
import { NESTING_LIMIT } from '../matcher.js';
import { kindOf } from '../runtime/layout.js';
import { MOVED } from './emit-context.js';
import { OpEmitter } from './emit-op.js';
import type { CompilationUnit, FunctionRequest, Variant } from './unit.js';

/** Statements around a body. Both see the position as `start`; `after` sees the outcome as `result`. */
interface Wrapping {
  readonly before: string;
  readonly after: string;
}

function rememberAll(unit: CompilationUnit): Wrapping {
  const key = unit.newMemoKey();
  return {
    before: `if ((result = recall(start, ${key})) !== 0) return heap[result];`,
    after: `remember(start, ${key}, result);`,
  };
}

function rememberLast(unit: CompilationUnit, { name }: FunctionRequest): Wrapping {
  const position = unit.variable(`${name}_position`, '-1');
  const result = unit.variable(`${name}_result`, '-1');
  return { before: `if (start === ${position}) return ${result};`, after: `${position} = start; ${result} = result;` };
}

function countDepth(unit: CompilationUnit, procedure: Procedure): Wrapping {
  const depth = unit.variable(`depth${procedure.id}`, '0');
  return { before: `if (++${depth} > ${NESTING_LIMIT}) support.tooDeep(start);`, after: `${depth}--;` };
}

function describeFailure(unit: CompilationUnit, text: string): Wrapping {
  const id = unit.expectationId({ kind: 'description', text });
  const isWhole = 'start >= state.describedFrom';
  return {
    before: `if (${isWhole}) muted++;`,
    after: `if (${isWhole}) muted--; if (result < 0) expect(start, ${id});`,
  };
}

function recordFailure({ id }: Procedure): Wrapping {
  return {
    before: 'var count = state.attemptCount;',
    after: `if (result < 0 && state.attemptCount !== count) state.fail(${id}, start, count);`,
  };
}

function wrappingsOf(unit: CompilationUnit, request: FunctionRequest): Wrapping[] {
  const { procedure, variant } = request;
  const { recursive, retried } = unit.memoization;
  const wrappings: Wrapping[] = [];
  // A note must be taken each time, and left recursion does its own remembering.
  if (variant !== 'note' && !unit.graph.leftRecursionOf(procedure)) {
    if (recursive.has(procedure)) wrappings.push(rememberAll(unit));
    if (retried.has(procedure)) wrappings.push(unit.keepsRecords ? rememberAll(unit) : rememberLast(unit, request));
  }
  if (recursive.has(procedure)) wrappings.push(countDepth(unit, procedure));
  if (variant === 'explain') wrappings.push(recordFailure(procedure));
  if (variant === 'explain' && procedure.rule.description)
    wrappings.push(describeFailure(unit, procedure.rule.description));
  if (unit.purpose === 'cover')
    wrappings.push({ before: '', after: `if (muted > 0 && result >= 0) state.hit(${procedure.id});` });
  return wrappings;
}

/** Writes the match of a procedure's body, and hands `succeed` an expression for the result. */
function emitBody(
  emitter: OpEmitter,
  request: FunctionRequest,
  fail: string,
  succeed: (result: string) => string,
): void {
  const { out, unit } = emitter;
  const { procedure, variant } = request;
  const width = variant === 'build' ? widthOf(procedure.body) : 0;
  unit.nodeWidths.add(width);
  out.withLocals(width, (slots) => {
    const afterSkip = unit.skips.isSkippedOnEntry(procedure);
    emitter.emit(procedure.body, { ...MOVED, variant, fail, slots, afterSkip, saved: 'start' });
    const node = `node${width}(${[kindOf(procedure.id, false), 'start', 'pos', ...slots].join(', ')})`;
    out.line(succeed(variant === 'build' ? node : 'pos'));
  });
}

function bodyFunction(unit: CompilationUnit, request: FunctionRequest, name: string): string {
  const emitter = new OpEmitter(unit);
  const { out } = emitter;
  const wrappings = wrappingsOf(unit, request);
  if (wrappings.length === 0) {
    emitBody(emitter, request, 'return -1;', (result) => `return ${result};`);
    return out.finish(name);
  }
  out.line('var result;');
  for (const { before } of wrappings) out.line(before);
  out.line('result = -1;');
  out.block('body:', () => emitBody(emitter, request, 'break body;', (result) => `result = ${result};`));
  for (const { after } of wrappings.toReversed()) out.line(after);
  out.line('return result;');
  return out.finish(name);
}

export function endCode(variant: Variant, result: string): string {
  return variant === 'build' ? `heap[${result} + 2]` : result;
}

/**
 * A left recursion that is entered at its head grows in a loop: the head's inner call gives the match of the round
 * before. Any other way in is left to the general algorithm in runtime/left-recursion.ts.
 */
function leftRecursiveFunction(
  unit: CompilationUnit,
  request: FunctionRequest,
  recursion: LeftRecursion,
  body: string,
): string {
  const { name, procedure, variant } = request;
  const growingAt = unit.variable(`growingAt${recursion.index}`, '-1');
  const seed = unit.variable(`seed${recursion.index}`, '-1');
  const general = unit.variable(
    `general${recursion.index}`,
    `new support.LeftRecursion((result) => ${endCode(variant, 'result')})`,
  );
  const applyGeneral = `${general}.apply(${body}, start)`;
  if (procedure !== recursion.head) {
    return `function ${name}(start) { return start === ${growingAt} ? ${body}(start) : ${applyGeneral}; }`;
  }
  const memo = rememberAll(unit);
  return `function ${name}(start) {
if (start === ${growingAt}) return ${seed};
if (${general}.isActiveAt(start)) return ${applyGeneral};
var result, longer, outerPosition = ${growingAt}, outerSeed = ${seed};
${memo.before}
${growingAt} = start;
${seed} = result = -1;
while ((longer = ${body}(start)) >= 0 && (result < 0 || ${endCode(variant, 'longer')} > ${endCode(variant, 'result')})) {
${seed} = result = longer;
}
${growingAt} = outerPosition;
${seed} = outerSeed;
${memo.after}
return result;
}`;
}

function notingFunction(unit: CompilationUnit, { name, procedure }: FunctionRequest): string {
  const variant = unit.silentVariantOf(procedure);
  return `function ${name}(start) {
var result = ${unit.functionFor(procedure, variant)}(start);
return result < 0 ? -1 : note(${procedure.id}, start, ${endCode(variant, 'result')});
}`;
}

/** The loop that matches the lists of keywords (see keywords.ts) that end at this boundary. */
export function keywordFunction(unit: CompilationUnit, boundary: Procedure): string {
  const operand: Op = { kind: 'call', target: boundary };
  const { willSucceed, ...sets } = unit.firstSets.of(operand, false);
  const isIn = (set: SymbolSet): string => unit.tables.membership('symbols[pos]', set, ALL);
  const goesOn = `${isIn(sets.mayConsume | sets.mayPass)} && (${isIn(willSucceed)} || ${unit.functionFor(boundary, 'scan')}(pos) >= 0)`;
  return `function word${boundary.id}(start, list) {
for (var length; (length = words[list++]) !== 0; list += length) {
var matched = 0, pos = start + length;
while (matched < length && symbols[start + matched] === words[list + matched]) matched++;
if (matched === length && !(${goesOn})) return pos;
}
return -1;
}`;
}

export function emitFunction(unit: CompilationUnit, request: FunctionRequest): string {
  const { name, procedure, variant } = request;
  if (variant === 'note' && unit.isSkippedRule(procedure)) return notingFunction(unit, request);
  const recursion = unit.graph.leftRecursionOf(procedure);
  if (!recursion) return bodyFunction(unit, request, name);
  const body = `${name}_body`;
  return `${bodyFunction(unit, request, body)}\n${leftRecursiveFunction(unit, request, recursion, body)}`;
}
