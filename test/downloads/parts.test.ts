import { createHash } from 'node:crypto';
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { PINS_FILE, partPins } from '../../scripts/pin-parts.js';
import { locatePandoc } from '../../src/downloads/locate.js';
import { findNpm } from '../../src/downloads/parts/npm.js';
import { fetchedPart, installedNear, partFolder } from '../../src/downloads/parts/parts.js';
import { PART_NAMES, pinnedPart, runsOn } from '../../src/downloads/parts/pins.js';
import { filesIn, folderWith, repository, writeFiles } from '../support/folders.js';
import { failureOf, freshHost, OFFLINE, serve, tarOf } from '../support/loopback.js';
import { testWith } from '../support/tools.js';

const ONLINE = { ...OFFLINE, offline: false };
const integrityOf = (content) => `sha512-${createHash('sha512').update(content).digest('base64')}`;

/** An npm registry, and a host whose own npm configuration names it. */
async function registry() {
  const server = await serve();
  const home = folderWith({ '.npmrc': `registry=${server.url}/\n//127.0.0.1:${server.port}/:_authToken=mine\n` });
  const host = freshHost({ PATH: process.env.PATH, HOME: home, USERPROFILE: home, npm_config_registry: server.url });
  function publish(name, version, files = {}) {
    const manifest = { name, version, scripts: { prepack: 'exit 1', prepare: 'exit 1', install: 'exit 1' } };
    const entries = Object.entries({ 'package.json': JSON.stringify(manifest), ...files });
    const tarball = tarOf(Object.fromEntries(entries.map(([file, text]) => [`package/${file}`, text])));
    const dist = { tarball: `${server.url}/${name}/-/${version}.tgz`, integrity: integrityOf(tarball) };
    const versions = { ...JSON.parse(server.routes[`/${name}`] ?? '{}').versions, [version]: { ...manifest, dist } };
    server.routes[`/${name}`] = JSON.stringify({ name, versions, 'dist-tags': { latest: version } });
    server.routes[`/${name}/-/${version}.tgz`] = tarball;
    return { name, version, integrity: dist.integrity, path: `node_modules/${name}` };
  }
  return { server, host, publish };
}

test('the pins are those of package-lock.json: run scripts/pin-parts.ts if not', () => {
  expect(JSON.parse(readFileSync(PINS_FILE, 'utf8'))).toEqual(partPins());
  const { dependencies, devDependencies } = JSON.parse(readFileSync(path.join(repository, 'package.json'), 'utf8'));
  const pinned = Object.fromEntries(PART_NAMES.map((name) => [name, pinnedPart(name)[0].version]));
  // Those that few builds need are not installed with the package.
  expect(pinned).toMatchObject(dependencies);
  expect({ ...dependencies, ...devDependencies }).toMatchObject(pinned);
});

test.each(PART_NAMES)('%s is found beside us', async (name) => {
  expect(await partFolder(name, OFFLINE, freshHost())).toBe(path.join(repository, 'node_modules', name));
});

test("another version in a folder above is somebody else's", () => {
  const part = pinnedPart('beautiful-mermaid');
  const top = folderWith({
    'node_modules/beautiful-mermaid/package.json': JSON.stringify({ version: part[0].version }),
    'a/node_modules/beautiful-mermaid/package.json': '{"version":"0.0.1"}',
  });
  expect(installedNear(path.join(top, 'a', 'dist'), part)).toBe(path.join(top, part[0].path));
});

test.each([
  ['linux', 'x64', 'glibc', 'linux-x64-gnu'],
  ['linux', 'arm64', 'musl', 'linux-arm64-musl'],
  ['darwin', 'arm64', '', 'darwin-arm64'],
  ['win32', 'x64', '', 'win32-x64-msvc'],
])('Typst for %s on %s (%s) is %s', (platform, arch, libc, build) => {
  const name = '@myriaddreamin/typst-ts-node-compiler';
  const needed = pinnedPart(name).filter((pin) => runsOn(pin, { platform, arch }, () => libc));
  expect(needed.map((pin) => pin.name)).toEqual([name, `${name}-${build}`]);
});

test("a part is fetched once, with the user's credentials, into a tree that Node can load", async () => {
  const { server, host, publish } = await registry();
  // A project that is not for npm must not get in the way.
  writeFiles(host.cwd, { 'package.json': '{"workspaces":["*"],"devEngines":{"packageManager":{"name":"pnpm"}}}' });
  const part = [
    publish('@a/top', '1.0.0', { 'index.js': 'module.exports = require("below") + 1;' }),
    publish('below', '2.0.0', { 'index.js': 'module.exports = 41;' }),
    { name: 'elsewhere', version: '1.0.0', integrity: 'sha512-', path: 'node_modules/elsewhere', os: ['none'] },
  ];
  expect(await failureOf(fetchedPart(part, OFFLINE, host))).toMatchObject({ code: 'needs-download' });
  const [folder, again] = await Promise.all([fetchedPart(part, ONLINE, host), fetchedPart(part, ONLINE, host)]);
  expect(createRequire(import.meta.url)(folder)).toBe(42);
  expect([again, await fetchedPart(part, OFFLINE, host)]).toEqual([folder, folder]);
  const tarballs = server.requests.filter(({ url }) => url.endsWith('.tgz'));
  expect(tarballs.map(({ authorization }) => authorization)).toEqual(['Bearer mine', 'Bearer mine']);
  rmSync(path.join(folder, '../../below'), { recursive: true });
  expect(await failureOf(fetchedPart(part, OFFLINE, host))).toMatchObject({ code: 'needs-download' });
});

test('a tarball that differs from the pin is not used, though the registry vouches for it', async () => {
  const { host, publish } = await registry();
  const pin = { ...publish('top', '1.0.0'), integrity: integrityOf('what we locked') };
  expect(await failureOf(fetchedPart([pin], ONLINE, host))).toMatchObject({ code: 'checksum-mismatch' });
  expect(filesIn(host.env.RUNNER_TOOL_CACHE)).toEqual([]);
});

test("wasm:3.9 is fetched only when it is needed, and the registry's refusal is passed on", async () => {
  const { server, host } = await registry();
  const location = await locatePandoc('wasm:3.9', ONLINE, host);
  expect([location.version, server.requests]).toEqual(['3.9', []]);
  expect(await failureOf(location.modulePath())).toMatchObject({
    code: 'download-failed',
    message: expect.stringMatching(/has no pandoc-wasm \(HTTP 404\)/),
  });
});

test("a WebAssembly release newer than our pins is found through npm, and said to rest on the registry's word", async () => {
  const { host, publish } = await registry();
  const pin = publish('pandoc-wasm', '99.0.0', { 'pandoc-version.txt': '9.1\n', 'src/pandoc.wasm': 'nine one' });
  const location = await locatePandoc('wasm:9.1', ONLINE, host);
  expect(readFileSync(await location.modulePath(), 'utf8')).toBe('nine one');
  expect(host.notes.join('\n')).toContain(pin.integrity);
  expect(await (await locatePandoc('wasm:9.1', OFFLINE, host)).modulePath()).toBe(await location.modulePath());
  expect(host.notes.at(-1)).toContain("only npm's registry vouches");
  expect((await failureOf(locatePandoc('wasm:9.2', ONLINE, host))).message).toContain('wasm:3.10, wasm:9.1, or');
});

const basic = `Basic ${btoa('me:pw')}`;

test.each([
  [
    'a token from the step',
    (url, at) => [`registry=${url}\n${at}/:_authToken=\${GITHUB_TOKEN}`, { GITHUB_TOKEN: 't' }],
    'Bearer t',
  ],
  [
    "never the runner's own token",
    (url, at) => [`registry=${url}\n${at}/:_authToken=\${INPUT_TOKEN}`, { INPUT_TOKEN: 't' }],
    undefined,
  ],
  [
    'a scope and a password',
    (url, at) => [`@a:registry=${url}\n${at}/:username=me\n${at}/:_password="${btoa('pw')}"`, {}],
    basic,
  ],
  [
    'the environment',
    (url, at) => [`registry=none\n${at}/:_auth=${btoa('me:pw')}`, { NPM_CONFIG_REGISTRY: url }],
    basic,
  ],
  ['a password in the address', (url) => [`registry=${url.replace('//', '//me:pw@')}`, {}], basic],
  ["no other host's token", (url) => [`registry=${url}\n//other.example/:_authToken=t`, {}], undefined],
])('with no npm, a configured registry is asked directly: %s', async (_, configure, authorization) => {
  const { server, publish } = await registry();
  const [npmrc, env] = configure(server.url, `//127.0.0.1:${server.port}`);
  const host = freshHost({ HOME: folderWith(), USERPROFILE: folderWith(), ...env });
  writeFiles(host.cwd, { '.npmrc': npmrc });
  const folder = await fetchedPart([publish('@a/top', '1.0.0', { 'index.js': 'x' })], ONLINE, host);
  expect([filesIn(folder), filesIn(host.cwd)]).toEqual([['index.js', 'package.json'], ['.npmrc']]);
  expect(server.requests.map((request) => request.authorization)).toEqual([authorization, authorization]);
});

testWith(process.platform !== 'win32')('an old npm on PATH is passed over', async () => {
  const bin = folderWith({ npm: '#!/bin/sh\necho 6.14.18' });
  chmodSync(path.join(bin, 'npm'), 0o755);
  const command = await findNpm(freshHost({ PATH: [bin, process.env.PATH].join(path.delimiter) }));
  expect(command.at(-1)).toMatch(/npm-cli\.js$/);
});

test("Typst without this system's library does not count as installed", () => {
  const part = pinnedPart('@myriaddreamin/typst-ts-node-compiler');
  const top = folderWith({ [`${part[0].path}/package.json`]: JSON.stringify({ version: part[0].version }) });
  expect(installedNear(top, part)).toBeUndefined();
});
