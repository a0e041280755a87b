import { chmodSync } from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import { nightlyPandoc } from '../../src/downloads/releases/nightly.js';
import { zipOf } from '../compare/running.js';
import { buildIn } from '../support/build.js';
import { filesIn, folderWith, writeFiles } from '../support/folders.js';
import { failureOf, freshHost, OFFLINE, redirect, serve, sha256, status } from '../support/loopback.js';
import { cli } from '../support/processes.js';
import { fixedNative, testWith } from '../support/tools.js';
import { block } from '../testing/running.js';

const API = '/repos/jgm/pandoc/actions/artifacts';
const ONLINE = { ...OFFLINE, offline: false, token: 'secret' };
const onLinux = testWith(fixedNative, process.platform === 'linux' && process.arch === 'x64');

/** A real pandoc that gives the number of a development build. */
const developmentBuild = ({ binary }) =>
  `#!/bin/sh\ncase "$1" in --version) echo "pandoc ${fixedNative.version}-nightly-2026-01-01"; exit;; esac\nexec "${binary}" "$@"\n`;

async function gitHub() {
  const zip = await zipOf({ 'pandoc-nightly-linux-2026-01-20/pandoc': developmentBuild(fixedNative) });
  const store = await serve({ '/blob': zip });
  const artifact = (id, day, head_sha, run = {}, more = {}) => ({
    ...{ id, expired: false, created_at: `2026-01-${day}T08:00:00Z`, digest: `sha256:${sha256(zip)}`, ...more },
    workflow_run: { repository_id: 1, head_repository_id: 1, head_branch: 'main', head_sha, ...run },
  });
  const artifacts = [
    artifact(6, 23, 'ffff666', { head_repository_id: 2 }),
    artifact(5, 22, 'ffff555', { head_branch: 'trial' }),
    artifact(4, 21, 'ffff444', {}, { expired: true }),
    artifact(3, 20, 'cccc333'),
    artifact(2, 19, 'bbbb222'),
    artifact(1, 18, 'aaaa111', {}, { digest: 'sha256:00' }),
  ];
  const api = await serve({
    [`${API}?name=nightly-linux&per_page=100`]: JSON.stringify({ artifacts }),
    ...Object.fromEntries(artifacts.map(({ id }) => [`${API}/${id}/zip`, redirect(`${store.url}/blob`)])),
  });
  return { api, store, host: freshHost({ GITHUB_API_URL: api.url }) };
}

onLinux("`nightly` is the newest build of pandoc's own main branch, and the token stays with the API", async () => {
  const { api, store, host } = await gitHub();
  const name = `${fixedNative.version}-nightly-2026-01-20`;
  expect(await nightlyPandoc('', ONLINE, host)).toMatchObject({ name, commit: 'cccc333' });
  expect([api.requests.at(-1).authorization, store.requests]).toEqual(['Bearer secret', [{ url: '/blob' }]]);
  for (const wanted of ['2026-01-19', 'bbbb222'])
    expect((await nightlyPandoc(wanted, ONLINE, host)).commit).toBe('bbbb222');
  expect([(await nightlyPandoc('', OFFLINE, host)).commit, store.requests.length]).toEqual(['cccc333', 2]);
});

onLinux('a build that cannot be had or trusted is refused, and nothing is installed', async () => {
  const { api, host } = await gitHub();
  const refusal = (wanted, options = ONLINE) => failureOf(nightlyPandoc(wanted, options, host));
  expect(await refusal('aaaa111')).toMatchObject({ code: 'checksum-mismatch' });
  expect(await refusal('ffff666')).toMatchObject({ code: 'release-not-found' });
  expect(await refusal('', OFFLINE)).toMatchObject({ code: 'needs-download' });
  expect((await refusal('', { ...ONLINE, token: undefined })).message).toContain('GH_TOKEN');
  api.routes[`${API}/3/zip`] = status(403);
  expect((await refusal('')).message).toContain('The token was refused');
  expect(filesIn(host.env.RUNNER_TOOL_CACHE)).toEqual([]);
});

onLinux('tests run on it after its release, and `update` takes nothing from it', async () => {
  const { host } = await gitHub();
  const cwd = folderWith({ 'test/a.md': block(['% pandoc', 'a', '^D', 'stale']) });
  const env = { ...host.env, GH_TOKEN: 'secret' };
  expect((await cli(cwd, ['test', '--versions', 'nightly', '--update'], env)).status).toBe(1);
  const { stdout } = await cli(cwd, ['test', '--versions', `nightly,${fixedNative.binary}`, '--update'], env);
  expect(stdout).toContain(
    `All tests pass on pandoc ${fixedNative.version}, ${fixedNative.version}-nightly-2026-01-20`,
  );
});

onLinux('the cache tells two builds of one number apart', async () => {
  const cwd = folderWith({ 'a.md': '| a |\n|---|\n| b |\n' });
  const results = [];
  for (const commit of ['aaa', 'aaa', 'bbb']) {
    writeFiles(cwd, { 'next/pandoc': `${developmentBuild(fixedNative)}# ${commit}\n` });
    chmodSync(path.join(cwd, 'next/pandoc'), 0o755);
    const { report } = await buildIn(cwd, {
      plain: true,
      pandocVersion: 'next/pandoc',
      cache: true,
      cacheDir: '.cache',
    });
    results.push(report.documents[0].status);
  }
  expect(results).toEqual(['built', 'cached', 'built']);
});
