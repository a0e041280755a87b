import path from 'node:path';
import { sha256 } from '../../base/hash.js';
import { isUrl } from '../../base/paths.js';
import { codeHash } from '../../base/version.js';
import { mapPaths } from '../../formats/path-keys.js';
import type { Job } from '../../plan/job.js';
import type { Options } from '../../settings/option-table.js';
import type { RunInternals } from '../services.js';

/** Our options that can change what a job makes or reports. The others are in its pandoc options, or only steer a run. */
const SHAPING_OPTIONS = [
  'plain',
  'without',
  'site',
  'book',
  'generator',
  'drafts',
  'profile',
  'tocStart',
  'tocFile',
  'labels',
  'fonts',
  'encoding',
  'offline',
  'requestHosts',
] as const satisfies (keyof Options)[];

/** Variables that pandoc and Lua read by themselves. */
const IMPLICIT_ENV = ['TEXINPUTS', 'LUA_PATH', 'LUA_PATH_5_4', 'LUA_INIT'];

/** All that is known of a job before it runs. What it turns out to read is checked through its entry's dependencies. */
export function keyOf(job: Job, run: RunInternals): string {
  const { sources, format, writer, output, outputDir, root, isPasted, options, origins } = job;
  const dataDir = job.pandoc['data-dir'] ?? '';
  const pandoc = mapPaths(job.pandoc, (file) =>
    !options.plain && `${file}/`.startsWith(`${dataDir}/`) ? `<USERDATA>${file.slice(dataDir.length)}` : file,
  );
  // With the sources in the key, switching between two branches finds both in the cache.
  const contents = sources.map(
    (source) => !isUrl(source) && run.disk.stateOf('content', path.resolve(run.cwd, source)),
  );
  const places = Object.entries(origins).map(([key, list]) => [
    key,
    list.map(({ file, line, option }) => [file, line, option]),
  ]);
  const ours = SHAPING_OPTIONS.map((name) => options[name]);
  const env = IMPLICIT_ENV.map((name) => run.env[name]);
  const where = { sources, contents, output, outputDir, root, places };
  const role = [job.chapters, job.isSurvey, job.sharesTitle];
  const shape = { ...where, format, writer, isPasted, role, pandoc: { ...pandoc, 'data-dir': null } };
  return sha256(JSON.stringify([codeHash(), run.engineIdentity, env, ours, shape]));
}
