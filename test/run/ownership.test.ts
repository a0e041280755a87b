import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { isHeldOpen } from '../../src/base/atomic-write.js';
import { buildIn } from '../support/build.js';
import { filesIn, folderWith, writeFiles } from '../support/folders.js';
import { fixedNative, onPath, testWith } from '../support/tools.js';

const svg = (title) => `<svg xmlns="http://www.w3.org/2000/svg"><title>${title}</title></svg>`;

/** A checkout on a machine of its own, whose builds tell what they said of which file. */
function project(files, shared = {}) {
  const [folder, home] = [folderWith(files), folderWith()];
  const at = (file) => path.join(folder, file);
  return {
    folder,
    home,
    at,
    text: (file) => readFileSync(at(file), 'utf8'),
    write: (more) => writeFiles(folder, more),
    remove: (...names) => names.map((name) => rmSync(at(name), { recursive: true })),
    outputs: (below = '_build') => filesIn(at(below)),
    async build(options = {}, env = {}) {
      const given = { cache: true, pandocVersion: fixedNative?.binary, ...shared, ...options };
      const { diagnostics } = await buildIn(folder, given, { HOME: home, USERPROFILE: home, ...env });
      return diagnostics.map(({ severity, code, file }) => `${severity} ${code} ${file}`);
    },
  };
}

describe('what a step no longer makes', () => {
  test.each([true, false])('goes, and is named, with the cache %s', async (cache) => {
    const p = project(
      { 'a.md': 'a', 'sub/b.md': '![](p.svg)', 'sub/p.svg': svg('p'), '_build/CNAME': 'mine' },
      { cache },
    );
    await p.build();
    p.remove('sub/b.md');
    expect(await p.build()).toEqual([
      'notice output-removed _build/sub/b.html',
      'notice output-removed _build/sub/p.svg',
    ]);
    expect([p.outputs(), existsSync(p.at('_build/sub')), await p.build()]).toEqual([['CNAME', 'a.html'], false, []]);
  });

  test.each([
    ['excluded', (p) => p.write({ 'panpress.yaml': 'panpress:\n  files: ["*.md", "!b.md"]' })],
    ['moved', (p) => renameSync(p.at('b.md'), p.at('c.md'))],
  ])('goes when its source is %s, also after the cache was emptied', async (_, change) => {
    const p = project(
      { 'a.md': 'a', 'b.md': 'b', 'panpress.yaml': 'panpress:\n  files: "*.md"' },
      { cacheDir: 'cache' },
    );
    await p.build();
    p.remove('cache');
    change(p);
    expect(await p.build()).toEqual(['notice output-removed _build/b.html']);
  });

  test('is known again after the record was lost, or else named once', async () => {
    const p = project({ 'a.md': 'a', 'b.md': '![](p.svg)', 'c.md': 'c', 'p.svg': svg('p'), '_build/own.html': 'mine' });
    await p.build();
    rmSync(p.home, { recursive: true });
    p.remove('c.md');
    expect(await p.build()).toEqual(['notice output-left-over _build/c.html']);
    p.remove('b.md');
    await p.build();
    expect(p.outputs()).toEqual(['a.html', 'c.html', 'own.html']);
  });

  test('stays, and is named once, where other flags leave it out', async () => {
    const p = project({ 'a.md': 'a', 'b.md': 'b' });
    await p.build({ files: ['*.md'] });
    const narrow = { files: ['*.md', '!b.md'] };
    expect([await p.build(narrow), await p.build(narrow)]).toEqual([['notice output-left-over _build/b.html'], []]);
    expect(p.outputs()).toEqual(['a.html', 'b.html']);
  });

  test('stays where somebody has edited it, with its pictures', async () => {
    const p = project({ 'a.md': 'a', 'b.md': '![](p.svg)', 'p.svg': svg('p') });
    await p.build();
    p.write({ '_build/b.html': `${p.text('_build/b.html')}mine` });
    p.remove('b.md');
    expect([await p.build(), p.outputs()]).toEqual([
      ['notice output-left-over _build/b.html'],
      ['a.html', 'b.html', 'p.svg'],
    ]);
  });

  test('stays where a job fails', async () => {
    const p = project({ 'a.md': '![](p.svg)', 'p.svg': svg('p') });
    await p.build();
    p.write({ 'a.md': '---\na: [\n---\n' });
    await p.build();
    expect(p.outputs()).toEqual(['a.html', 'p.svg']);
  });

  test.each([
    ['another place', { outputDir: 'golden' }, {}, {}],
    ['a variable', { defaults: 'v.yaml' }, { PART: 'a' }, { PART: 'b' }],
    [
      'a step of the workflow',
      { defaults: 'v.yaml' },
      { PART: 'a', GITHUB_ACTION: 'one' },
      { PART: 'b', GITHUB_ACTION: 'two' },
    ],
  ])('is not what a build that differs by %s wrote', async (_, options, first, second) => {
    const p = project({ 'a.md': 'a', 'b.md': 'b', 'v.yaml': 'panpress:\n  files: $<PART>.md' });
    await p.build(options, first);
    const before = p.outputs('.');
    expect(await p.build({ ...options, outputDir: undefined }, second)).toEqual([]);
    expect(p.outputs('.')).toEqual(expect.arrayContaining(before));
  });

  test('goes from beside its source too', async () => {
    const p = project({ 'x/a.md': 'a', 'y/b.md': 'b' }, { args: '-o $<SOURCE_DIR>/$<STEM>.html' });
    await p.build();
    p.remove('y/b.md');
    await p.build();
    expect(p.outputs('.')).toEqual(['x/a.html', 'x/a.md']);
  });
});

describe('what may be the only copy', () => {
  test.each([
    [['*.html'], ['*.html']],
    [['a.html'], ['b.html']],
  ])('a conversion of %j survives one of %j', async (first, second) => {
    const p = project({ 'a.html': '<p>a</p>', 'b.html': '<p>b</p>' }, { to: 'gfm', outputDir: 'docs' });
    await p.build({ files: first });
    p.remove('a.html');
    expect([await p.build({ files: second }), await p.build({ files: second })]).toEqual([
      ['notice output-left-over docs/a.md'],
      [],
    ]);
    expect(p.outputs('docs')).toEqual(['a.md', 'b.md']);
  });

  testWith(onPath('git')).each([
    [false, 'output-left-over', ['a.html', 'p.svg']],
    [true, 'output-removed', ['a.html']],
  ])('the copy of a deleted picture that git has (%s): %s', async (isStored, code, outputs) => {
    const p = project({ 'a.md': '![](p.svg)', 'p.svg': svg('p') });
    execFileSync('git', ['init', '-q', p.folder]);
    if (isStored) execFileSync('git', ['-C', p.folder, 'add', 'p.svg']);
    await p.build();
    p.write({ 'a.md': 'a' });
    p.remove('p.svg');
    expect([await p.build(), p.outputs()]).toEqual([[`notice ${code} _build/p.svg`], outputs]);
  });
});

describe('a copy', () => {
  const shownBy = (p, page) =>
    p.text(path.join(path.dirname(page), /(?:src|href)="([^"]+\.(?:svg|css))"/.exec(p.text(page))[1]));

  test.each([
    ['p.svg', { 'a.md': '![](p.svg)' }, {}],
    ['s.css', { 'a.md': 'a' }, { args: '-c s.css' }],
  ])(
    "takes another name beside the user's own %s, and its usual one when that has gone",
    async (name, files, options) => {
      const p = project({ ...files, [name]: 'of the page', [`_build/${name}`]: 'mine' }, options);
      expect(await p.build()).toEqual([`notice copy-renamed _build/${name}`]);
      expect([p.text(`_build/${name}`), shownBy(p, '_build/a.html')]).toEqual(['mine', 'of the page']);
      p.remove(`_build/${name}`);
      await p.build();
      expect(p.outputs()).toEqual(['a.html', name]);
    },
  );

  test('follows its original, until somebody edits it', async () => {
    const p = project({ 'a.md': '![](p.svg)', 'p.svg': 'one' });
    await p.build();
    p.write({ 'p.svg': 'two' });
    expect([await p.build(), p.text('_build/p.svg')]).toEqual([[], 'two']);
    p.write({ '_build/p.svg': 'mine' });
    await p.build();
    expect([p.text('_build/p.svg'), shownBy(p, '_build/a.html')]).toEqual(['mine', 'two']);
  });

  test('that was there already is never taken for ours', async () => {
    const p = project({ 'a.md': '![](p.svg)', 'p.svg': 'same', '_build/p.svg': 'same' });
    await p.build();
    await p.build();
    p.write({ 'a.md': 'no image' });
    await p.build();
    expect(p.outputs()).toEqual(['a.html', 'p.svg']);
  });

  test("lasts as long as any step's page shows it, and two of one name stay apart", async () => {
    const page = '![](../logo.svg) ![](own.svg)';
    const p = project({
      '.git/HEAD': '',
      'logo.svg': 'logo',
      'en/a.md': page,
      'en/own.svg': 'en',
      'fr/b.md': page,
      'fr/own.svg': 'fr',
    });
    const build = (language) => p.build({ workingDirectory: language, outputDir: '../site' });
    for (const language of ['en', 'fr']) await build(language);
    p.write({ 'en/a.md': 'none' });
    await build('en');
    expect(p.outputs('site').map((file) => file.endsWith('.html') || p.text(`site/${file}`))).toEqual([
      true,
      true,
      'logo',
      'fr',
    ]);
    p.write({ 'fr/b.md': 'none' });
    await build('fr');
    expect(p.outputs('site')).toEqual(['a.html', 'b.html']);
  });

  test("stays for the user's own page", async () => {
    const p = project({ 'a.md': '![](p.svg)', 'p.svg': 'p', '_build/own.html': '<img src="p.svg">' });
    await p.build();
    p.write({ 'a.md': 'none' });
    await p.build();
    expect(p.outputs()).toEqual(['a.html', 'own.html', 'p.svg']);
  });
});

describe('a document that replaces', () => {
  test("another step's says so", async () => {
    const p = project({ 'en/a.md': 'en', 'fr/a.md': 'fr' });
    await p.build({ files: 'en' });
    expect(await p.build({ files: 'fr' })).toEqual(['warning output-replaced _build/a.html']);
  });

  test('its own earlier self says nothing, whichever files were asked for', async () => {
    const p = project({ 'a.md': 'one' });
    await p.build();
    p.write({ 'a.md': 'two' });
    expect(await p.build({ files: 'a.md', metadata: 'title=T' })).toEqual([]);
  });

  test("the user's file says so, and keeps what it held", async () => {
    const p = project({ 'a.md': 'a', '_build/a.html': 'mine' });
    expect(await p.build()).toEqual(['notice output-replaced _build/a.html']);
    const kept = filesIn(p.home).filter((file) => file.endsWith('-a.html'));
    expect(kept.map((file) => readFileSync(path.join(p.home, file), 'utf8'))).toEqual(['mine']);
  });
});

test("an output folder that cannot be made is no document's fault", async () => {
  const p = project({ 'a.md': 'a', 'sub/b.md': 'b', _build: '' });
  expect(await p.build()).toEqual(['error file-system _build']);
});

test.each([
  ['win32', 'EPERM', true],
  ['win32', 'EBUSY', true],
  ['linux', 'EPERM', false],
])('on %s, a rename that fails with %s is tried again: %s', (platform, code, expected) => {
  expect(isHeldOpen({ code, syscall: 'rename' }, platform)).toBe(expected);
});
