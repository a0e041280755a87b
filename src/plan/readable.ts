import path from 'node:path';
import { isInside, isUrl, namesIn, realPath, withSlashes } from '../base/paths.js';
import { environmentForGit } from '../base/processes/git.js';
import type { ReadPolicy } from '../base/read-policy.js';
import { pathsOf, WRITTEN_KEYS } from '../formats/path-keys.js';
import { scriptsOf } from '../formats/spec.js';
import type { Settings } from '../settings/settings.js';
import type { Job } from './job.js';

/** Sources are readable through their patterns' folders, and the rest are not read at all. */
const NOT_GRANTED = ['input-files', 'pdf-engine', ...WRITTEN_KEYS];

/** What the jobs may read: the workspace, the data directory, and the paths that settings name. */
export function readPolicyOf(settings: Settings, jobs: readonly Job[], sourceFolders: readonly string[]): ReadPolicy {
  const { cwd, workspace, exported } = settings;
  const named = new Set([cwd, ...sourceFolders]);
  const scripts = new Set<string>();
  for (const job of jobs) {
    for (const { file, key } of pathsOf(job.pandoc)) {
      if (!NOT_GRANTED.includes(key) && !isUrl(file))
        (key === 'template' || key === 'filters' ? scripts : named).add(path.resolve(cwd, file));
    }
    for (const script of scriptsOf(job.pandoc)) scripts.add(path.resolve(cwd, script));
  }
  for (const { options } of settings.allTargets)
    for (const folder of options.fonts) named.add(path.resolve(cwd, folder));
  // A path inside the workspace grants nothing more, or a pull request could swap it for a link that leads out.
  const isOutside = (file: string): boolean => !isInside(workspace, file);
  const outside = [...[...named].filter(isOutside), ...[...scripts].filter(isOutside).flatMap(withSiblings)];
  const granted = settings.targets.flatMap(({ options }) => options.allowRead.map((file) => path.resolve(cwd, file)));
  const allowed = [...new Set([...outside, ...granted].map(realPath))];
  const real = realPath(workspace);
  const sources = jobs.flatMap((job) =>
    job.sources.filter((source) => !isUrl(source)).map((source) => path.resolve(cwd, source)),
  );
  // Their links are not resolved, for the same reason: one that leads to `.env` must not make that a named file.
  const hidden = [...named, ...sources, ...[...scripts].map(path.dirname)]
    .filter((file) => !isOutside(file) && /(^|\/)\./.test(withSlashes(path.relative(workspace, file))))
    .map((file) => path.join(real, path.relative(workspace, file)));
  const gitEnv = environmentForGit(settings.targets[0]?.scope.env ?? {});
  return {
    workspace: real,
    allowed,
    hidden: { named: [...new Set(hidden)], granted: granted.map(realPath), gitEnv, exported },
  };
}

/** A template's partials and a filter's modules lie beside it, with its extension. */
function withSiblings(file: string): string[] {
  const folder = path.dirname(file);
  const names = namesIn(folder).filter((name) => path.extname(name) === path.extname(file));
  return [file, ...(path.extname(file) ? names : []).map((name) => path.join(folder, name))];
}
