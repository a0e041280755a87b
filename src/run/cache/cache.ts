import path from 'node:path';
import { userCacheFolder } from '../../base/cache-folder.js';
import { remembered } from '../../base/collections.js';
import { type Diagnostic, messageOf } from '../../base/diagnostics/diagnostic.js';
import type { Environment } from '../../base/host.js';
import type { Job } from '../../plan/job.js';
import type { Settings } from '../../settings/settings.js';
import type { Outcome } from '../outcome.js';
import type { KeptCopy, RunInternals } from '../services.js';
import type { Step } from '../step.js';
import { Dependencies, type Dependency, filesAmong } from './dependencies.js';
import { keyOf } from './key.js';
import { Store } from './store.js';

export function cacheFolderOf({ cwd, options }: Settings, env: Environment): string {
  return options.cacheDir ? path.resolve(cwd, options.cacheDir) : path.join(userCacheFolder(env), 'build');
}

/** The build cache of one run. Nothing that goes wrong with it is worse than a warning. */
export class Cache {
  readonly store: Store;
  /** The first failure to write, if any. */
  trouble: Diagnostic | undefined;
  private readonly keys = new WeakMap<Job, string>();

  constructor(
    folder: string,
    private readonly run: RunInternals,
  ) {
    this.store = new Store(folder);
  }

  /** Whether there is an entry, which may yet turn out to be stale. */
  knows(job: Job): boolean {
    return this.store.has(this.keyOf(job));
  }

  async find(job: Job, steps: readonly Step[]): Promise<Outcome | undefined> {
    const entry = this.store.entry(this.keyOf(job));
    if (!entry) return undefined;
    const core = new Dependencies(job, this.run);
    const lookUps = new Map(steps.flatMap(({ states }) => (states ? Object.entries(states) : [])));
    for (const [kind, name, state] of entry.dependencies) {
      const lookUp = lookUps.get(kind);
      if ((lookUp ? await lookUp(name, job, this.run) : core.stateOf(kind, name)) !== state) return undefined;
    }
    const outputs = new Map<string, Uint8Array>();
    for (const [file, hash] of entry.outputs) {
      const content = this.store.content(hash);
      if (!content) return undefined;
      outputs.set(file, content);
    }
    for (const name of filesAmong(entry.dependencies)) this.run.namesAskedFor.add(name);
    const { diagnostics, facts, copies = {}, printed } = entry;
    return { job, status: 'cached', outputs, diagnostics, facts, copies, printed };
  }

  keep({ job, diagnostics, facts, copies, printed, outputs }: Outcome, dependencies: Dependency[]): void {
    this.attempt(() => this.store.put(this.keyOf(job), { dependencies, diagnostics, facts, copies, printed }, outputs));
  }

  keptCopy(key: string): KeptCopy | undefined {
    const entry = this.store.entry(key);
    const bytes = entry && this.store.content(entry.outputs[0]?.[1] ?? '');
    return bytes && { bytes, facts: entry.facts };
  }

  keepCopy(key: string, { bytes, facts }: KeptCopy): void {
    const entry = { dependencies: [], diagnostics: [], facts, printed: '' };
    this.attempt(() => this.store.put(key, entry, new Map([['body', bytes]])));
  }

  close(): void {
    if (this.store.changed) this.attempt(() => this.store.prune());
  }

  attempt(write: () => void): void {
    try {
      write();
    } catch (error) {
      const message = `The build cache could not be written (${messageOf(error)}). Set "cache-dir" to a writable folder, or turn "cache" off.`;
      this.trouble ??= { severity: 'warning', code: 'cache-failure', message };
    }
  }

  private keyOf(job: Job): string {
    return remembered(this.keys, job, () => keyOf(job, this.run));
  }
}
