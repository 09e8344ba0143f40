import type { JobName, Jobs, Order, Report, Stage } from '../protocol.js';
import { workerCode } from './bundled.js';

const WORKER_URL = URL.createObjectURL(new Blob([workerCode], { type: 'text/javascript' }));
const FIRST_TIME_LIMIT = 10_000;

export type Outcome<Output> =
  | { readonly status: 'done'; readonly output: Output }
  | { readonly status: 'failed'; readonly message: string }
  /** A newer job of the same name has taken its place. */
  | { readonly status: 'dropped' };

interface Ticket {
  readonly order: Order;
  settle(outcome: Outcome<Jobs[JobName]['output']>): void;
}

/** Gives a worker one job at a time, and replaces it if a stage of a job takes too long. */
export class WorkerClient {
  private worker?: Worker;
  private readonly waiting = new Map<JobName, Ticket>();
  private running?: { readonly ticket: Ticket; readonly since: number };
  private watchdog?: number;
  private timeLimit = FIRST_TIME_LIMIT;

  run<Name extends JobName>(job: Name, input: Jobs[Name]['input']): Promise<Outcome<Jobs[Name]['output']>> {
    return new Promise((settle) => {
      this.waiting.get(job)?.settle({ status: 'dropped' });
      this.waiting.set(job, { order: { job, input }, settle });
      this.startNext();
    });
  }

  /** Gives up the running job, which has become pointless, if it is older than this many milliseconds. */
  abandonIfOlderThan(age: number): void {
    if (this.running && performance.now() - this.running.since > age) this.restart({ status: 'dropped' });
  }

  doubleTimeLimit(): void {
    this.timeLimit *= 2;
  }

  private startNext(): void {
    const [ticket] = this.waiting.values();
    if (this.running || !ticket) return;
    this.waiting.delete(ticket.order.job);
    this.running = { ticket, since: performance.now() };
    this.worker ??= this.startWorker();
    this.worker.postMessage(ticket.order);
    this.watch('Starting');
  }

  private startWorker(): Worker {
    const worker = new Worker(WORKER_URL);
    worker.addEventListener('message', ({ data }: MessageEvent<Report>) => {
      if (worker === this.worker) this.receive(data);
    });
    worker.addEventListener('error', (event) => {
      event.preventDefault();
      if (worker === this.worker) this.fail(event.message || 'the browser would not start a worker');
    });
    return worker;
  }

  private receive(report: Report): void {
    if (!this.running) return;
    if (report.kind === 'stage') this.watch(report.stage);
    else if (report.kind === 'done') this.finish({ status: 'done', output: report.output });
    else if (report.kind === 'failed') this.fail(report.cause);
  }

  private watch(stage: Stage): void {
    const message = `${stage} took more than ${this.timeLimit / 1000} seconds, and was stopped.`;
    window.clearTimeout(this.watchdog);
    this.watchdog = window.setTimeout(() => this.restart({ status: 'failed', message }), this.timeLimit);
  }

  private fail(cause: string): void {
    this.restart({ status: 'failed', message: `The playground's worker failed: ${cause}` });
  }

  private restart(outcome: Outcome<never>): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish(outcome);
  }

  private finish(outcome: Outcome<Jobs[JobName]['output']>): void {
    window.clearTimeout(this.watchdog);
    this.running?.ticket.settle(outcome);
    this.running = undefined;
    this.startNext();
  }
}
