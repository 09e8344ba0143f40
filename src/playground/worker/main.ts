import { causeOf } from '../../macros/runner.js';
import { Analyst } from '../analysis/analyst.js';
import type { JobName, Jobs, Order, Report } from '../protocol.js';

type Handlers = {
  [Name in JobName]: (input: Jobs[Name]['input']) => Jobs[Name]['output'] | Promise<Jobs[Name]['output']>;
};

const report = (message: Report): void => postMessage(message);
const analyst = new Analyst((stage) => report({ kind: 'stage', stage }));
const handlers: Handlers = {
  analyse: (request) => analyst.analyse(request),
  draw: (request) => analyst.draw(request),
  prepare: (grammar) => analyst.prepare(grammar),
  review: (grammar) => analyst.review(grammar),
};

async function carryOut<Name extends JobName>({ job, input }: Order<Name>): Promise<void> {
  try {
    report({ kind: 'done', output: await handlers[job](input) });
  } catch (error) {
    report({ kind: 'failed', cause: causeOf(error) });
  }
}

addEventListener('message', ({ data }: MessageEvent<Order>) => carryOut(data));
