import { accessSync, constants, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { userStateFolder } from '../../base/cache-folder.js';
import { addTo, remembered } from '../../base/collections.js';
import { type Diagnostic, messageOf } from '../../base/diagnostics/diagnostic.js';
import { sha256 } from '../../base/hash.js';
import type { Environment } from '../../base/host.js';
import { isFile, realPath, statIfAny } from '../../base/paths.js';
import { environmentForGit } from '../../base/processes/git.js';
import { ALL_PAGES, FRAME_MARK } from '../../formats/site-marks.js';
import type { Plan } from '../../plan/job.js';
import type { Settings } from '../../settings/settings.js';
import { cacheFolderOf } from '../cache/cache.js';
import { Committed } from './committed.js';
import { type DocumentRecord, type FileRecord, keyOfPath, Records, type StepRecord } from './records.js';
import { stepIdOf } from './step-id.js';

/** That a step's document has, or had, a file. */
export interface Claim extends FileRecord {
  step: StepRecord;
  document: DocumentRecord;
}

/** Who wrote the files that one build meets, and the record of what it writes itself. */
export class Ledger {
  /** This step's record, as it was when the build began. */
  readonly own: StepRecord;
  /** The documents that this build has written, or found right already. */
  readonly written: DocumentRecord[] = [];
  /** The first failure to keep the record, if any. */
  trouble: Diagnostic | undefined;
  readonly committed: Committed;

  private readonly records: Records;
  private readonly ownLines: Set<string>;
  private readonly steps = new Map<string, StepRecord | undefined>();
  private readonly claims = new Map<string, Claim[]>();
  private readonly stepsByFolder = new Map<string, string[]>();
  private readonly realFolders = new Map<string, string>();
  private readonly freeForCopy = new Map<string, boolean>();
  private readonly planned: Set<string>;
  /** Where a site puts its READMEs once more. No copy may take such a place. */
  private readonly siteIndexes: Set<string>;
  private isOnDisk: boolean;

  constructor(
    private readonly settings: Settings,
    plan: Plan,
    version: string,
    env: Environment,
  ) {
    const folders = [userStateFolder(env), path.join(cacheFolderOf(settings, env), 'state')];
    this.records = new Records(path.join(folders.find(canWriteIn) ?? (folders[0] as string), 'outputs'));
    const outputDir = realPath(path.resolve(settings.cwd, plan.outputDir));
    const id = stepIdOf(settings, version, env);
    const stored = this.records.read(id);
    this.isOnDisk = stored !== undefined;
    this.own = stored ?? { id, cwd: realPath(settings.cwd), hasEnded: false, documents: [], reported: [] };
    this.ownLines = new Set(this.own.documents.map((document) => JSON.stringify(document)));
    const siteFolders = new Set(
      plan.allJobs.flatMap((job) => (job.options.site ? [job.outputDir, plan.outputDir] : [])),
    );
    const outputs = [
      ...plan.allJobs.map(({ output }) => output),
      ...[...siteFolders].map((folder) => path.join(folder, ALL_PAGES)),
    ];
    this.planned = new Set(outputs.map((output) => keyOfPath(this.resolve(output))));
    const readmes = plan.allJobs.filter(({ options, output }) => options.site && /(^|\/)readme\.html$/i.test(output));
    this.siteIndexes = new Set(readmes.map(({ output }) => this.resolve(path.join(output, '../index.html'))));
    const jobs = new Map(plan.allJobs.map((job) => [this.resolve(job.output), job]));
    this.committed = new Committed(outputDir, jobs, settings, environmentForGit(env));
    this.index(this.own);
    this.markFolder(outputDir);
  }

  /** A path as the records spell it. */
  resolve(file: string): string {
    const absolute = path.resolve(this.settings.cwd, file);
    const folder = path.dirname(absolute);
    const real = remembered(this.realFolders, folder, () => realPath(folder));
    return path.join(real, path.basename(absolute));
  }

  /** Whether a job of any shard, or the site that they make, has this path as its output. */
  isPlanned(file: string): boolean {
    return this.planned.has(keyOfPath(file));
  }

  claimsOn(file: string): Claim[] {
    this.stepsIn(path.dirname(file));
    return this.claims.get(keyOfPath(file)) ?? [];
  }

  /** Whether the claim is another step's, for a document that is still there and that we do not replace. */
  isOthers({ step, document }: Claim): boolean {
    return step !== this.own && !this.isPlanned(document.output) && statIfAny(document.output) !== undefined;
  }

  /** The other steps that write where this one does. */
  get neighbours(): StepRecord[] {
    return [...this.steps.values()].filter((step): step is StepRecord => step !== undefined && step !== this.own);
  }

  /** Whether a copy of `source` may lie at this place. The answer stays, also once this build has put it there. */
  isFreeForCopy(place: string, source: string): boolean {
    const key = `${place}\n${source}`;
    return remembered(this.freeForCopy, key, () => this.mayReplace(this.resolve(place), this.resolve(source)));
  }

  /** Records a document before its files are written, so that a kill leaves no file of ours unknown. */
  announce(document: DocumentRecord): void {
    for (const { file } of document.files) this.markFolder(path.dirname(file));
    if (!this.ownLines.has(JSON.stringify(document))) this.attempt(() => this.records.append(this.own.id, document));
  }

  /** The folder where the content is kept, if it could be. */
  rescue(file: string, content: Buffer): string | undefined {
    return this.attempt(() => this.records.rescue(file, content));
  }

  noteReported(step: StepRecord, output: string): void {
    this.attempt(() => this.records.append(step.id, { reported: output }));
  }

  /** Reads the other steps' records anew: one may have run beside this build. */
  refresh(): void {
    const folders = [...this.stepsByFolder.keys()];
    for (const known of [this.steps, this.claims, this.stepsByFolder]) known.clear();
    this.index(this.own);
    for (const folder of folders) this.stepsIn(folder);
  }

  close(documents: DocumentRecord[], reported: string[]): void {
    const sorted = documents.toSorted((a, b) => Number(a.output > b.output) - Number(a.output < b.output));
    const record = { ...this.own, hasEnded: true, documents: sorted, reported };
    if (JSON.stringify(record) !== JSON.stringify(this.own)) this.attempt(() => this.records.write(record));
    this.attempt(() => this.records.prune());
  }

  private mayReplace(place: string, source: string): boolean {
    if (this.siteIndexes.has(place) && path.basename(source) === 'index.html') return false;
    const entry = statIfAny(place);
    if (!entry?.isFile()) return entry === undefined;
    const present = readFileSync(place);
    if (isFile(source) && present.equals(readFileSync(source))) return true;
    // Only we write a site's frame, so such a page is ours though its record is lost.
    if (this.siteIndexes.has(place) && this.claimsOn(place).length === 0 && present.includes(FRAME_MARK)) return true;
    const hash = sha256(present);
    const claims = this.claimsOn(place).filter((claim) => claim.hash === hash);
    if (claims.length === 0) return this.committed.isEarlierCopy(place, present, source);
    // Another step's page may go on showing a newer copy of the same file, but not another file.
    return (
      claims.some(({ isOurs }) => isOurs) && claims.every((claim) => claim.copyOf === source || !this.isOthers(claim))
    );
  }

  private stepsIn(folder: string): string[] {
    const ids = remembered(this.stepsByFolder, folder, () => this.records.stepsIn(folder));
    for (const id of ids.filter((each) => !this.steps.has(each))) {
      const step = this.records.read(id);
      this.steps.set(id, undefined);
      if (step) this.index(step);
    }
    return ids;
  }

  private index(step: StepRecord): void {
    this.steps.set(step.id, step);
    for (const document of step.documents)
      for (const record of document.files) addTo(this.claims, keyOfPath(record.file), { ...record, step, document });
  }

  private markFolder(folder: string): void {
    if (!this.isOnDisk) this.attempt(() => this.records.write(this.own));
    this.isOnDisk = true;
    const ids = this.stepsIn(folder);
    if (ids.includes(this.own.id)) return;
    ids.push(this.own.id);
    this.attempt(() => this.records.mark(folder, this.own.id));
  }

  private attempt<T>(write: () => T): T | undefined {
    try {
      return write();
    } catch (error) {
      const message = `The record of what this step wrote could not be kept (${messageOf(error)}), so its old outputs will stay. Set XDG_STATE_HOME or "cache-dir" to a writable folder.`;
      this.trouble ??= { severity: 'warning', code: 'cache-failure', message };
      return undefined;
    }
  }
}

function canWriteIn(folder: string): boolean {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
