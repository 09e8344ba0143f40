import { javascript } from '@codemirror/lang-javascript';
import type { Analysis, Problem, Subject, TreeRow } from '../protocol.js';
import { isBlank, type Work } from '../work.js';
import { byId } from './dom.js';
import { ohm } from './editors/ohm.js';
import { editable, swift } from './editors/setup.js';
import { setTypes, typeHover } from './editors/type-hover.js';
import { Notice } from './notice.js';
import { CodePane } from './panes/code-pane.js';
import { DiagramPane } from './panes/diagram-pane.js';
import { ExpansionPane } from './panes/expansion-pane.js';
import { setFolded } from './panes/rows.js';
import { RulePicker } from './panes/rule-picker.js';
import { TracePane } from './panes/trace-pane.js';
import { TreePane } from './panes/tree-pane.js';
import { WorkerClient } from './worker-client.js';

/** In milliseconds. A grammar or macros are loaded in a pause of the typing; the source is read at once. */
const TYPING_PAUSE = 200;
const TRACING_PAUSE = 500;
/** A job that has run this long, on a grammar or macros that have since changed, is not waited for. */
const STALE_JOB_TIMEOUT = 3000;

const GRAMMAR_HINT = 'The grammar is Swift. To change it, begin with:  Mine <: Swift { }';
const MACROS_HINT = 'export const rewrites = { KindOfNode(node, context) { … } };';

/** The editors and the views beside them, kept up to date with each other. */
export class WorkspaceView {
  private readonly main = byId('workspace', HTMLElement);
  private readonly analyzer = new WorkerClient();
  /** Linting and tracing can take seconds, so they have a worker of their own. */
  private readonly linter = new WorkerClient();
  private readonly failureNotice = new Notice();
  private readonly grammar = new CodePane('grammar', [editable('Grammar', GRAMMAR_HINT), ohm], {
    edited: () => this.edited('definitions'),
    moved: (offset) => this.drawAt({ kind: 'grammar', offset }),
  });
  private readonly macros = new CodePane('macros', [editable('Macros', MACROS_HINT), javascript()], {
    edited: () => this.edited('definitions'),
    moved: () => {},
  });
  private readonly source = new CodePane('source', [editable('Source', ''), swift, typeHover], {
    edited: () => this.edited('source'),
    moved: (offset) => this.movedInSource(offset),
  });
  private readonly tree = new TreePane({
    pointed: (row) => this.source.light(row ?? this.chosenRow),
    chose: (row) => this.choseRow(row),
  });
  private readonly diagram = new DiagramPane({
    chose: (name) => this.drawAt({ kind: 'rule', name }),
    resized: () => this.drawAt(this.subject),
  });
  private readonly trace = new TracePane();
  private readonly expansion = new ExpansionPane();
  private readonly rulePicker = new RulePicker(() => this.edited('source'));

  private mayRunMacros = false;
  private subject: Subject = { kind: 'first-change' };
  private chosenRow?: TreeRow;
  private lint?: { readonly grammar: string; problems: readonly Problem[] };
  /** Counts the changes, so that an answer about an older text is not shown. */
  private revision = 0;
  private pause?: number;

  constructor(private readonly onEdit: (work: Work) => void) {}

  get work(): Work {
    return {
      grammar: this.grammar.text,
      macros: this.macros.text,
      source: this.source.text,
      rule: this.rulePicker.rule,
    };
  }

  load(work: Work, mayRunMacros: boolean): void {
    this.mayRunMacros = mayRunMacros;
    this.subject = { kind: 'first-change' };
    this.lint = undefined;
    for (const name of ['grammar', 'macros', 'source'] as const) this.loadPane(name, work[name]);
    this.rulePicker.load(work.rule);
    this.tree.show([]);
    this.trace.show('');
    this.diagram.show(undefined);
    this.expansion.show({ text: '' });
    this.analyzer.abandonIfOlderThan(STALE_JOB_TIMEOUT);
    this.refreshAfter(0);
  }

  allowMacros(): void {
    this.mayRunMacros = true;
    this.refreshAfter(0);
  }

  private loadPane(name: 'grammar' | 'macros' | 'source', text: string): void {
    this[name].load(text);
    setFolded(name, name === 'macros' && isBlank(text) && isBlank(this.grammar.text));
  }

  private edited(what: 'definitions' | 'source'): void {
    if (what === 'definitions') this.analyzer.abandonIfOlderThan(STALE_JOB_TIMEOUT);
    this.refreshAfter(what === 'definitions' ? TYPING_PAUSE : 0);
    this.onEdit(this.work);
  }

  private refreshAfter(delay: number): void {
    this.revision++;
    this.chosenRow = undefined;
    this.main.ariaBusy = 'true';
    window.clearTimeout(this.pause);
    if (delay === 0) this.refresh();
    else this.pause = window.setTimeout(() => this.refresh(), delay);
  }

  private async refresh(): Promise<void> {
    const { revision, work } = this;
    const macros = this.mayRunMacros || isBlank(work.macros) ? work.macros : null;
    const outcome = await this.analyzer.run('analyse', { ...work, macros });
    if (outcome.status === 'dropped' || revision !== this.revision) return;
    this.main.ariaBusy = 'false';
    this.main.classList.toggle('stale', outcome.status === 'failed' || !outcome.output.reading);
    if (outcome.status === 'failed') this.showFailure(outcome.message);
    else this.showAnalysis(outcome.output);
  }

  private showFailure(message: string): void {
    const run = (): void => {
      this.failureNotice.hide();
      this.analyzer.doubleTimeLimit();
      this.refreshAfter(0);
    };
    this.failureNotice.show(message, { label: 'Try again, with more time', run });
  }

  private showAnalysis({ problems, reading }: Analysis): void {
    this.failureNotice.hide();
    this.source.show(problems.source);
    this.macros.show(problems.macros.map((each) => ({ ...each, range: each.range ?? this.macros.firstSyntaxError() })));
    if (!reading) {
      this.lint = undefined;
      this.grammar.show(problems.grammar);
      this.source.view.dispatch({ effects: setTypes.of([]) });
      return;
    }
    this.source.view.dispatch({ effects: setTypes.of(reading.types) });
    this.rulePicker.offer(reading.rules, reading.defaultRule);
    this.tree.show(reading.tree);
    if (this.subject.kind === 'source') this.tree.follow(this.subject.offset);
    this.expansion.show(reading.expansion);
    this.main.classList.toggle('not-swift', !reading.isSwift);
    if (reading.hasSyntaxErrors) this.traceSource();
    else this.trace.show('');
    this.drawAt(this.subject);
    if (this.lint?.grammar !== this.grammar.text) this.analyzer.run('prepare', this.grammar.text);
    this.lintGrammar();
  }

  /** Most keystrokes pass through broken source, so it is traced only in a pause. */
  private async traceSource(): Promise<void> {
    const { revision } = this;
    const { grammar, source, rule } = this.work;
    await new Promise((resolve) => window.setTimeout(resolve, TRACING_PAUSE));
    if (revision !== this.revision) return;
    const outcome = await this.linter.run('trace', { grammar, source, rule });
    if (outcome.status === 'dropped' || revision !== this.revision) return;
    this.trace.show(outcome.status === 'done' ? outcome.output : outcome.message);
  }

  private async lintGrammar(): Promise<void> {
    const grammar = this.grammar.text;
    if (this.lint?.grammar !== grammar) {
      const lint: typeof this.lint = { grammar, problems: [] };
      this.lint = lint;
      this.grammar.show([]);
      if (isBlank(grammar)) return;
      this.linter.abandonIfOlderThan(STALE_JOB_TIMEOUT);
      const outcome = await this.linter.run('lint', grammar);
      if (outcome.status === 'done') lint.problems = outcome.output;
      if (outcome.status === 'failed') lint.problems = [{ severity: 'warning', message: outcome.message }];
    }
    if (this.lint?.grammar === this.grammar.text) this.grammar.show(this.lint.problems);
  }

  /** Whether the views show the texts as they are now. */
  private get isCurrent(): boolean {
    return this.main.ariaBusy === 'false' && !this.main.classList.contains('stale');
  }

  private movedInSource(offset: number): void {
    this.chosenRow = undefined;
    this.source.light(undefined);
    if (this.isCurrent) this.tree.follow(offset);
    this.drawAt({ kind: 'source', offset });
  }

  private choseRow(row: TreeRow): void {
    this.chosenRow = row;
    this.source.light(row);
    this.source.reveal(row.start);
  }

  private async drawAt(subject: Subject): Promise<void> {
    this.subject = subject;
    if (!this.isCurrent) return;
    const { revision } = this;
    const { grammar, source, rule } = this.work;
    const outcome = await this.analyzer.run('draw', { grammar, source, rule, subject, width: this.diagram.width });
    if (revision !== this.revision) return;
    if (outcome.status === 'failed') this.showFailure(outcome.message);
    else if (outcome.status === 'done' && outcome.output) this.diagram.show(outcome.output);
  }
}
