import { causeOf } from '../../macros/runner.js';
import { Analyzer } from '../analysis/analyzer.js';
import type { JobName, Jobs, Order, Report } from '../protocol.js';

type Handlers = {
  [Name in JobName]: (input: Jobs[Name]['input']) => Jobs[Name]['output'] | Promise<Jobs[Name]['output']>;
};

const report = (message: Report): void => postMessage(message);
const analyzer = new Analyzer((stage) => report({ kind: 'stage', stage }));
const handlers: Handlers = {
  analyse: (request) => analyzer.analyse(request),
  draw: (request) => analyzer.draw(request),
  prepare: (grammar) => analyzer.prepare(grammar),
  lint: (grammar) => analyzer.lint(grammar),
  trace: (request) => analyzer.trace(request),
};

async function carryOut<Name extends JobName>({ job, input }: Order<Name>): Promise<void> {
  try {
    report({ kind: 'done', output: await handlers[job](input) });
  } catch (error) {
    report({ kind: 'failed', cause: causeOf(error) });
  }
}

addEventListener('message', ({ data }: MessageEvent<Order>) => carryOut(data));
