import path from 'node:path';
import { userStateFolder } from '../base/cache-folder.js';
import { Failure, messageOf } from '../base/diagnostics/diagnostic.js';
import { FileWatcher } from '../base/file-watcher.js';
import type { Host } from '../base/host.js';
import { isFolder, isInside } from '../base/paths.js';
import { isPrivateFile, mayRead } from '../base/read-policy.js';
import { pathsOf } from '../formats/path-keys.js';
import { pandocFor } from '../plan/engine-choice.js';
import type { Job } from '../plan/job.js';
import { buildAll } from '../run/build-all.js';
import { cacheFolderOf } from '../run/cache/cache.js';
import type { BuildReport } from '../run/report.js';
import { Run } from '../run/run.js';
import { Workers } from '../run/workers.js';
import { resolveSettings, type Settings } from '../settings/settings.js';
import { STEPS } from '../steps/index.js';

export type Round = { report: BuildReport; ms: number; hasChangedFiles: boolean } | { error: unknown };

/** Builds, and builds again after each change, on warm workers, until the host's signal. It yields what is news. */
export async function* watch(first: Settings, host: Host): AsyncGenerator<Round> {
  const watcher = new FileWatcher();
  let settings = first;
  let location = await pandocFor(first, host);
  let workers = new Workers(location, host, first.options.jobs);
  let jobs: readonly Job[] = [];

  let askedFor: string[] = [];
  let lastFindings: string | undefined;

  async function buildOnce(): Promise<Round> {
    const started = performance.now();
    try {
      const next = await resolveSettings(first.given, host);
      const isPinned =
        next.options.pandocVersion === settings.options.pandocVersion && next.options.pandocVersion !== 'embedded';
      const wanted = isPinned ? location : await pandocFor(next, host);
      if (JSON.stringify(wanted) !== JSON.stringify(location)) {
        location = wanted;
        await workers.close();
        workers = new Workers(location, host, next.options.jobs);
      }
      settings = next;
      const run = await Run.plan(settings, workers, host, STEPS);
      jobs = run.plan.jobs;
      await watchFolders(watcher, settings, jobs, askedFor, host);
      const report = await buildAll(run);
      // Of the places outside the workspace, a search tries many that the job may not read.
      askedFor = [...run.filesAskedFor, ...run.project.filesRead].filter(
        (file) => mayRead(run.readPolicy, file) || isPrivateFile(run.readPolicy, file),
      );
      return { report, ms: performance.now() - started, hasChangedFiles: run.hasChangedFiles };
    } catch (error) {
      return { error };
    }
  }

  try {
    while (!host.signal?.aborted) {
      await watchFolders(watcher, settings, jobs, askedFor, host);
      const round = await buildOnce();
      if (host.signal?.aborted) return;
      if (!isFolder(settings.workspace))
        throw new Failure(
          'file-system',
          `The folder ${settings.workspace} is gone. Start again where the documents are now.`,
        );
      const documents = 'report' in round ? round.report.documents : [];
      const findings =
        'error' in round
          ? messageOf(round.error)
          : JSON.stringify(documents.map(({ output, diagnostics }) => [output, diagnostics]));
      const isTouched =
        'report' in round &&
        (round.hasChangedFiles || round.report.diagnostics.some(({ code }) => code.startsWith('output-')));
      if (findings !== lastFindings || isTouched || documents.some(({ status }) => status === 'built')) yield round;
      lastFindings = findings;
      // A picture in a folder that was not watched until now may have changed since the job read it.
      if (await watchFolders(watcher, settings, jobs, askedFor, host)) continue;
      const logs = jobs.map((job) => job.pandoc['log-file']);
      const own = [...documents.flatMap(({ files }) => files), ...logs, settings.options.report];
      const written = new Set(own.flatMap((file) => (file ? [path.resolve(settings.cwd, file)] : [])));
      const folders = ownFolders(settings, host);
      await watcher.next((file) => written.has(file) || folders.some((folder) => isInside(folder, file)), host.signal);
    }
  } finally {
    await watcher.close();
    await workers.close();
  }
}

function ownFolders(settings: Settings, host: Host): string[] {
  const outputDir = path.resolve(settings.cwd, settings.options.outputDir);
  const outputs = isInside(outputDir, settings.cwd) ? [] : [outputDir];
  return [cacheFolderOf(settings, host.env), userStateFolder(host.env), ...outputs];
}

function watchFolders(
  watcher: FileWatcher,
  settings: Settings,
  jobs: readonly Job[],
  askedFor: readonly string[],
  host: Host,
): Promise<boolean> {
  const { cwd, workspace, dataDir, allTargets } = settings;
  const defaultsFiles = allTargets.flatMap((target) => target.defaultsFiles);
  const paths = jobs.flatMap((job) => pathsOf(job.pandoc));
  const named = paths.filter(({ key }) => key !== 'output-file' && key !== 'data-dir').map(({ file }) => file);
  const trees = [workspace, dataDir, ...jobs.map((job) => job.root)].map((folder) => path.resolve(cwd, folder));
  const folders = [...defaultsFiles, ...named, ...askedFor].map((file) => path.dirname(path.resolve(cwd, file)));
  return watcher.watch([...new Set(trees)], [...new Set(folders)], ownFolders(settings, host));
}
