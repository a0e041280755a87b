import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { userCacheFolder } from '../../src/base/cache-folder.js';
import { proxyFor } from '../../src/base/http/proxy.js';
import { locatePandoc } from '../../src/downloads/locate.js';
import { assetNames } from '../../src/downloads/releases/asset-names.js';
import { sourceOf } from '../../src/downloads/releases/source.js';
import { EMBEDDED_VERSION, parseSpec } from '../../src/downloads/releases/spec.js';
import { filesIn, repository } from '../support/folders.js';
import {
  archiveOf,
  assetPath,
  failureOf,
  freshHost,
  from,
  OFFLINE,
  pathWith,
  redirect,
  serve,
} from '../support/loopback.js';
import { fixedNative, oldestNative, testWith } from '../support/tools.js';

test.each(['embedded', `wasm:${EMBEDDED_VERSION}`])('%s is the installed package, of that version', async (spec) => {
  const host = freshHost();
  const location = await locatePandoc(spec, OFFLINE, host);
  const packaged = readFileSync(path.join(repository, 'node_modules/pandoc-wasm/pandoc-version.txt'), 'utf8');
  expect(location).toMatchObject({ kind: 'embedded', version: packaged.trim() });
  expect(statSync(await location.modulePath()).size).toBeGreaterThan(10_000_000);
  expect(filesIn(host.env.RUNNER_TOOL_CACHE)).toEqual([]);
});

test.each([
  [' 3.10 ', '3.10'],
  ['3.10.0', '3.10'],
  ['3.0.0', '3.0'],
  ['v3.1.10', '3.1.10'],
  ['2.8.0.1', '2.8.0.1'],
])('"%s" is release %s', (text, version) => {
  expect(parseSpec(text)).toEqual({ kind: 'native', version });
});

test.each([
  ['2.7.3', 'release-too-old', 'pandoc 2.7.3 is too old'],
  ['2.1', 'release-too-old', 'If you wrote 2.10, put it in quotes'],
  ['3', 'bad-release', 'write "3.0" in quotes'],
  ['3.x', 'bad-release', 'names no pandoc'],
  ['lastest', 'bad-release', 'Did you mean "latest"?'],
  ['2.17..latest', 'bad-release', 'A range goes in `versions`'],
  ['wasm:3.8', 'release-not-found', 'Use wasm:3.9, wasm:3.10, or the native release "3.8"'],
  ['system', 'release-not-found', 'no pandoc on PATH'],
  ['./missing', 'release-not-found', 'does not exist'],
  ['./', 'release-not-found', 'is a folder'],
])('"%s" is wrong usage', async (spec, code, words) => {
  const failure = await failureOf(locatePandoc(spec, OFFLINE, freshHost()));
  expect(failure).toMatchObject({ code, exitCode: 2, message: expect.stringContaining(words) });
});

test.each([{ mirror: 'files/pandoc' }, { checksum: ['abc'] }])('%j is wrong usage', async (options) => {
  const failure = await failureOf(locatePandoc('3.5', { ...OFFLINE, ...options }, freshHost()));
  expect(failure).toMatchObject({ code: 'bad-release', exitCode: 2 });
});

test('a program that is not pandoc is named', async () => {
  const failure = await failureOf(locatePandoc(process.execPath, OFFLINE, freshHost()));
  expect(failure).toMatchObject({ code: 'broken-pandoc', message: expect.stringContaining('is not pandoc') });
});

test.each([
  ['3.1', ['ambiguous-release']],
  ['3.1.0', []],
  ['3.10', []],
])('%s gives the notices %j', async (spec, codes) => {
  const host = freshHost();
  await failureOf(locatePandoc(spec, OFFLINE, host));
  expect(host.diagnostics.map(({ code }) => code)).toEqual(codes);
});

testWith(fixedNative)('system is the first on PATH, and a path starts from the working directory', async () => {
  const host = freshHost({ PATH: pathWith(oldestNative, fixedNative) });
  expect(await locatePandoc('system', OFFLINE, host)).toEqual({ kind: 'native', ...oldestNative });
  const relative = path.relative(host.cwd, fixedNative.binary);
  expect(await locatePandoc(relative, OFFLINE, host)).toEqual({ kind: 'native', ...fixedNative });
});

testWith(fixedNative)("latest follows the redirect of GitHub's layout", async () => {
  const { version } = fixedNative;
  const mirror = await serve({
    '/jgm/pandoc/releases/latest': redirect(`tag/${version}`),
    [`/jgm/pandoc/releases/tag/${version}`]: 'notes',
    [`/jgm/pandoc/releases/download${assetPath(version)}`]: await archiveOf(fixedNative),
  });
  const options = from({ url: `${mirror.url}/jgm/pandoc/releases` });
  expect(await locatePandoc('latest', options, freshHost())).toMatchObject({ version });
});

testWith(fixedNative)('offline, latest is the newest installed, and says so', async () => {
  const host = freshHost({ PATH: pathWith(oldestNative, fixedNative) });
  expect(await locatePandoc('latest', OFFLINE, host)).toMatchObject(fixedNative);
  expect(host.diagnostics).toMatchObject([{ severity: 'notice', code: 'release-list-stale' }]);
  expect(await failureOf(locatePandoc('latest', OFFLINE, freshHost()))).toMatchObject({ code: 'needs-download' });
});

test('without a mirror, releases come from GitHub, and the token is for its API', () => {
  expect(sourceOf({ ...OFFLINE, token: 't' })).toEqual({
    downloads: 'https://github.com/jgm/pandoc/releases/download',
    latest: 'https://github.com/jgm/pandoc/releases/latest',
    api: { url: 'https://api.github.com/repos/jgm/pandoc/releases', token: 't' },
  });
});

test.each([
  ['2.8', 'linux', 'x64', 'pandoc-2.8-linux-amd64.tar.gz'],
  ['2.12', 'linux', 'arm64', 'pandoc-2.12-linux-arm64.tar.gz'],
  ['3.1.1', 'darwin', 'arm64', 'pandoc-3.1.1-macOS.zip'],
  ['3.1.2', 'darwin', 'arm64', 'pandoc-3.1.2-arm64-macOS.zip'],
  ['3.10', 'darwin', 'x64', 'pandoc-3.10-x86_64-macOS.zip'],
  ['3.10', 'win32', 'arm64', 'pandoc-3.10-windows-x86_64.zip'],
])('%s for %s on %s is %s', (version, platform, arch, name) => {
  expect(assetNames(version, { platform, arch })[0]).toBe(name);
});

test('a system without a build is named, with the first release that has one', () => {
  expect(() => assetNames('2.11.4', { platform: 'linux', arch: 'arm64' })).toThrow('first that has one is 2.12');
  expect(() => assetNames('3.10', { platform: 'freebsd', arch: 'x64' })).toThrow('no build for freebsd on x64');
});

test.each([
  ['linux', { HOME: '/h' }, '/h/.cache/panpress'],
  ['linux', { HOME: '/h', XDG_CACHE_HOME: '/c' }, '/c/panpress'],
  ['linux', { HOME: '/h', XDG_CACHE_HOME: 'c' }, '/h/.cache/panpress'],
  ['darwin', { HOME: '/h' }, '/h/Library/Caches/panpress'],
  ['win32', { LOCALAPPDATA: 'C:\\L' }, 'C:\\L\\panpress'],
  ['win32', { USERPROFILE: 'C:\\U' }, 'C:\\U\\AppData\\Local\\panpress'],
])('the cache folder on %s with %j is %s', (platform, env, folder) => {
  expect(userCacheFolder(env, platform)).toBe(folder);
});

test.each([
  ['https://a.example', { HTTPS_PROXY: 'p:1' }, 'http://p:1'],
  ['http://a.example', { HTTPS_PROXY: 'p:1' }, undefined],
  ['https://a.example', { https_proxy: 'p:1', NO_PROXY: 'b, .example' }, undefined],
  ['https://a.example', { https_proxy: 'p:1', no_proxy: 'a.example:443' }, undefined],
  ['https://a.example', { https_proxy: 'p:1', no_proxy: 'ample,a.example:80' }, 'http://p:1'],
  ['https://a.example', { https_proxy: 'p:1', no_proxy: '*' }, undefined],
  ['http://127.0.0.1:8', { http_proxy: 'p:1' }, undefined],
])('the proxy for %s with %j is %s', (url, env, proxy) => {
  expect(proxyFor(new URL(url), env)).toBe(proxy);
});
