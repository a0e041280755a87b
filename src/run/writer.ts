import { readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { UNFINISHED, writeAtomically } from '../base/atomic-write.js';
import { type Diagnostic, Failure } from '../base/diagnostics/diagnostic.js';
import { writeFailure } from '../base/diagnostics/write-failure.js';
import { sha256, shortHash } from '../base/hash.js';
import { isFile, isFolder, isInside, isUrl, realPath, relativeTo } from '../base/paths.js';
import { identityOf, inputsOf } from '../plan/conflicts.js';
import type { Job } from '../plan/job.js';
import { isConversion } from '../plan/job-traits.js';
import type { Outcome } from './outcome.js';
import type { Claim, Ledger } from './ownership/ledger.js';
import type { DocumentRecord, FileRecord } from './ownership/records.js';
import { makeTheSame } from './ownership/step-id.js';
import type { Run } from './run.js';

interface PendingFile {
  /** Relative to the working directory. */
  file: string;
  content: Uint8Array;
  record: FileRecord;
  /** What is at its place now, if that is something else. */
  replaces?: Buffer;
  isThere: boolean;
}

/** Puts outcomes on disk, each whole or not at all, and never over a source or another job's file. */
export class Writer {
  private readonly written = new Map<string, FileRecord>();
  private readonly inputs: Set<string>;
  private readonly swept = new Set<string>();

  constructor(
    private readonly run: Run,
    private readonly ledger: Ledger,
  ) {
    this.inputs = inputsOf(run.allJobs, run.settings);
  }

  /** Returns what there is to say of the files that it replaced. */
  write({ job, outputs, copies }: Outcome): Diagnostic[] {
    const { ledger } = this;
    try {
      const pending = [...outputs].map(([file, content]) => this.pendingFile(job, file, content, copies[file]));
      const document = this.recordOf(job, pending, copies);
      const changed = pending.filter(({ isThere }) => !isThere);
      const findings = changed.flatMap((each) => this.aboutReplacing(job, document, each) ?? []);
      if (pending.length > 0) ledger.announce(document);
      writeAtomically(changed.map(({ file, content }) => [path.resolve(this.run.cwd, file), content]));
      this.run.hasChangedFiles ||= changed.length > 0;
      if (pending.length > 0) ledger.written.push(document);
      for (const { file, record } of pending) this.written.set(file, record);
      return findings;
    } catch (error) {
      throw writeFailure(error, job.output, this.run.cwd, job.origins['output-file'] ? 'output-file' : 'output-dir');
    }
  }

  private pendingFile(job: Job, file: string, content: Uint8Array, source: string | undefined): PendingFile {
    const { ledger } = this;
    const absolute = path.resolve(this.run.cwd, file);
    this.sweep(path.dirname(absolute));
    const present = isFile(absolute) ? readFileSync(absolute) : undefined;
    // Leaving an equal file alone spares the disk, and whoever watches the folder.
    const isThere = present?.equals(content) ?? false;
    if (!isThere) this.refuseHarm(job, file, absolute, source);
    const record = {
      file: ledger.resolve(file),
      hash: sha256(content),
      isOurs: true,
      copyOf: source && ledger.resolve(source),
    };
    return { file, content, record, replaces: isThere ? undefined : present, isThere };
  }

  private recordOf(job: Job, pending: readonly PendingFile[], copies: Outcome['copies']): DocumentRecord {
    const { ledger, run } = this;
    const output = ledger.resolve(job.output);
    // A document that is right already is of an earlier build, whose record was lost. So are the copies beside it.
    const isRebuilt = pending.some(({ file, isThere }) => file === job.output && isThere);
    for (const { file, record, isThere } of pending) {
      if (!isThere || isInside(output, record.file)) continue;
      const claims = this.written.has(file) ? [this.written.get(file) as FileRecord] : ledger.claimsOn(record.file);
      const isAdopted = isRebuilt && claims.length === 0 && record.copyOf !== undefined;
      record.isOurs = isAdopted || claims.some(({ isOurs, hash }) => isOurs && hash === record.hash);
    }
    // A file that lies in the output folder by itself is only used.
    const used = Object.keys(copies).filter((file) => copies[file] === file);
    const contents = job.sources.map((source) =>
      isUrl(source) ? source : run.disk.stateOf('content', path.resolve(run.cwd, source)),
    );
    return {
      output,
      sources: job.sources.map((source) => (isUrl(source) ? source : ledger.resolve(source))),
      sourceHash: shortHash(`${job.format} ${contents}`),
      isConversion: isConversion(job),
      files: [
        ...pending.map(({ record }) => record),
        ...used.map((file) => ({ file: ledger.resolve(file), hash: '', isOurs: false })),
      ],
    };
  }

  /** As in pandoc, a document replaces what is at its place. Where that is not this step's, it does so aloud. */
  private aboutReplacing(
    job: Job,
    document: DocumentRecord,
    { file, record, replaces }: PendingFile,
  ): Diagnostic | undefined {
    const { ledger } = this;
    if (!replaces || record.copyOf !== undefined || this.isLog(job, file)) return undefined;
    const hash = sha256(replaces);
    const claims = ledger.claimsOn(record.file).filter((claim) => claim.isOurs && claim.hash === hash);
    const hasSameSources = (claim: Claim): boolean => String(claim.document.sources) === String(document.sources);
    const isOwn = (claim: Claim): boolean =>
      claim.step === ledger.own
        ? hasSameSources(claim) || !claim.document.isConversion
        : hasSameSources(claim) && makeTheSame(claim.step.id, ledger.own.id);
    if (claims.some(isOwn) || (claims.length === 0 && ledger.committed.isEarlierPage(record.file, replaces)))
      return undefined;
    const folder = ledger.rescue(file, replaces);
    const rescued = folder ? ` What it held is kept for 30 days in ${folder}.` : '';
    const [other] = claims;
    if (!other) {
      const message = `This file was replaced, though panpress has no record of writing it as it was.${rescued} Keep your own files under other names.`;
      return { severity: 'notice', code: 'output-replaced', message, file };
    }
    const source = relativeTo(realPath(this.run.cwd), other.document.sources[0] ?? '');
    const isAlike = claims.some(hasSameSources);
    // At a terminal, other flags or a settings file in their place make no other step. Pandoc's own options may.
    const { settings, host } = this.run;
    if (isAlike && !host.env.GITHUB_ACTION && !settings.given.defaults && !settings.given.args?.length)
      return undefined;
    const message = `This file replaces one that another step wrote from ${isAlike ? 'the same source' : source}.${rescued} If both are needed, give each step its own "output-dir".`;
    return { severity: isAlike ? 'notice' : 'warning', code: 'output-replaced', message, file };
  }

  private isLog({ pandoc }: Job, file: string): boolean {
    return pandoc['log-file'] !== undefined && relativeTo(this.run.cwd, pandoc['log-file']) === file;
  }

  private refuseHarm(job: Job, file: string, absolute: string, source: string | undefined): void {
    const { cwd, workspace } = this.run;
    const refuse = (reason: string): Failure =>
      new Failure('output-conflict', `${file} was not written: ${reason}`, { file: job.sources[0] });

    if ((this.run.project.pageAt(file) ?? job) !== job || (this.written.has(file) && !this.isLog(job, file))) {
      throw refuse('another job writes other content there. Rename one of the files, or put $<STEM> in the path.');
    }
    if (this.inputs.has(identityOf(cwd, file))) throw refuse('the build reads that file. Choose another "output-dir".');
    if (isFolder(absolute)) throw refuse('a folder has that name. Move it away.');
    if (source !== undefined && !this.ledger.isFreeForCopy(file, source))
      throw refuse(`it is a copy of ${source}, and would replace another file. Move that file away.`);
    if (isInside(workspace, absolute) && !isInside(realPath(workspace), realPath(path.dirname(absolute)))) {
      throw refuse(
        'a link on the way leads out of the workspace. Remove the link, or name the real folder in "output-dir".',
      );
    }
  }

  /** Removes the unfinished files of a run that was killed. */
  private sweep(folder: string): void {
    if (this.swept.has(folder) || !isFolder(folder)) return;
    this.swept.add(folder);
    for (const name of readdirSync(folder)) {
      const writer = UNFINISHED.exec(name)?.[1];
      if (writer !== undefined && !isRunning(Number(writer))) rmSync(path.join(folder, name), { force: true });
    }
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
