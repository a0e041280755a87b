import path from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { remembered } from '../base/collections.js';
import { Disk } from '../base/disk.js';
import { environmentForPandoc, type Host } from '../base/host.js';
import type { JsonObject } from '../base/json.js';
import { statIfAny } from '../base/paths.js';
import type { ReadPolicy } from '../base/read-policy.js';
import { redactorFor } from '../base/secrets.js';
import { Pool } from '../base/threads/pool.js';
import { tuneV8ForBuilding } from '../base/v8-flags.js';
import type { Engine } from '../engine/engine.js';
import { pandocFor } from '../plan/engine-choice.js';
import type { Job, Plan } from '../plan/job.js';
import { planJobs } from '../plan/plan.js';
import { Surveys } from '../plan/surveys.js';
import type { Project } from '../project/project.js';
import type { Settings } from '../settings/settings.js';
import { decodeText } from '../sources/decoding/decode.js';
import { Cache, cacheFolderOf } from './cache/cache.js';
import { Draft } from './draft.js';
import { buildJob } from './make.js';
import type { Finished, Outcome } from './outcome.js';
import type { Ledger } from './ownership/ledger.js';
import { JobQueue } from './queue.js';
import type { Closable, RunInternals } from './services.js';
import { refuseUnknownFixes, type Step, stepsFor } from './step.js';
import { Workers } from './workers.js';

/** Below this many bytes, all of a source's targets are done before a second embedded pandoc has started. */
const LEAST_TO_SHARE = { embedded: 32_000, native: 0 };

/** One plan on one engine. It makes outputs in memory, and writes nothing but the cache. */
export class Run implements RunInternals {
  readonly cwd: string;
  readonly workspace: string;
  readonly engine: Engine;
  readonly width: number;
  readonly turns: Pool<object>;
  readonly env: Record<string, string>;
  readonly readPolicy: ReadPolicy;
  readonly project: Project<Job>;
  readonly allJobs: Job[];
  readonly shardJobs: Job[];
  readonly disk: Disk;
  readonly cache: Cache;
  readonly redact: (text: string) => string;
  /** Set where the outputs go to their places. A comparison writes elsewhere, and meets no file there. */
  ledger: Ledger | undefined;
  /** The files that the jobs have read or sought, cached jobs too, from the working directory. */
  readonly namesAskedFor = new Set<string>();
  /** Whether a file was written that was not there as it is now. */
  hasChangedFiles = false;
  private hasBuilt = false;
  private readonly memory = new Map<string, unknown>();
  private readonly stepsByJob = new WeakMap<Job, Step[]>();
  private readonly ahead = new Map<Job, Promise<Outcome>>();

  static async plan(settings: Settings, workers: Workers, host: Host, steps: readonly Step[]): Promise<Run> {
    for (const target of settings.allTargets) refuseUnknownFixes(target, steps);
    const plan = await planJobs(settings, workers.engine);
    const usesCache = plan.allJobs.some(({ options }) => options.cache);
    return new Run(settings, plan, workers, host, steps, usesCache ? await workers.engine.identity() : '');
  }

  private constructor(
    readonly settings: Settings,
    readonly plan: Plan,
    private readonly workers: Workers,
    readonly host: Host,
    readonly steps: readonly Step[],
    readonly engineIdentity: string,
  ) {
    ({ cwd: this.cwd, workspace: this.workspace } = settings);
    ({ engine: this.engine, width: this.width } = workers);
    ({ readPolicy: this.readPolicy, allJobs: this.allJobs, jobs: this.shardJobs, project: this.project } = plan);
    this.turns = new Pool(this.width, () => ({}));
    this.env = environmentForPandoc(host.env);
    this.disk = new Disk(plan.readPolicy);
    this.cache = new Cache(cacheFolderOf(settings, host.env), this);
    this.redact = redactorFor(host.env);
  }

  get filesAskedFor(): Set<string> {
    return new Set([...this.namesAskedFor].map((name) => path.resolve(this.cwd, name)));
  }

  remember<T>(key: string, work: () => T): T {
    return remembered(this.memory, key, work) as T;
  }

  worker<Worker extends Closable>(name: string, open: () => Worker): Worker {
    return this.workers.get(name, open);
  }

  askPandoc(flag: string): Promise<string> {
    return this.remember(flag, () => this.engine.ask([flag]));
  }

  read(file: string): Buffer | undefined {
    this.namesAskedFor.add(file);
    return this.disk.read(path.resolve(this.cwd, file));
  }

  readText(file: string, encoding?: string): string | undefined {
    const bytes = this.disk.read(path.resolve(this.cwd, file));
    return bytes && decodeText(bytes, encoding).text;
  }

  isFreeForCopy(place: string, source: string): boolean {
    return this.ledger?.isFreeForCopy(place, source) ?? true;
  }

  async inParallel<Item>(items: readonly Item[], work: (item: Item) => Promise<void>): Promise<void> {
    const waiting = [...items];
    const lane = async (): Promise<void> => {
      while (waiting.length > 0) await work(waiting.pop() as Item);
    };
    await Promise.all(Array.from({ length: this.width }, lane));
  }

  async produce(job: Job, lane?: number): Promise<Outcome> {
    this.host.signal?.throwIfAborted();
    if (job.diagnostics.some(({ severity }) => severity === 'error')) {
      const diagnostics = [...job.diagnostics];
      return { job, status: 'failed', outputs: new Map(), diagnostics, facts: {}, copies: {}, printed: '' };
    }
    const steps = this.stepsOf(job);
    const outcome = (job.options.cache && (await this.cache.find(job, steps))) || (await this.build(job, steps, lane));
    return { ...outcome, diagnostics: [...job.diagnostics, ...outcome.diagnostics] };
  }

  produceAhead(job: Job): Promise<Outcome> {
    return remembered(this.ahead, job, () => this.produce(job));
  }

  get isComparing(): boolean {
    return this.ledger === undefined;
  }

  async surveyOf(page: Job): Promise<JsonObject | undefined> {
    const surveys = this.remember(
      'surveys',
      () => new Surveys(this.plan, (source) => this.disk.read(path.resolve(this.cwd, source))),
    );
    // An optional page that cannot be read must not cost the others their numbers.
    for (const withOptional of [true, false]) {
      const job = surveys.of(page, withOptional);
      const outcome = job && (await this.produceAhead(job));
      if (outcome?.status !== 'failed') return outcome?.facts;
    }
    return undefined;
  }

  /** Produces jobs side by side, hands over each outcome as it comes, and then lets the steps check them together. */
  async produceAll(
    jobs: readonly Job[],
    receive: (outcome: Outcome, ms: number) => void | Promise<void>,
    receiveShared?: (outcome: Outcome) => void,
  ): Promise<void> {
    const served = (step: Step, job: Job): boolean => this.stepsOf(job).includes(step);
    for (const step of this.steps) {
      const own = step.begin ? jobs.filter((job) => served(step, job)) : [];
      if (own.length > 0) await step.begin?.(own, this);
    }
    const sizeOf = (source: string): number => statIfAny(path.resolve(this.cwd, source))?.size ?? 0;
    const isCached = (job: Job): boolean => job.options.cache && this.cache.knows(job);
    const queue = new JobQueue(jobs, sizeOf, isCached, LEAST_TO_SHARE[this.engine.kind]);
    const finished: Finished[] = [];
    const work = async (lane: number): Promise<void> => {
      // One after the other, so that the first pandoc starts while the next job is prepared.
      await setImmediate();
      for (let next = queue.next(lane); next; next = queue.next(lane)) {
        const { job } = next;
        const started = performance.now();
        const outcome = await (this.ahead.get(job) ?? this.produce(job, next.lane));
        this.ahead.delete(job);
        if (outcome.status !== 'failed') {
          finished.push({ job, facts: outcome.facts, diagnostics: outcome.diagnostics });
          for (const step of this.steps) if (step.assemble && served(step, job)) await step.assemble(outcome, this);
        }
        await receive(outcome, Math.round(performance.now() - started));
        // A cached job never waits, and a row of them would keep pandoc's answers from the others.
        if (this.hasBuilt) await setImmediate();
      }
    };
    // Jobs spend long in Typst and in our own steps, and one more keeps pandoc busy meanwhile.
    const spare = Number(this.width > 1 && !jobs.every(({ options }) => options.plain));
    await Promise.all(Array.from({ length: this.width + spare }, (_, lane) => work(lane)));
    const order = new Map(jobs.map((job, index) => [job, index]));
    finished.sort((a, b) => (order.get(a.job) ?? 0) - (order.get(b.job) ?? 0));
    for (const step of this.steps) {
      const own = step.check || step.gather ? finished.filter(({ job }) => served(step, job)) : [];
      if (own.length === 0) continue;
      await step.check?.(own, this);
      for (const shared of (await step.gather?.(own, this)) ?? []) receiveShared?.(shared);
    }
    this.cache.close();
  }

  stepsOf(job: Job): Step[] {
    return remembered(this.stepsByJob, job, () => stepsFor(job, this.steps, this));
  }

  private async build(job: Job, steps: readonly Step[], lane: number | undefined): Promise<Outcome> {
    this.hasBuilt = true;
    await this.engine.install?.();
    const draft = new Draft(job, this, lane);
    const made = await buildJob(draft, steps);
    if (this.host.ownsProcess) tuneV8ForBuilding();
    const diagnostics = made.diagnostics.map((diagnostic) => ({
      ...diagnostic,
      message: this.redact(diagnostic.message),
    }));
    const outcome = { ...made, diagnostics, printed: this.redact(made.printed) };
    for (const name of draft.namesAskedFor) this.namesAskedFor.add(name);
    const dependencies = draft.cacheableBy();
    if (job.options.cache && outcome.status === 'built' && dependencies) this.cache.keep(outcome, dependencies);
    return outcome;
  }
}

/** Starts the engine that the settings name, plans, does the work, and stops the engine. */
export async function withRun<T>(
  settings: Settings,
  host: Host,
  steps: readonly Step[],
  work: (run: Run) => Promise<T> | T,
): Promise<T> {
  const workers = new Workers(await pandocFor(settings, host), host, settings.options.jobs);
  try {
    return await work(await Run.plan(settings, workers, host, steps));
  } finally {
    await workers.close();
  }
}
