import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { locatePandoc } from '../../src/downloads/locate.js';
import { bundledReleases, publishedReleases } from '../../src/downloads/releases/published.js';
import { releaseNotesUrl } from '../../src/downloads/releases/source.js';
import { releaseOfSpec, resolveVersions } from '../../src/downloads/releases/version-list.js';
import { filesIn } from '../support/folders.js';
import { failureOf, freshHost, from, OFFLINE, pathWith, serve, status } from '../support/loopback.js';
import { fixedNative, nativePandocs, testWith } from '../support/tools.js';

const ALL = bundledReleases().map(({ version }) => version);
const listing = (versions) => serve({ '/releases.txt': versions.join('\r\n') });

test('ranges expand in place, and all else stays as it was typed', async () => {
  const [mirror, host] = [await listing(['3.10', '2.7', '3.2', '3.1.11', '3.1', '2.17', '99.0']), freshHost()];
  const specs = ['embedded', '3.2..latest', '../bin/pandoc', '3.2', '3.2', '..3.1.0', 'wasm:3.9', '3.3 .. '];
  expect((await resolveVersions(specs, from(mirror), host)).join(' ')).toBe(
    'embedded 3.2 3.10 99.0 ../bin/pandoc 3.2 3.2 2.17 3.1 wasm:3.9 3.10 99.0',
  );
  expect([mirror.requests.length, host.diagnostics, filesIn(host.env.RUNNER_TOOL_CACHE)]).toEqual([1, [], []]);
});

test('a range is the slice of the releases between its ends, whatever order they are listed in', async () => {
  const [mirror, host] = [await serve(), freshHost()];
  const index = fc.nat(ALL.length - 1);
  const property = fc.asyncProperty(
    fc.shuffledSubarray(ALL, { minLength: ALL.length }),
    fc.tuple(index, index).map((ends) => ends.sort((a, b) => a - b)),
    fc.constantFrom(undefined, ''),
    fc.constantFrom(undefined, '', 'latest'),
    async (listed, [low, high], openLow, openHigh) => {
      mirror.routes['/releases.txt'] = listed.join('\n');
      const range = `${openLow ?? ALL[low]}..${openHigh ?? ALL[high]}`;
      const slice = ALL.slice(openLow === undefined ? low : 0, openHigh === undefined ? high + 1 : undefined);
      expect(await resolveVersions([range], from(mirror), host)).toEqual(slice);
    },
  );
  await fc.assert(property, { seed: 310, numRuns: 100 });
  expect(ALL.slice(ALL.indexOf('3.9.0.2'), ALL.indexOf('3.10.1'))).toEqual(['3.9.0.2', '3.10']);
});

test('any text is a spec, a range or wrong usage', async () => {
  const host = freshHost();
  const piece = fc.constantFrom('.', '..', '3', '10', '0', '2.17', 'latest', 'wasm:', 'v', ' ', '/', '-', '\n', '٣');
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 6 }), async (pieces) => {
    const { result, exitCode } = await failureOf(resolveVersions([pieces.join('')], OFFLINE, host));
    expect(result ?? exitCode).toEqual(result ? [pieces.join('').trim()] : 2);
  });
  await fc.assert(property, { seed: 310, numRuns: 500 });
});

test.each([
  ['3.2..2.17', 'Write 2.17..3.2'],
  ['2.17..3.1', 'No release in 2.17..3.1 is published'],
  ['3.2..3.1', 'If you wrote 3.10'],
  ['2.5..3.0', 'pandoc 2.5 is too old'],
  ['latest..3.0', 'is no range'],
  ['2.17..embedded', 'is no range'],
  ['2.17...3.0', 'is no range'],
])('%s is refused', async (range, words) => {
  const host = freshHost();
  const { exitCode, message } = await failureOf(resolveVersions([range], from(await listing(['3.5'])), host));
  expect(exitCode).toBe(2);
  expect([message, ...host.diagnostics.map((notice) => notice.message)].join()).toContain(words);
});

test.each([
  [['3.0', '3.1'], 1],
  [['3.0..3.1'], 1],
  [['3.1..', '3.1'], 1],
  [['3.0..3.2'], 0],
])('%j gives the notice about 3.1 %i times, also when 3.1 is then located', async (specs, times) => {
  const host = freshHost();
  expect(await resolveVersions(specs, from(await listing(ALL)), host)).toContain('3.1');
  await failureOf(locatePandoc('3.1', OFFLINE, host));
  expect(host.diagnostics.filter(({ code }) => code === 'ambiguous-release')).toHaveLength(times);
});

test("a mirror's index page serves as its list, and names latest", async () => {
  const mirror = await serve({ '/': '<a href="../">up</a><a href="3.10/">a</a><a href="/pandoc/3.9">b</a>' });
  expect(await resolveVersions(['..'], from(mirror), freshHost())).toEqual(['3.9', '3.10']);
  expect((await releaseOfSpec('latest', from(mirror), freshHost())).name).toBe('3.10');
});

test.each([404, 403])('where the list answers %i, ours is used, with a warning', async (code) => {
  const [mirror, host] = [await serve({ '/releases.txt': status(code) }), freshHost()];
  expect(await resolveVersions(['3.9.0.2..3.10.1'], from(mirror), host)).toEqual(['3.9.0.2', '3.10', '3.10.1']);
  expect(host.diagnostics).toMatchObject([{ severity: 'warning', code: 'release-list-stale' }]);
});

test("GitHub's list is read page by page, without drafts and candidates", async () => {
  const page = Array.from({ length: 100 }, (_, n) => ({ tag_name: `4.${n}`, prerelease: n > 0, draft: false }));
  const api = await serve({
    '/r?per_page=100&page=1': JSON.stringify(page),
    '/r?per_page=100&page=2': JSON.stringify([
      { tag_name: '3.0', published_at: '2023-01-18T10:00:00Z' },
      { tag_name: '3.1', draft: true },
      { tag_name: 'nightly' },
    ]),
  });
  const source = { downloads: '', latest: '', api: { url: `${api.url}/r`, token: undefined } };
  expect(await publishedReleases(source, freshHost())).toEqual({
    from: 'github',
    releases: [{ version: '3.0', date: '2023-01-18' }, { version: '4.0' }],
  });
});

testWith(fixedNative)('offline, a range holds the installed releases', async () => {
  const host = freshHost({ PATH: pathWith(...nativePandocs.toReversed()) });
  expect(await resolveVersions(['2.8..latest'], OFFLINE, host)).toEqual(nativePandocs.map(({ version }) => version));
});

testWith(fixedNative)('every spec has a version without a download', async () => {
  const host = freshHost({ PATH: pathWith(fixedNative) });
  const specs = ['embedded', 'wasm:3.9', '99.1', 'system', fixedNative.binary];
  const versions = await Promise.all(specs.map(async (spec) => (await releaseOfSpec(spec, OFFLINE, host)).name));
  expect(versions).toEqual(['3.10', '3.9', '99.1', fixedNative.version, fixedNative.version]);
  expect(releaseNotesUrl('3.9')).toBe('https://github.com/jgm/pandoc/releases/tag/3.9');
});
