import { readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { UNFINISHED, writeAtomically } from '../base/atomic-write.js';
import { Failure } from '../base/diagnostics/diagnostic.js';
import { sha256 } from '../base/hash.js';
import { isFolder, isInside, realPath, statIfAny } from '../base/paths.js';
import { identityOf, inputsOf } from '../plan/conflicts.js';
import type { Job } from '../plan/job.js';
import type { Run } from './run.js';

/** Puts outcomes on disk, each whole or not at all, and never over a source or another job's file. */
export class Writer {
  /** The hash of each file that this run has changed, by its relative path. */
  readonly changed = new Map<string, string>();
  /** Those, and the files that were right already. */
  private readonly written = new Set<string>();
  private readonly owners: Map<string, Job>;
  private readonly inputs: Set<string>;
  private readonly swept = new Set<string>();

  constructor(private readonly run: Run) {
    this.owners = new Map(run.plan.allJobs.map((job) => [job.output, job]));
    this.inputs = inputsOf(run.plan.allJobs, run.settings);
  }

  write(job: Job, outputs: ReadonlyMap<string, Uint8Array>): void {
    const changed: { file: string; absolute: string; content: Uint8Array }[] = [];
    for (const [file, content] of outputs) {
      const absolute = path.resolve(this.run.settings.cwd, file);
      this.sweep(path.dirname(absolute));
      // Leaving an equal file alone spares the disk, and whoever watches the folder.
      if (statIfAny(absolute)?.size === content.length && readFileSync(absolute).equals(content)) continue;
      this.refuseHarm(job, file, absolute);
      changed.push({ file, absolute, content });
    }
    writeAtomically(changed.map(({ absolute, content }) => [absolute, content]));
    for (const { file, content } of changed) this.changed.set(file, sha256(content));
    for (const file of outputs.keys()) this.written.add(file);
  }

  private refuseHarm(job: Job, file: string, absolute: string): void {
    const { cwd, workspace } = this.run.settings;
    const refuse = (reason: string): Failure =>
      new Failure('output-conflict', `${file} was not written: ${reason}`, { file: job.sources[0] });
    const isLog = job.pandoc['log-file'] !== undefined && path.resolve(cwd, job.pandoc['log-file']) === absolute;
    if ((this.owners.get(file) ?? job) !== job || (this.written.has(file) && !isLog)) {
      throw refuse('another job writes other content there. Rename one of the files, or put $<STEM> in the path.');
    }
    if (this.inputs.has(identityOf(cwd, file))) throw refuse('the build reads that file. Choose another "output-dir".');
    if (isFolder(absolute)) throw refuse('a folder has that name. Move it away.');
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
