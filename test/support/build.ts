import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { afterAll } from '@jest/globals';
import { userCacheFolder } from '../../src/base/cache-folder.js';
import { diagnosticsOf } from '../../src/base/diagnostics/causes.js';
import { BUILD_FLAGS, tuneV8 } from '../../src/base/v8-flags.js';
import { WASM_FLAGS } from '../../src/engine/embedded/module.js';
import { buildAll } from '../../src/run/build-all.js';
import { Run } from '../../src/run/run.js';
import { Workers } from '../../src/run/workers.js';
import { resolveSettings } from '../../src/settings/settings.js';
import { STEPS } from '../../src/steps/index.js';
import { folderWith, repository } from './folders.js';

// The host does not own the process, since the curb on V8's heap would have it collect Jest's again and again.
tuneV8([...WASM_FLAGS, ...BUILD_FLAGS]);

const home = folderWith();
// The verdicts on native binaries hold for every test file, and are costly to reach.
const [verdicts, cache] = [path.join(repository, 'node_modules/.cache/self-check'), userCacheFolder(hostIn('.').env)];
for (const folder of [verdicts, cache]) mkdirSync(folder, { recursive: true });
symlinkSync(verdicts, path.join(cache, 'self-check'), 'junction');

const warm = new Map();
afterAll(() => Promise.all([...warm.values()].map((tools) => tools.close())));

/** A host with an empty home, so that nothing of this machine's setup reaches a test. */
export function hostIn(cwd, env = {}) {
  const { PATH, SystemRoot } = process.env;
  return { cwd, env: { PATH, SystemRoot, HOME: home, USERPROFILE: home, ...env } };
}

/** Plans in a folder, on an engine that stays warm for the test file. The cache is off unless asked for. */
export async function planIn(folder, options = {}, env = {}) {
  const host = hostIn(folder, env);
  const settings = await resolveSettings({ cache: false, ...options }, host);
  const key = `${settings.options.pandocVersion} ${settings.options.jobs}`;
  if (!warm.has(key)) warm.set(key, new Workers(await settings.pandoc(), host, settings.options.jobs ?? 1));
  return Run.plan(settings, warm.get(key), host, STEPS);
}

export async function buildIn(folder, options = {}, env = {}) {
  const report = await buildAll(await planIn(folder, options, env));
  const bytes = (file) => readFileSync(path.join(folder, file));
  return { folder, report, diagnostics: diagnosticsOf(report), bytes, text: (file) => bytes(file).toString() };
}

/** Builds these files in a new folder. */
export const buildFiles = (files, options = {}, env = {}) => buildIn(folderWith(files), options, env);

/** Builds with no fix, as `plain` does, but in separate runs of reader, filters and writer. Gives the diagnostics. */
export async function buildThroughTree(folder, options, env) {
  const run = await planIn(folder, { ...options, plain: true }, env);
  run.steps = [...STEPS, { name: 'through the tree', needsTree: () => true }];
  return diagnosticsOf(await buildAll(run));
}
