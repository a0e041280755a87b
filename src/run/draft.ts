import path from 'node:path';
import type { Code } from '../base/diagnostics/codes.js';
import { type Diagnostic, type Place, placeOf, type Severity } from '../base/diagnostics/diagnostic.js';
import { Disk, type Presence } from '../base/disk.js';
import type { JsonObject } from '../base/json.js';
import { commonFolder, isFile, isUrl, portablePath, relativeTo } from '../base/paths.js';
import { type Conversion, type Converted, isScratch, type LogEntry, SCRATCH } from '../engine/engine.js';
import type { PandocOptions } from '../formats/pandoc-options.js';
import type { Job } from '../plan/job.js';
import { jobsByKind } from '../plan/job-traits.js';
import type { Generator } from '../project/project.js';
import type { AnswerTo, Question } from '../project/questions.js';
import { decodeText } from '../sources/decoding/decode.js';
import type { EditedText } from '../sources/edited-text.js';
import type { Document, Meta } from '../tree/nodes.js';
import { Dependencies, type Dependency, filesAmong } from './cache/dependencies.js';
import type { RunInternals, Services } from './services.js';

/** 2000-01-01: the time inside an output whose document has no date. */
export const FIXED_EPOCH = 946_684_800;

/** A job while it is being built: what steps may change. It tells the cache of all that they ask it about the world. */
export class Draft {
  readonly cwd: string;
  readonly workspace: string;
  readonly engine: Services['engine'];
  readonly services: Services;

  /** What pandoc will be run with, in the newest release's spelling. */
  readonly options: PandocOptions;
  /** Content that pandoc gets in place of a file, by the path as `options` spells it. */
  readonly replacements: Record<string, Uint8Array | string> = {};
  readonly scratch: Record<string, Uint8Array | string> = {};
  /** For a scratch file that pandoc gets under another name: the user's file that it is a copy of. */
  readonly originals = new Map<string, string>();
  /** The sources that steps have edited. */
  readonly edited = new Map<string, EditedText>();
  /** The sources that share nothing with the others, and need no other file. */
  readonly readApart = new Set<string>();
  /** How many of the filters run before the phase `meaning`, if citeproc does not come sooner. */
  filtersBeforeMeaning: number | undefined;
  epoch = FIXED_EPOCH;

  /** As the latest step has left it. A `plain` job has an empty one. */
  document: Document = { meta: {}, blocks: [], media: new Map() };
  /** The version of the JSON that this release reads. */
  api: number[] = [];
  /** The metadata of each source that was read by itself. */
  readonly fieldsOfSources = new Map<string, Meta>();
  /** The files that pandoc has joined, and through which it may count lines. */
  readTogether: string[] | undefined;
  /** Whether one source has run on into the next, so that nobody knows where that begins. */
  hasLostStarts = false;
  /** The folders in which the settings and the document have pandoc seek files. */
  readonly resourcePath: string[];
  /** What a change has left for after the writing. */
  readonly postponed: (() => Promise<void> | void)[] = [];

  /** Of reader, filters and writer. A step that reports an entry in better words takes it out of the log. */
  log: LogEntry[] = [];
  /** What the user's filters have printed. */
  printed = '';
  /** Pandoc's words, where its latest run failed. */
  failure: string | undefined;
  /** The files to write, by path relative to the working directory. Steps add, change and delete. */
  readonly outputs = new Map<string, Uint8Array>();
  /** For each output that is a copy, its original. */
  readonly copies: Record<string, string> = {};
  /** Files that are written only if the job fails, to show why. */
  readonly evidence = new Map<string, Uint8Array>();
  /** Kept with the result, also in the cache, for the steps' `check`. */
  readonly facts: JsonObject = {};
  readonly diagnostics: Diagnostic[] = [];

  readonly disk: Disk;
  private readonly dependencies: Dependencies;
  private readonly texts = new Map<string, string | undefined>();
  private deadline: number;
  private kinds: Draft[] | undefined;

  constructor(
    readonly job: Job,
    private readonly run: RunInternals,
    private readonly lane?: number,
  ) {
    ({ cwd: this.cwd, workspace: this.workspace, engine: this.engine } = run);
    this.services = run;
    this.options = structuredClone(job.pandoc);
    this.resourcePath = [...(job.pandoc['resource-path'] ?? [])];
    this.disk = new Disk(run.readPolicy);
    this.dependencies = new Dependencies(job, run);
    this.deadline = performance.now() + job.options.timeout * 1000;
  }

  /** What is left of the job's `timeout`. */
  get remainingMs(): number {
    return Math.min(2 ** 31 - 1, Math.max(1, this.deadline - performance.now()));
  }

  /** Waits for other jobs, whose time does not count against this one's `timeout`. */
  async waitFor<T>(others: Promise<T>): Promise<T> {
    const since = performance.now();
    return others.finally(() => (this.deadline += performance.now() - since));
  }

  /** The job's own output, where that is text. */
  get outputText(): string {
    return Buffer.from(this.outputs.get(this.job.output) ?? []).toString();
  }

  /** The drafts that a step sees. Those for one kind of source share all with this one but their sources and reader. */
  viewsFor(step: { isForOneKind?: true; applies?(job: Job, services: Services): boolean }): Draft[] {
    const jobs = step.isForOneKind ? jobsByKind(this.job) : [];
    if (jobs.length < 2) return [this];
    this.kinds ??= jobs.map((job) => Object.assign(Object.create(this), { job, options: structuredClone(job.pandoc) }));
    return this.kinds.filter(({ job }) => step.applies?.(job, this.services) ?? true);
  }

  /** For a change to the tree: does this work on the outputs, at the step's turn to `finish`. */
  afterWriting(work: () => Promise<void> | void): void {
    this.postponed.push(work);
  }

  addToResourcePath(folders: readonly string[]): void {
    this.resourcePath.push(...folders.filter((folder) => !this.resourcePath.includes(folder)));
    this.options['resource-path'] = [...new Set([...(this.options['resource-path'] ?? ['.']), ...folders])];
  }

  replacementsBut(files: readonly string[]): Draft['replacements'] {
    const left = new Set(files);
    return Object.fromEntries(Object.entries(this.replacements).filter(([file]) => !left.has(file)));
  }

  /** Gives pandoc a file, and returns its path for `options`. */
  addFile(name: string, content: Uint8Array | string): string {
    this.scratch[name] = content;
    return `${SCRATCH}/${name}`;
  }

  report(severity: Severity, code: Code, message: string, place: Place = { file: this.job.sources[0] }): void {
    this.diagnostics.push({ severity, code, message, ...placeOf(place) });
  }

  /** A file on disk, within the read policy. A refusal is reported by itself, and reads as a missing file. */
  read(file: string): Buffer | undefined {
    return isUrl(file) ? undefined : this.disk.read(this.absolute(file));
  }

  /** A file on disk as text, whatever its encoding, with `\n` line ends. */
  readText(file: string): string | undefined {
    if (!this.texts.has(file)) {
      const bytes = this.read(file);
      this.texts.set(file, bytes && decodeText(bytes, this.job.options.encoding).text);
    }
    return this.texts.get(file);
  }

  presence(file: string): Presence {
    return this.disk.presence(this.absolute(file));
  }

  /** Asks the disk without reporting a refusal: the path may be a wrong guess, or never be read. */
  quietly<T>(ask: () => T): T {
    const { refused } = this.disk;
    const known = refused.size;
    const answer = ask();
    for (const file of refused.size > known ? [...refused].slice(known) : []) refused.delete(file);
    return answer;
  }

  /** A file that the read policy hides counts too, so that whoever reads it is refused by name. */
  exists(file: string): boolean {
    return this.quietly(() => this.presence(file) === 'file' || (this.disk.refused.has(file) && isFile(file)));
  }

  list(folder: string): string[] | undefined {
    return this.disk.list(this.absolute(folder));
  }

  /** Notes a file that another program has read, or sought, for this job. */
  observe(file: string): void {
    if (!isScratch(file)) this.dependencies.addUnconfined(this.absolute(file));
  }

  env(name: string): string | undefined {
    this.dependencies.add([{ kind: 'env', name }]);
    return this.run.env[name];
  }

  /** Whose syntax a source is in. */
  generatorOf(source: string): Generator {
    this.dependencies.addCurrent('generator-of', source);
    return this.run.project.generatorOf(source, this.job.options);
  }

  /** What the project of a source knows: `project/questions.ts` lists what can be asked. */
  ask<Name extends Question>(question: Name, source: string, about = ''): AnswerTo<Name> | undefined {
    this.dependencies.addCurrent('project', JSON.stringify([question, source, about]));
    const choices = { ...this.job.options, nav: this.job.nav };
    return (this.run.project.answer(question, source, about, choices) ?? undefined) as AnswerTo<Name> | undefined;
  }

  /** The job that holds a source, in any shard: of this target, else of another with the same format. */
  jobOf(source: string): Job | undefined {
    this.dependencies.addCurrent('output-of', source);
    return this.run.project.pageOf(source, this.job);
  }

  /** The job of any target and shard that writes this path. */
  jobWriting(file: string): Job | undefined {
    const output = relativeTo(this.cwd, file);
    this.dependencies.addCurrent('writer-of', output);
    return this.run.project.pageAt(output);
  }

  /** Whether a copy of a file may lie at this place: nothing is there that is the user's, or another step's. */
  isFreeForCopy(place: string, file: string): boolean {
    const name = JSON.stringify([relativeTo(this.cwd, place), portablePath(file, this)]);
    return this.dependencies.addCurrent('free-for-copy', name) === 'true';
  }

  /** Whether the file at this place is the user's, or another step's, and not left by an earlier build of this one. */
  isTaken(place: string): boolean {
    return !this.isFreeForCopy(place, this.cwd);
  }

  /**
   * Whether a link or an image in `author` finds this file on a server too. Windows and macOS would find it in any
   * letter case.
   */
  existsAsSpelled(file: string, author: string): boolean {
    if (!this.exists(file)) return false;
    const top = commonFolder([path.dirname(this.absolute(author)), path.dirname(file)]) ?? file;
    return (
      this.dependencies.addCurrent('spelling', JSON.stringify([top, file].map((each) => portablePath(each, this)))) ===
      'true'
    );
  }

  /** Records something of a kind that the step's own `states` can look up again. */
  dependOn(kind: string, name: string, state: string): void {
    this.dependencies.set(kind, name, state);
  }

  neverCache(): void {
    this.dependencies.complete = false;
  }

  absolute(file: string): string {
    return path.resolve(this.cwd, file);
  }

  /** The files that pandoc and the steps have read or sought so far. */
  get namesAskedFor(): string[] {
    return [...filesAmong(this.dependencies.list), ...this.disk.observations.map(({ path: file }) => file)];
  }

  /** One run of pandoc, with options in its own release's spelling. */
  async runPandoc(own: Pick<Conversion, 'options' | 'replacements'> & Partial<Conversion>): Promise<Converted> {
    const { engine, env, readPolicy, host, turns } = this.run;
    const turn = await this.waitFor(turns.take());
    const { cwd, epoch, scratch, lane, remainingMs: timeoutMs } = this;
    const conversion = { cwd, env, epoch, scratch, readPolicy, timeoutMs, lane, ...own };
    const converted = await engine.convert(conversion).finally(() => turns.giveBack(turn));
    host.signal?.throwIfAborted();
    this.noteReadsOf(converted);
    return converted;
  }

  /** Makes the job depend on all that a run of pandoc has, which may have been for another target. */
  noteReadsOf({ observations = [], refused }: Converted): void {
    this.dependencies.add(observations);
    for (const file of refused) this.disk.refused.add(file);
  }

  /** All that the job has depended on, or nothing if some of it cannot be checked again. */
  cacheableBy(): Dependency[] | undefined {
    this.dependencies.add(this.disk.observations);
    return this.dependencies.complete ? this.dependencies.list : undefined;
  }
}
