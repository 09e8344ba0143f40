import { Presets, SingleBar } from 'cli-progress';

const QUIET_MS = 200;

/** A progress bar on standard error that is hidden while other output is printed. */
export class Progress {
  private readonly bar = new SingleBar(
    { format: '{bar} {value}/{total} files', stream: process.stderr, clearOnComplete: true, linewrap: true },
    Presets.shades_classic,
  );
  private hiddenAt = 0;

  constructor(private readonly total: number) {}

  show(finished: number): void {
    if (this.bar.isActive) this.bar.update(finished);
    // Amid a steady stream of output the bar would only flicker.
    else if (Date.now() - this.hiddenAt > QUIET_MS) this.bar.start(this.total, finished);
  }

  hide(): void {
    if (this.bar.isActive) this.bar.stop();
    this.hiddenAt = Date.now();
  }
}
