import { type Diagnostic, diagnosticOf, withoutRepeats } from '../base/diagnostics/diagnostic.js';
import type { Converted } from '../engine/engine.js';
import type { Filter } from '../formats/pandoc-options.js';
import { isFixOn, readsNotebook, writesHtml } from '../plan/job-traits.js';
import { withoutMarks } from '../tree/chapters.js';
import type { Document } from '../tree/nodes.js';
import { withChosenOutputs } from '../tree/notebook.js';
import { convert, PandocFailure } from './convert.js';
import type { Draft } from './draft.js';
import { runFilters, takeFiltered } from './filter.js';
import { filtersOf } from './inputs/filter-order.js';
import { withCureForCase } from './messages/other-case.js';
import { diagnosticOfError } from './messages/pandoc-error.js';
import { diagnosticsOfLog } from './messages/pandoc-log.js';
import { diagnosticOfStop, reportRefusedReads } from './messages/stops.js';
import { withSettingsFields } from './metadata.js';
import type { Outcome } from './outcome.js';
import { readSources } from './read.js';
import type { Phase, Step } from './step.js';
import { takeOutputs } from './take-outputs.js';
import { transformsLate, withShift, write } from './write.js';

/** Each step that revises needs one more run at most, and remote stylesheets that name others a few. */
const MOST_RUNS = 8;

/** Builds one job in memory. */
export async function buildJob(draft: Draft, steps: readonly Step[]): Promise<Outcome> {
  const { job, facts, outputs } = draft;
  try {
    await new Making(draft, steps).make();
  } catch (error) {
    draft.services.host.signal?.throwIfAborted();
    const fault = error instanceof PandocFailure ? await explain(draft, steps, error.stop) : diagnosticOf(error);
    draft.diagnostics.push({ file: job.sources[0], ...fault });
    if (error instanceof PandocFailure && error.stop.cause === 'exit') facts.hasExited = true;
  }
  reportRefusedReads(draft);
  const diagnostics = withoutRepeats(draft.diagnostics).map((one) => withCureForCase(draft, one));
  const failed = diagnostics.some(({ severity }) => severity === 'error');
  return {
    job,
    status: failed ? 'failed' : 'built',
    outputs: failed ? draft.evidence : outputs,
    diagnostics,
    facts,
    copies: failed ? {} : draft.copies,
    printed: draft.printed,
  };
}

/** The way of one document through pandoc and the steps. */
class Making {
  /** Each step with the draft that it sees, and what it has left for after the writing. */
  private readonly turns: { step: Step; view: Draft; postponed: Draft['postponed'] }[];
  private readonly written: Converted['written'] = {};

  constructor(
    private readonly draft: Draft,
    steps: readonly Step[],
  ) {
    this.turns = steps.flatMap((step) => draft.viewsFor(step).map((view) => ({ step, view, postponed: [] })));
  }

  async make(): Promise<void> {
    const { draft, turns } = this;
    for (const { step, view } of turns) if (step.prepare) await step.prepare(view);
    if (!draft.job.options.plain || !(await this.convertDirectly())) await this.convertThroughTree();
    if (draft.job.isSurvey) return;
    takeOutputs(draft, this.written);
    for (const { step, view, postponed } of turns) {
      for (const work of postponed) await work();
      if (step.finish) await step.finish(view);
    }
    draft.diagnostics.push(...diagnosticsOfLog(draft));
  }

  /** False where it turns out that a step must see the document. */
  private async convertDirectly(): Promise<boolean> {
    const { draft } = this;
    const needsTree = async (): Promise<boolean> =>
      (await Promise.all(this.turns.map(({ step }) => step.needsTree?.(draft)))).some(Boolean);
    if (await needsTree()) return false;
    [draft.log, draft.printed] = [[], ''];
    const converted = await this.revised(() => convert(draft, draft.options));
    if (draft.engine.kind === 'embedded' && (await needsTree())) return false;
    this.take(converted);
    return true;
  }

  private async convertThroughTree(): Promise<void> {
    const { draft } = this;
    const [early] = filtersOf(draft);
    const isLate = transformsLate(draft);
    draft.document = await readSources(draft);
    await this.pass('read');
    draft.document = await withSettingsFields(draft, draft.document);
    await this.pass('before');
    if (!isLate) draft.document = withOutputsOfNotebooks(draft, withShift(draft, draft.document));
    await this.filter(early);
    await this.pass('meaning');
    // A step may have added citeproc.
    await this.filter(filtersOf(draft)[1]);
    if (draft.job.isSurvey) return this.pass('survey');
    if (isLate) draft.document = withOutputsOfNotebooks(draft, draft.document);
    await this.pass('content');
    draft.document = withoutMarks(draft.document);
    await this.pass('format');
    await this.pass('template');
    this.take(await this.revised(() => write(draft, draft.document)));
  }

  private async pass(phase: Phase): Promise<void> {
    const { draft } = this;
    for (const { step, view, postponed } of this.turns) {
      if (!step[phase]) continue;
      draft.document = (await step[phase](draft.document, view)) ?? draft.document;
      postponed.push(...draft.postponed.splice(0));
    }
  }

  private async filter(filters: Filter[]): Promise<void> {
    const { draft } = this;
    if (filters.length === 0) return;
    const converted = await this.revised(() => runFilters(draft, draft.document, filters));
    this.take(converted);
    draft.document = takeFiltered(draft, draft.document, converted);
  }

  /** Runs pandoc until no step asks for another try. */
  private async revised(attempt: () => Promise<Converted>): Promise<Converted> {
    const { draft } = this;
    const earlier = draft.log;
    for (let runs = 1; ; runs++) {
      const converted = await attempt();
      draft.log = [...earlier, ...converted.log];
      draft.failure = converted.error?.text;
      if (runs === MOST_RUNS || (converted.error && converted.error.cause !== 'pandoc')) return converted;
      let again = false;
      for (const { step, view } of this.turns) if (step.revise && (await step.revise(view))) again = true;
      if (!again) return converted;
    }
  }

  private take({ error, printed, written }: Converted): void {
    this.draft.printed += printed;
    if (error) throw new PandocFailure(error);
    Object.assign(this.written, written);
  }
}

function withOutputsOfNotebooks({ job, options }: Draft, document: Document): Document {
  const wanted = options['ipynb-output'] ?? 'best';
  if (!readsNotebook(job) || wanted === 'all' || (wanted === 'best' && job.writer === 'ipynb')) return document;
  const format = writesHtml(job) ? 'html' : job.writer === 'beamer' ? 'latex' : job.writer;
  return withChosenOutputs(document, wanted === 'none' ? undefined : format, isFixOn(job, 'raw-html'));
}

async function explain(draft: Draft, steps: readonly Step[], stop: PandocFailure['stop']): Promise<Diagnostic> {
  if (stop.cause !== 'pandoc') return diagnosticOfStop(draft, stop);
  for (const step of steps) {
    const better = await step.explain?.(draft, stop.text);
    if (better) return better;
  }
  return diagnosticOfError(draft, stop.text);
}
