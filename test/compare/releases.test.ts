import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { runBisect } from '../../src/commands/bisect.js';
import { runCompare } from '../../src/commands/compare.js';
import { folderWith } from '../support/folders.js';
import { pathWith, serve } from '../support/loopback.js';
import { describeWith, nativePandocs, npmManual, testWith } from '../support/tools.js';
import { kindsOf, quickPandoc, run } from './running.js';

const RELEASES = ['2.9.2.1', '2.17.1.1', '3.1.11.1'];
const binaries = RELEASES.map((wanted) => nativePandocs.find(({ version }) => version === wanted)?.binary);
const [oldest, middle, newest] = binaries;
const SPAN = { 'span.md': 'This is a <span>Span</span>.\n' };
const TABLE = '| a | b |\n|---|--:|\n| 1 | 2 |\n';

testWith(npmManual)('a release named twice is built twice, and changes nothing', async () => {
  const cwd = folderWith({ 'ci.md': readFileSync(path.join(npmManual, 'commands/npm-ping.md')) });
  const statuses = [];
  const options = { to: 'html, docx, odt, epub', versions: [quickPandoc, quickPandoc] };
  const result = await run(runCompare, cwd, options, { onProgress: ({ status }) => status && statuses.push(status) });
  expect(statuses).toEqual(Array(8).fill('built'));
  expect(result).toMatchObject({ changed: false, failed: false });
  expect(result.files.filter((file) => existsSync(path.join(cwd, file)))).toHaveLength(9);
});

test('a build that does not repeat is found out', async () => {
  const filter = 'function Str() return pandoc.Str(tostring(os.clock()) .. tostring({}) .. math.random()) end';
  const cwd = folderWith({ ...SPAN, 'dice.lua': filter });
  expect(kindsOf(await run(runCompare, cwd, { args: '-L dice.lua', versions: [quickPandoc, quickPandoc] }))).toEqual({
    'span.html': 'text',
  });
});

test('a document that fails on every side fails the run', async () => {
  const cwd = folderWith({ ...SPAN, 'bad.lua': 'error("no luck")' });
  const result = await run(runCompare, cwd, { args: '-L bad.lua', versions: [quickPandoc, quickPandoc] });
  expect(result).toMatchObject({
    changed: false,
    failed: true,
    diagnostics: [{ code: 'fails-on-every-side', message: expect.stringContaining('no luck') }],
  });
});

test.each([
  [{}, 'nothing-to-compare'],
  [{ versions: 'embedded' }, 'nothing-to-compare'],
  [{ versions: 'embedded, embedded', base: 'main' }, 'nothing-to-compare'],
  [{ versions: 'embedded, embedded', update: true }, 'update-refused'],
  [{ versions: 'embedded, embedded', files: 'none/*.md' }, 'no-files'],
])('%j is wrong usage', async (options, code) => {
  await expect(run(runCompare, folderWith(SPAN), options)).rejects.toMatchObject({ exitCode: 2, diagnostic: { code } });
});

describeWith(...binaries)('on real releases', () => {
  test('neighbours in version order are compared, and the reader is told from the writer', async () => {
    const cwd = folderWith({ 'span.md': `${SPAN['span.md']}\n${TABLE}`, 'quotes.md': 'Default: ""\n' });
    const { report } = await run(runCompare, cwd, {
      to: 'gfm',
      without: 'github-markdown',
      versions: [newest, oldest, middle],
      outputDir: 'out/$<PANDOC_VERSION>',
    });
    expect(report.sides).toEqual(RELEASES);
    expect(report.changes.filter(({ step }) => step === 0)).toMatchObject([
      { document: 'quotes.md', from: '2.9.2.1', to: '2.17.1.1', kind: 'text', cause: 'reader' },
      { document: 'span.md', kind: 'markup', cause: 'writer', diff: expect.stringContaining('+This is a Span.') },
    ]);
  });

  test('lists, contents and formulas that 3.10 spells anew keep their words and structure', async () => {
    const cwd = folderWith({
      'lists.md':
        '# One\n\n2. two\n3. three\n\nText\n\n- item\n    a) first\n    b) second\n\n## Two\n\n- [ ] task\n\n$(1 - a)$\n',
    });
    const { report } = await run(runCompare, cwd, { to: 'odt, docx', args: '--toc', versions: ['embedded', newest] });
    expect(report.changes).toMatchObject(
      Array(2).fill({ from: '3.1.11.1', to: '3.10', kind: 'markup', cause: 'writer' }),
    );
  });

  test('to fail on one release is a result', async () => {
    const cwd = folderWith({ ...SPAN, 'picky.lua': 'if PANDOC_VERSION[2] == 17 then error("not this one") end' });
    const { report, diagnostics } = await run(runCompare, cwd, { args: '-L picky.lua', versions: binaries });
    expect(report.changes).toMatchObject([
      { kind: 'fails', diff: expect.stringContaining('not this one') },
      { kind: 'recovers' },
    ]);
    expect(diagnostics).toEqual([]);
  });

  test('a release that cannot make one target still builds the others', async () => {
    expect(kindsOf(await run(runCompare, folderWith(SPAN), { to: 'gfm, pdf', versions: [middle, newest] }))).toEqual({
      'span.pdf': 'recovers',
    });
  });

  test('bisect names the pair that loses a span, and builds no release that it need not', async () => {
    const versions = [...binaries, newest, newest];
    const { report, failed } = await run(runBisect, folderWith(SPAN), {
      without: 'github-markdown',
      to: 'gfm',
      versions,
    });
    expect(report.bisect.found).toEqual({
      from: '2.9.2.1',
      to: '2.17.1.1',
      releaseNotes: expect.stringMatching(/releases\/tag\/2\.17\.1\.1$/),
    });
    expect([report.bisect.tried.length, report.changes.length, failed]).toEqual([4, 1, true]);
  });

  test('bisect passes over a slight change for a grave one, and seeks a text where a reader sees it', async () => {
    const filter =
      'function Str(s) if PANDOC_VERSION[1] == 3 and s.text == "This" then return pandoc.Str("Body") end end';
    const cwd = folderWith({ ...SPAN, 'three.lua': filter });
    for (const more of [{}, { contains: 'Body' }]) {
      const { report } = await run(runBisect, cwd, { to: 'docx', args: '-L three.lua', versions: binaries, ...more });
      expect(report.bisect.found.to).toBe('3.1.11.1');
    }
  });

  test('a release of a range that has no archive is reported, and the others are compared', async () => {
    const mirror = await serve({ '/releases.txt': '2.17.1.1\n2.19.2\n3.1.11.1\n' });
    const options = { to: 'gfm', versions: '2.17.1.1..3.1.11.1', mirror: mirror.url };
    const env = { RUNNER_TOOL_CACHE: folderWith(), PATH: pathWith(...nativePandocs) };
    const { report } = await run(runCompare, folderWith(SPAN), options, { env });
    expect(report.sides).toEqual(['2.17.1.1', '3.1.11.1']);
    expect(report.diagnostics).toContainEqual(
      expect.objectContaining({
        code: 'release-not-found',
        message: expect.stringContaining('Pandoc 2.19.2 was left out'),
      }),
    );
  });

  test.each([
    [
      { to: 'gfm', contains: '<span>' },
      { to: '2.17.1.1', text: 'went' },
    ],
    [
      { to: 'docx', contains: 'Default: “”' },
      { to: '2.17.1.1', text: 'came' },
    ],
    [
      { to: 'html', contains: '<figure>', args: '-L three.lua' },
      { to: '3.1.11.1', text: 'came' },
    ],
    [{ to: 'gfm', contains: 'Span' }, undefined],
    [{ to: 'gfm', files: 'span.md', failOnChange: 'text' }, undefined],
  ])('bisect %j', async (options, found) => {
    const three =
      'function Para() if PANDOC_VERSION[1] == 3 then return pandoc.RawBlock("html", "<figure></figure>") end end';
    const cwd = folderWith({ ...SPAN, 'quotes.md': 'Default: ""\n', 'three.lua': three });
    const { report, failed } = await run(runBisect, cwd, {
      ...options,
      without: 'github-markdown',
      versions: binaries,
    });
    expect([report.bisect.found, failed]).toEqual([found && expect.objectContaining(found), found !== undefined]);
  });
});
