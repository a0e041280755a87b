import type { Disk } from '../base/disk.js';
import type { Host } from '../base/host.js';
import type { JsonObject } from '../base/json.js';
import type { ReadPolicy } from '../base/read-policy.js';
import type { Pool } from '../base/threads/pool.js';
import type { Engine } from '../engine/engine.js';
import type { Job } from '../plan/job.js';
import type { Project } from '../project/project.js';
import type { Outcome } from './outcome.js';
export interface Closable {
    close(): Promise<void>;
}
export interface KeptCopy {
    bytes: Buffer;
    facts: JsonObject;
}
/** What all jobs of a run share. The cache does not see what a step learns here, unless it calls `draft.dependOn`. */
export interface Services {
    readonly cwd: string;
    readonly workspace: string;
    readonly engine: Pick<Engine, 'kind' | 'version' | 'binary'>;
    /** Stands for the engine in the keys of caches. */
    readonly engineIdentity: string;
    readonly host: Host;
    /** The environment without the runner's secrets. */
    readonly env: Readonly<Record<string, string>>;
    readonly readPolicy: ReadPolicy;
    /** How many jobs run at once. */
    readonly width: number;
    /** Does the work for each item, `width` at a time. */
    inParallel<Item>(items: readonly Item[], work: (item: Item) => Promise<void>): Promise<void>;
    redact(text: string): string;
    /** Works something out once for this run. */
    remember<T>(key: string, work: () => T): T;
    /** A step's own threads or processes, made on first use and kept warm with the engine. */
    worker<Worker extends Closable>(name: string, open: () => Worker): Worker;
    /** What pandoc prints for a flag that only informs. */
    askPandoc(flag: string): Promise<string>;
    readText(file: string, encoding?: string): string | undefined;
    /** The facts of the survey that a page of a site is part of. Nothing where it needs none, or that has failed. */
    surveyOf(page: Job): Promise<JsonObject | undefined>;
    /** Whether the outputs are made only to be compared. */
    readonly isComparing: boolean;
    /** Files that a step leaves in the build cache, for a later run. */
    readonly cache: {
        keptCopy(key: string): KeptCopy | undefined;
        keepCopy(key: string, copy: KeptCopy): void;
    };
}
/** What a step sees before all jobs and after them. */
export interface RunView extends Services {
    /** The jobs of all shards. */
    readonly allJobs: readonly Job[];
    readonly shardJobs: readonly Job[];
    readonly project: Project<Job>;
    /** One job, which need not be of the plan: from the cache where that is right, else from pandoc. */
    produce(job: Job): Promise<Outcome>;
    /** Produces a job of the plan before its turn, at which it then gets the same outcome. */
    produceAhead(job: Job): Promise<Outcome>;
    /** A file on disk, within the read policy. */
    read(file: string): Buffer | undefined;
    isFreeForCopy(place: string, source: string): boolean;
}
/** What the draft and the cache need beyond that. No step gets it. */
export interface RunInternals extends RunView {
    readonly engine: Engine;
    /** One for each pandoc that may run at once. */
    readonly turns: Pool<object>;
    /** The disk as it was when this run first looked, for checking cache entries. */
    readonly disk: Disk;
    readonly namesAskedFor: Set<string>;
}
