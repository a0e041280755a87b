import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { pairFinder } from '../../src/testing/files/pairs.js';
import { readTree } from '../../src/testing/files/trees.js';
import { filesIn, folderWith, writeFiles } from '../support/folders.js';
import { failureOf } from '../support/loopback.js';
import { pandocItself } from '../support/reference.js';
import { describeWith, npmManual, testWith } from '../support/tools.js';
import { binaries, replacing, tableOf, testIn } from './running.js';

const DEFAULTS = 'input-files: [input.md]\n';

test.each([
  [['a.md', 'a.expected.html', 'b.md', 'b.rst.expected'], { 'a.md': ['a.expected.html'], 'b.md': ['b.rst.expected'] }],
  [['sample.md', 'sample.bib', 'expected.html', 'expected.tex'], { 'sample.md': ['expected.html', 'expected.tex'] }],
  [['input.md', 'test.yaml', 'expected.native'], { 'test.yaml': ['expected.native'] }],
  [['input.md', 'test-html.yaml', 'expected.html'], { 'test-html.yaml': ['expected.html'] }],
  [['test-a.yaml', 'test-b.yaml', 'expected-b@..2.19.native'], { 'test-b.yaml': ['expected-b.native'] }],
  [['a.md', 'a.rst', 'a.rst.expected.html'], { 'a.rst': ['a.rst.expected.html'] }],
  [['a.md', 'unexpected.html', 'b.expected.html'], {}],
])('among %j the tests are %j', (names, wanted) => {
  const folder = folderWith(Object.fromEntries(names.map((name) => [name, DEFAULTS])));
  const pairs = [...pairFinder()(path.join(folder, names[0]))];
  const named = pairs.map(([file, expected]) => [path.basename(file), expected.map((one) => path.basename(one))]);
  expect(Object.fromEntries(named)).toEqual(wanted);
});

testWith(npmManual)('a real document is the same tree as `native` and as JSON', async () => {
  const page = readFileSync(path.join(npmManual, 'configuring-npm/package-json.md'), 'utf8');
  const more =
    '\n| a |\n|--:|\n| é "b" \\\\ \x01 1 |\n\n: c\n\n[@d, p. 1] $x$[^n] ![e](f.png)\n\n![g](h.png)\n\n[^n]: i\n';
  const folder = folderWith({ 'a.md': page + more });
  const trees = [];
  for (const format of ['native', 'json']) {
    await pandocItself('embedded', folder, ['a.md', '-s', '-t', format, '-o', `a.${format}`]);
    trees.push(readTree(`.${format}`, readFileSync(path.join(folder, `a.${format}`), 'utf8')));
  }
  expect(trees[0].blocks.length).toBeGreaterThan(100);
  expect(trees[0]).toEqual(trees[1]);
});

test('trees are compared whatever their layout, and other files by the kinds that fail', async () => {
  const json = { blocks: [{ c: [{ t: 'Emph', c: [{ t: 'Str', c: 'a' }] }], t: 'Para' }], meta: {} };
  const cwd = folderWith({
    'test/a.md': '*a*\n',
    'test/a.expected.native': '[Para\r\n  [Emph [(Str "\\97")]]]',
    'test/a.expected.json': JSON.stringify({ ...json, 'pandoc-api-version': [1, 22] }, null, 2),
    'test/a.expected.html': '<p><em>a</em></p>\r\n',
    'test/b.md': '*a*\n',
    'test/b.expected.native': '[Para [Strong [Str "a"]]]',
    'test/b.expected.html': '<p><em>b</em></p>\n',
  });
  const failing = async (options) =>
    (await testIn(cwd, options)).report.tests.flatMap(({ name, results: [{ status, kind }] }) =>
      status === 'failed' ? `${name}: ${kind}` : [],
    );
  expect(await failing({})).toEqual(['test/b.md → b.expected.html: text', 'test/b.md → b.expected.native: markup']);
  expect(await failing({ failOnChange: 'text' })).toEqual(['test/b.md → b.expected.html: text']);
});

test('a Word file is judged by what it says, and our fixes apply only where `plain` is turned off', async () => {
  const cwd = folderWith({ 'test/a.md': 'One <b>two</b>\n' });
  await pandocItself('embedded', cwd, ['test/a.md', '-o', 'test/a.expected.docx']);
  const kindWith = async (options) =>
    (await testIn(cwd, { versions: 'embedded', ...options })).report.tests[0].results[0].kind;
  expect([await kindWith({}), await kindWith({ plain: false })]).toEqual([undefined, expect.any(String)]);
  writeFiles(cwd, { 'test/a.md': 'One three\n' });
  expect(await kindWith({})).toBe('text');
});

test('entries give tests their folder, their settings and what they print', async () => {
  const cwd = folderWith({
    'panpress.yaml': `panpress:
  test-directory: $<SOURCE_DIR>
  tests:
    - files: "*/sample.md"
      args: -L $<FOLDER_NAME>.lua
    - files: count/sample.md
      prints: count/words.txt
    - files: shout/sample.md
      defaults: $<.>/text.yaml`,
    'text.yaml': 'to: plain',
    'count/sample.md': 'a b',
    'count/count.lua': 'function Para(p) print(#p.content) os.exit(0) end',
    'count/words.txt': '3\n',
    'shout/sample.md': 'a',
    'shout/shout.lua': replacing('true', 'A'),
    'shout/expected.txt': 'A\n',
  });
  const [count, shout] = ['count/sample.md → words.txt', 'shout/sample.md → expected.txt'];
  expect(tableOf(await testIn(cwd))).toEqual({ [count]: 'passed', [shout]: 'passed' });
  expect(tableOf(await testIn(cwd, { files: 'shout' }))).toEqual({ [shout]: 'passed' });
  expect(tableOf(await testIn(cwd, { shard: '1/2' }))).toEqual({ [count]: 'passed' });
  writeFiles(cwd, { 'count/words.txt': '4\n' });
  expect(tableOf(await testIn(cwd, { files: [count] }))).toEqual({ [count]: 'failed' });
});

test('no test drops out of a run unseen', async () => {
  const cwd = folderWith({ 'a.md': 'a', 'a.expected.html': '<p>a</p>\n', 'b.md': 'b', 'c.expected.html': '' });
  expect((await testIn(cwd, { files: '*.md, *.html'.split(', ') })).diagnostics).toMatchObject([
    { code: 'unpaired-test', file: 'b.md' },
    { code: 'unpaired-test', file: 'c.expected.html' },
  ]);
  expect(await failureOf(testIn(cwd, { files: ['a.md', 'gone.md'] }))).toMatchObject({ code: 'no-files', exitCode: 2 });
  expect(await failureOf(testIn(cwd))).toMatchObject({ code: 'no-files', exitCode: 2 });
});

test("the build's `overrides` leave a test as it is", async () => {
  const overrides = 'panpress: {overrides: [{files: test, to: docx}]}';
  const cwd = folderWith({ 'test/a.md': 'a', 'test/a.expected.html': '<p>a</p>\n', 'panpress.yaml': overrides });
  expect(Object.values(tableOf(await testIn(cwd)))).toEqual(['passed']);
});

test('a folder in the place of an expected file is named', async () => {
  const cwd = folderWith({ 'a.md': 'a', 'gold.html/a.html': '' });
  const failure = await failureOf(testIn(cwd, { files: 'a.md', expected: 'gold.html' }));
  expect(failure).toMatchObject({ code: 'bad-test', file: 'gold.html', exitCode: 2 });
});

describeWith(...binaries)('on real releases', () => {
  const suite = { 'test/a.yaml': 'input-files: [test/a.md]\nfilters: [f.lua]\nto: plain\n', 'test/a.md': 'a\n' };
  const stored = (cwd) =>
    Object.fromEntries(
      filesIn(path.join(cwd, 'test'))
        .filter((name) => name.includes('expected'))
        .map((name) => [name, readFileSync(path.join(cwd, 'test', name), 'utf8')]),
    );

  test('`update` writes the fewest files, and takes one away that no release needs', async () => {
    const cwd = folderWith({ ...suite, 'f.lua': replacing('v[2] == 17', 'odd') });
    await testIn(cwd, { files: 'test/a.yaml', versions: binaries, update: true });
    expect(stored(cwd)).toEqual({ 'a.expected.txt': 'a\n', 'a.expected@2.17.1.1.txt': 'odd\n' });
    expect(Object.values(tableOf(await testIn(cwd, { versions: binaries })))).toEqual(['passed passed passed']);
    writeFiles(cwd, { 'f.lua': '' });
    expect(Object.values(tableOf(await testIn(cwd, { versions: binaries })))).toEqual(['passed failed passed']);
    await testIn(cwd, { versions: binaries, update: true });
    expect(stored(cwd)).toEqual({ 'a.expected.txt': 'a\n' });
  });

  test.each([
    ['fails to run', { 'f.lua': 'if PANDOC_VERSION[1] == 2 then error("no") end' }, {}, true],
    ['is skipped', { 'f.lua': '' }, { needs: '3.0..' }, false],
    ['is not tried', { 'f.lua': '' }, { versions: binaries.slice(2) }, false],
  ])('`update` keeps the file of releases on which the test %s', async (_, filter, options, failed) => {
    const old = { 'test/a.expected.txt': 'stale\n', 'test/a.expected@..2.19.txt': 'old\n' };
    const cwd = folderWith({ ...suite, ...old, ...filter });
    expect((await testIn(cwd, { versions: binaries, update: true, ...options })).failed).toBe(failed);
    expect(stored(cwd)).toEqual({ 'a.expected.txt': 'a\n', 'a.expected@..2.19.txt': 'old\n' });
  });
});
