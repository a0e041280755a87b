import { cpSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import JSZip from 'jszip';
import { explainPlan } from '../../src/commands/explain.js';
import { Store } from '../../src/run/cache/store.js';
import { buildIn, planIn } from '../support/build.js';
import { filesIn, folderWith, writeFiles } from '../support/folders.js';
import { fixedNative, testWith } from '../support/tools.js';

const statuses = ({ report }) => report.documents.map(({ status }) => status).join();

function project(files, options = {}) {
  const [folder, cacheDir] = [folderWith(files), folderWith()];
  return {
    folder,
    cacheDir,
    build: (env = {}, at = folder) => buildIn(at, { cache: true, cacheDir, ...options }, env),
  };
}

test('a fresh checkout elsewhere hits, and replays the diagnostics', async () => {
  const files = { 'a.md': '![](gone.png)', 'h.html': '<!-- h -->', 'panpress.yaml': 'include-in-header: ${.}/h.html' };
  const { folder, cacheDir, build } = project(files);
  const [first, second] = [
    await build({ SOURCE_DATE_EPOCH: '1' }),
    await build({ SOURCE_DATE_EPOCH: '2', HOME: folderWith() }, folderWith(files)),
  ];
  expect([statuses(first), statuses(second)]).toEqual(['built', 'cached']);
  expect(second.diagnostics).toMatchObject([{ code: 'missing-image', file: 'a.md', line: 1 }]);
  expect(second.text('_build/a.html')).toBe(first.text('_build/a.html'));
  expect(filesIn(cacheDir).filter((file) => readFileSync(path.join(cacheDir, file), 'utf8').includes(folder))).toEqual(
    [],
  );
});

test("a filter's variable is part of the key, and no entry holds a secret", async () => {
  const { cacheDir, build } = project({ 'a.md': 'x', 'f.lua': 'print(os.getenv("API_TOKEN"))' }, { args: '-L f.lua' });
  const runs = [
    await build({ API_TOKEN: 'first-secret' }),
    await build({ API_TOKEN: 'first-secret', OTHER: '1' }),
    await build({ API_TOKEN: 'other-secret' }),
  ];
  expect(runs.map(statuses)).toEqual(['built', 'cached', 'built']);
  expect(
    filesIn(cacheDir).filter((file) => readFileSync(path.join(cacheDir, file), 'utf8').includes('-secret')),
  ).toEqual([]);
});

test.each([
  ['reads the clock', { 'f.lua': 'os.date()' }, '-L f.lua'],
  ['prints the working directory', { 't.html': '$curdir$' }, '--template t.html'],
])('a job that %s is not reused elsewhere', async (_, files, args) => {
  const { build } = project({ 'a.md': 'x', ...files }, { args });
  expect([statuses(await build()), statuses(await build({}, folderWith({ 'a.md': 'x', ...files })))]).toEqual([
    'built',
    'built',
  ]);
});

testWith(fixedNative)('a native job with a filter is rebuilt, and explain says why', async () => {
  const options = { args: '-L f.lua', pandocVersion: fixedNative.binary };
  const { folder, build } = project({ 'a.md': 'x', 'f.lua': '' }, options);
  expect([statuses(await build()), statuses(await build())]).toEqual(['built', 'built']);
  expect(explainPlan(await planIn(folder, { ...options, cache: true }))).toMatch(
    /cache: rebuilt every time, since .* f\.lua reads/,
  );
});

test.each(['entries', 'contents'])('damage in %s is a miss, and is mended', async (part) => {
  const { cacheDir, build } = project({ 'a.md': 'word' });
  await build();
  for (const name of readdirSync(path.join(cacheDir, part))) {
    const file = path.join(cacheDir, part, name);
    writeFileSync(file, readFileSync(file, 'utf8').replace('html', 'htmx'));
  }
  expect([statuses(await build()), statuses(await build())]).toEqual(['built', 'cached']);
});

test('a cache that cannot be written is a warning', async () => {
  const built = await buildIn(folderWith({ 'a.md': 'x', taken: '' }), {
    cache: true,
    cacheDir: 'taken',
    failOn: 'warning',
  });
  expect([statuses(built), built.diagnostics]).toMatchObject([
    'built',
    [{ severity: 'warning', code: 'cache-failure' }],
  ]);
});

test('two runs can share it at once', async () => {
  const files = { 'a.md': 'a', 'b.md': 'b' };
  const { build } = project(files);
  const both = await Promise.all([build(), build({}, folderWith(files))]);
  expect([both.flatMap(({ diagnostics }) => diagnostics), statuses(await build())]).toEqual([[], 'cached,cached']);
});

test('its size is bounded, and what was used last stays', () => {
  const store = new Store(folderWith(), 2500);
  const entry = { dependencies: [], diagnostics: [], facts: {}, printed: '' };
  for (const key of ['a', 'b', 'c', 'd']) store.put(key, entry, new Map([['out', Buffer.alloc(1000, key)]]));
  const anHourAgo = Date.now() / 1000 - 3600;
  for (const file of filesIn(store.folder)) utimesSync(path.join(store.folder, file), anHourAgo, anHourAgo);
  const contentOfB = () => store.content(store.entry('b').outputs[0][1]);
  contentOfB();
  store.prune();
  expect(
    filesIn(store.folder).reduce((sum, file) => sum + statSync(path.join(store.folder, file)).size, 0),
  ).toBeLessThanOrEqual(2500);
  expect(contentOfB()).toEqual(Buffer.alloc(1000, 'b'));
});

testWith(fixedNative).each([
  ['\\lstinputlisting{demo.c}', 'demo.c', 'int x;'],
  ['\\input{macros}\n\n$\\x$', 'macros.tex', '\\newcommand{\\x}{y}'],
  ['\\usepackage[a]{other, own}\n\n$\\x$', 'own.sty', '\\newcommand{\\x}{y}'],
])('a native job with %j in its Markdown is built again once %s is there', async (text, file, content) => {
  const { folder, build } = project({ 'a.md': text }, { to: 'latex', pandocVersion: fixedNative.binary });
  expect([statuses(await build()), statuses(await build())]).toEqual(['built', 'cached']);
  writeFiles(folder, { [file]: content });
  const built = await build();
  expect([statuses(built), built.diagnostics]).toEqual(['built', []]);
});

test.each([
  ['a.tex', '\\documentclass{article}\\begin{document}On \\today.\\end{document}', {}],
  [
    'a.tex',
    '\\documentclass{article}\\usepackage{own}\\begin{document}\\when\\end{document}',
    { 'own.sty': '\\newcommand{\\when}{\\today}' },
  ],
  ['a.md', '---\ndate: >\n  \\today\n---\nText', {}],
  ['a.md', '---\ninclude-meta: more.yaml\n---\nText', { 'more.yaml': 'date: \\today' }],
  ['a.rst', '.. include:: when.txt\n\nOn |when|.', { 'when.txt': '.. |when| date::' }],
])('%s that asks for the date (%j) gets today, or SOURCE_DATE_EPOCH', async (name, text, others) => {
  const { build } = project({ [name]: text, ...others }, { files: name, to: name === 'a.md' ? 'html' : 'plain' });
  const days = [new Date().toISOString().slice(0, 10)];
  const [first, second] = [await build(), await build()];
  days.push(new Date().toISOString().slice(0, 10));
  const [{ output }] = first.report.documents;
  expect(first.text(output)).toMatch(new RegExp(days.join('|')));
  expect(statuses(second)).toBe('built');
  expect((await build({ SOURCE_DATE_EPOCH: '1000000000' })).text(output)).toContain('2001-09-09');
});

testWith(fixedNative).each([
  [{ 'a.md': '---\ncss: s.css\n---\nx' }, { plain: true }],
  [{ 'a.md': '+++\ncss = "s.css"\n+++\nx' }, {}],
  [{ 'a.md': 'x' }, { variables: 'css=s.css' }],
])('a native EPUB of %j with %j follows its stylesheet', async (files, options) => {
  const { folder, build } = project(
    { ...files, 's.css': 'p {}' },
    { ...options, to: 'epub', pandocVersion: fixedNative.binary },
  );
  await build();
  writeFiles(folder, { 's.css': 'blockquote {}' });
  const epub = await JSZip.loadAsync((await build()).bytes('_build/a.epub'));
  expect(await Promise.all(epub.file(/\.css$/).map((entry) => entry.async('string')))).toEqual(['blockquote {}']);
});

testWith(fixedNative)('a native EPUB whose text only speaks of a cover is cached', async () => {
  const { build } = project({ 'a.md': 'Set `cover-image: a.png`.' }, { to: 'epub', pandocVersion: fixedNative.binary });
  expect([statuses(await build()), statuses(await build())]).toEqual(['built', 'cached']);
});

test('the shards together write what the whole build writes, links included', async () => {
  const files = Object.fromEntries(
    [0, 1, 2, 3].map((n) => [
      `${n}.md`,
      `## H${n}\n\n[next](${(n + 1) % 4}.md#h${(n + 1) % 4}) [dead](${(n + 1) % 4}.md#no${n})`,
    ]),
  );
  const whole = await buildIn(folderWith(files));
  const [merged, found] = [folderWith(), []];
  for (const shard of ['1/3', '2/3', '3/3']) {
    const { folder, diagnostics } = await buildIn(folderWith(files), { shard });
    cpSync(path.join(folder, '_build'), merged, { recursive: true });
    found.push(...diagnostics);
  }
  expect(filesIn(merged).map((file) => readFileSync(path.join(merged, file), 'utf8'))).toEqual(
    whole.report.documents.map(({ output }) => whole.text(output)),
  );
  expect(whole.diagnostics).toHaveLength(4);
  expect(found.sort((a, b) => a.file.localeCompare(b.file))).toEqual(whole.diagnostics);
});
