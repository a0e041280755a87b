import path from 'node:path';
import { expect, test } from '@jest/globals';
import { listFormats, renderFormats } from '../../src/commands/formats.js';
import { renderSetup, setupPandoc } from '../../src/commands/setup.js';
import { listVersions, renderVersions } from '../../src/commands/versions.js';
import { folderWith } from '../support/folders.js';
import { archiveOf, assetPath, failureOf, freshHost, from, OFFLINE, pathWith, serve } from '../support/loopback.js';
import { cli } from '../support/processes.js';
import { runStep } from '../support/runner.js';
import { fixedNative, nativePandocs, oldestNative, testWith } from '../support/tools.js';

const old = nativePandocs.find(({ version }) => version === '2.9.2.1');
const newer = nativePandocs.find(({ version }) => version === '3.1.11.1');
const formats = (options) =>
  listFormats({ ...OFFLINE, pandocVersion: 'embedded', versions: [], ...options }, freshHost());

testWith(nativePandocs.length > 1)('setup installs a release, and versions then lists it', async () => {
  const { version } = fixedNative;
  const list = '3.9 2026-02-03\n3.10 2026-06-03\n3.9.0.1 2026-03-17';
  const mirror = await serve({ [assetPath(version)]: await archiveOf(fixedNative), '/releases.txt': list });
  const host = freshHost({ PATH: pathWith(oldestNative) });
  const setup = await setupPandoc({ ...from(mirror), pandocVersion: version }, host);
  expect(setup).toEqual({ version, binary: expect.stringMatching(/pandoc$/) });
  expect(renderSetup(setup)).toBe(`pandoc ${version} is at ${setup.binary}\n`);
  host.env.PATH += path.delimiter + path.dirname(setup.binary);
  const listing = await listVersions(from(mirror), host);
  expect(listing.installed).toMatchObject([
    { spec: 'embedded', where: 'node_modules' },
    { spec: version, where: 'tool cache', path: setup.binary },
    { spec: oldestNative.version, where: 'PATH', path: oldestNative.binary },
  ]);
  expect(renderVersions(listing)).toContain('on the mirror:\n  2026-06  3.10\n  2026-02  3.9 3.9.0.1\n');
});

test.each([
  ['embedded', '3.10'],
  ['wasm:3.9', '3.9'],
])('setup of %s asks for native %s', async (pandocVersion, version) => {
  const mirror = await serve();
  await failureOf(setupPandoc({ ...from(mirror), pandocVersion }, freshHost()));
  expect(mirror.requests[0].url).toBe(assetPath(version));
});

testWith(old, newer)('formats shows releases side by side, oldest first', async () => {
  const text = renderFormats(await formats({ versions: [newer.binary, old.binary] }));
  expect(text).toMatch(/^format +2\.9\.2\.1 +3\.1\.11\.1\n/);
  expect(text).toMatch(/^typst +- +read, write$/m);
  expect(text).toMatch(/^rtf +write +read, write$/m);
});

testWith(old, newer)('formats shows where an extension is on, off or missing', async () => {
  const text = renderFormats(await formats({ versions: [newer.binary, old.binary], extension: '+smart' }));
  expect(text).toMatch(/^markdown +on +on$/m);
  expect(text).toMatch(/^gfm +off +off$/m);
  expect(text).toMatch(/^commonmark_x +- +on$/m);
  expect(text).not.toContain('docx');
});

testWith(old)('a misspelt extension gets a suggestion', async () => {
  const failure = await failureOf(formats({ pandocVersion: old.binary, extension: 'pipe-table' }));
  expect(failure).toMatchObject({ exitCode: 2, message: expect.stringContaining('Did you mean "pipe_tables"?') });
});

test('versions gives JSON and a matrix, in which a thin range has the last release of each minor version', async () => {
  const mirror = await serve({ '/releases.txt': '2.19.2\n3.0\n3.0.1\n3.1\n3.9\n3.9.0.2\n3.10' });
  const wanted = ['3.0.1', '3.1', '3.9.0.2', '3.10'];
  const { stdout } = await cli(folderWith(), [
    'versions',
    '--versions',
    '3.0..',
    '--thin',
    '--json',
    '--mirror',
    mirror.url,
  ]);
  expect(JSON.parse(stdout).chosen).toEqual(wanted);
  const { outputs } = await runStep(folderWith(), {
    command: 'versions',
    versions: '3.0..',
    thin: true,
    mirror: mirror.url,
  });
  expect(JSON.parse(outputs.matrix)).toEqual({ 'pandoc-version': wanted.with(1, '3.1.0') });
});

testWith(old, newer)("formats gives one format's extensions as JSON", async () => {
  const { stdout } = await cli(folderWith(), [
    'formats',
    'gfm',
    '--json',
    '--versions',
    `${newer.binary},${old.binary}`,
  ]);
  expect(
    JSON.parse(stdout).releases.map(({ version, extensions }) => [version, extensions.smart, extensions.alerts]),
  ).toEqual([
    ['2.9.2.1', false, undefined],
    ['3.1.11.1', false, true],
  ]);
});
