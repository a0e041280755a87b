import { rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { folderWith, writeFiles } from '../support/folders.js';
import { archiveOf, assetPath, serve } from '../support/loopback.js';
import { runStep } from '../support/runner.js';
import { startServices } from '../support/services.js';
import { fixedNative, oldestNative, testWith } from '../support/tools.js';

/** Runs a step on a machine that has nothing of the last run but the Actions cache. */
async function hostedRunner(files, inputs) {
  const [services, cwd, machine] = [await startServices(), folderWith(files), folderWith()];
  const run = (env = {}) => {
    for (const folder of [machine, path.join(cwd, '_build')]) rmSync(folder, { recursive: true, force: true });
    const places = { RUNNER_TOOL_CACHE: machine, RUNNER_TEMP: path.join(cwd, '.temp'), XDG_CACHE_HOME: machine };
    writeFiles(cwd, { '.temp/.keep': '' });
    return runStep(cwd, { upload: false, ...inputs }, { ...services.env, ...places, ...env });
  };
  return { services, cwd, run };
}

test('the embedded pandoc comes from the Actions cache, and only when a document needs it', async () => {
  const { services, cwd, run } = await hostedRunner({ 'a.md': 'One' }, {});
  expect((await run()).stdout).toContain('Fetching pandoc-wasm');
  const registry = await serve();
  const cutOff = { npm_config_registry: registry.url };
  expect([(await run(cutOff)).status, services.bytesServed() < 1e6]).toEqual([0, true]);
  writeFiles(cwd, { 'a.md': 'Two' });
  expect([(await run(cutOff)).status, services.bytesServed() > 1e7, registry.requests]).toEqual([0, true, []]);
});

for (const command of ['build', 'compare']) {
  testWith(fixedNative, oldestNative)(
    `${command} downloads no native release where every document is cached`,
    async () => {
      const releases = [oldestNative, fixedNative];
      const archives = await Promise.all(releases.map(async (one) => [assetPath(one.version), await archiveOf(one)]));
      const mirror = await serve({
        ...Object.fromEntries(archives),
        '/releases.txt': releases.map(({ version }) => version).join('\n'),
      });
      const wanted =
        command === 'build'
          ? { 'pandoc-version': fixedNative.version }
          : { versions: '2.9..latest', 'fail-on-change': 'none' };
      const { run } = await hostedRunner({ 'a.md': '# One' }, { command, mirror: mirror.url, ...wanted });
      const downloads = () => mirror.requests.filter(({ url }) => url !== '/releases.txt').length;
      const expected = [0, command === 'build' ? 1 : 2];
      for (const _ of [1, 2]) expect([(await run()).status, downloads()]).toEqual(expected);
    },
  );
}
