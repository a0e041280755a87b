import { readFileSync } from 'node:fs';
import path from 'node:path';
import { remembered } from '../../base/collections.js';
import { sha256 } from '../../base/hash.js';
import { isSpelledAsOnDisk, spellingsIn } from '../../base/letter-case.js';
import { isFile, isInside, portablePath, relativeTo } from '../../base/paths.js';
import type { Observation } from '../../engine/engine.js';
import type { Job } from '../../plan/job.js';
import type { Question } from '../../project/questions.js';
import type { RunInternals } from '../services.js';

/** All pages may ask for the same variables, which hold a site's whole data. */
const digests = new WeakMap<object, string>();

/** A question about the world, and the answer that a job got. No state holds a value, only its hash. */
export type Dependency = [kind: string, name: string, state: string];

/** Stands for the data directory, wherever a machine has it. */
const USERDATA = '<USERDATA>/';

/** All that one job has depended on, named so that it means the same in another checkout. */
export class Dependencies {
  /** False once the job has depended on something that cannot be checked again. */
  complete = true;
  private readonly known = new Map<string, Dependency>();
  private readonly dataDir: string;
  /** Most jobs ask about the same files. */
  private readonly spellings: Record<'files' | 'names', Map<string, string>>;

  constructor(
    private readonly job: Job,
    private readonly run: RunInternals,
  ) {
    this.dataDir = path.resolve(run.cwd, job.pandoc['data-dir'] ?? '');
    this.spellings = run.remember(`spellings ${this.dataDir}`, () => ({ files: new Map(), names: new Map() }));
  }

  get list(): Dependency[] {
    return [...this.known.values()];
  }

  set(kind: string, name: string, state: string): void {
    const key = `${kind} ${name}`;
    // The file changed while the job ran, so the result belongs to neither state.
    if ((this.known.get(key)?.[2] ?? state) !== state) this.complete = false;
    this.known.set(key, [kind, name, state]);
  }

  add(observations: readonly Observation[]): void {
    for (const observation of observations) {
      if (observation.kind === 'clock') this.complete = false;
      else if (observation.kind === 'env') this.addCurrent('env', observation.name);
      else if (observation.kind !== 'presence' || !isInside(observation.path, this.run.cwd)) {
        this.set(observation.kind, this.nameOf(observation.path), observation.state);
      }
    }
  }

  addUnconfined(file: string): void {
    this.addCurrent('file', this.nameOf(file));
  }

  /** Asks a question that the core knows, and records the answer. */
  addCurrent(
    kind: 'env' | 'generator-of' | 'project' | 'output-of' | 'writer-of' | 'free-for-copy' | 'spelling' | 'file',
    name: string,
  ): string {
    const state = this.stateOf(kind, name) ?? '';
    this.set(kind, name, state);
    return state;
  }

  /** Today's answer, for the kinds that the core knows. */
  stateOf(kind: string, name: string): string | undefined {
    const { run, job } = this;
    if (kind === 'env') return sha256(JSON.stringify([name, name === '*' ? run.env : run.env[name]]));
    if (kind === 'generator-of') return JSON.stringify(run.project.generatorOf(name, job.options));
    if (kind === 'project') {
      const answer = run.project.answer(...(JSON.parse(name) as [Question, string, string]), {
        ...job.options,
        nav: job.nav,
      });
      return typeof answer === 'object' && answer
        ? remembered(digests, answer, () => sha256(JSON.stringify(answer)))
        : String(answer);
    }
    if (kind === 'output-of') {
      const page = run.project.pageOf(name, job);
      return page ? `${page.output} ${page.pandoc['identifier-prefix'] ?? ''}` : '';
    }
    if (kind === 'free-for-copy') return String(run.isFreeForCopy(...(JSON.parse(name) as [string, string])));
    if (kind === 'spelling') {
      const [top, file] = (JSON.parse(name) as string[]).map((each) => path.resolve(run.cwd, each)) as [string, string];
      return String(
        isSpelledAsOnDisk(top, file, (folder) => run.remember(`names in ${folder}`, () => spellingsIn(folder))),
      );
    }
    if (kind === 'writer-of') {
      const writer = run.project.pageAt(name);
      return writer ? `${writer.target} ${writer.sources[0]}` : '';
    }
    const file = remembered(this.spellings.files, name, () =>
      name.startsWith(USERDATA) ? path.join(this.dataDir, name.slice(USERDATA.length)) : path.resolve(run.cwd, name),
    );
    if (kind === 'file')
      return run.remember(`file ${file}`, () => (isFile(file) ? sha256(readFileSync(file)) : 'missing'));
    return kind === 'content' || kind === 'presence' || kind === 'listing' ? run.disk.stateOf(kind, file) : undefined;
  }

  private nameOf(file: string): string {
    return remembered(this.spellings.names, file, () =>
      isInside(this.dataDir, file) ? USERDATA + relativeTo(this.dataDir, file) : portablePath(file, this.run),
    );
  }
}

export function filesAmong(dependencies: readonly Dependency[]): string[] {
  return dependencies.filter(([kind]) => /^(file|content|presence)$/.test(kind)).map(([, name]) => name);
}
