import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { isSpelledAsOnDisk } from '../../src/base/letter-case.js';
import { buildIn } from '../support/build.js';
import { folderWith } from '../support/folders.js';
import { picture } from '../support/picture.js';
import { describeWith, fixedNative, onPath, testWith } from '../support/tools.js';

const SECRET = 'TOKEN=marker';

function checkout(files, tracked = []) {
  const folder = folderWith({ '.env': SECRET, '.aws/credentials': SECRET, ...files });
  execFileSync('git', ['init', '-q', folder]);
  if (tracked.length > 0) execFileSync('git', ['-C', folder, 'add', ...tracked]);
  return folder;
}

const published = ({ report }) =>
  report.documents.flatMap(({ files }) => files.map((file) => file.slice('_build/'.length))).sort();

describeWith(onPath('git'))('a hidden file that git does not track', () => {
  const WAYS = [
    ['a link', { 'a.md': '[x](.env) [y](/.aws/credentials)' }, {}, ['a.html']],
    ['an image', { 'a.md': '![](.env)' }, {}, []],
    ['an image in Word', { 'a.md': '![](.env)' }, { to: 'docx' }, []],
    ['an embedded script', { 'a.md': '<script src=".env"></script>' }, { args: '--embed-resources' }, []],
    ['a false picture', { 'a.md': '![](.p.png)', '.p.png': SECRET }, { to: 'epub' }, []],
    ['a false stylesheet', { 'a.md': '---\ncss: .s.css\n---\nx', '.s.css': SECRET }, {}, []],
    ["a stylesheet's url()", { 'a.md': 'x', 's.css': 'p { background: url(.env) }' }, { args: '-c s.css' }, []],
    ['an include', { 'a.rst': '.. include:: .env' }, { files: 'a.rst' }, []],
    ['raw TeX', { 'a.md': '\\lstinputlisting{.env}' }, { to: 'latex' }, []],
    ['raw Typst', { 'a.md': '```{=typst}\n#read(".env")\n```' }, { to: 'pdf' }, ['a.pdf.typ']],
  ];

  for (const [engine, pandocVersion] of [
    ['embedded', 'embedded'],
    ['native', fixedNative?.binary],
  ]) {
    testWith(pandocVersion).each(WAYS)(
      `is not published by %s on the ${engine} engine`,
      async (_, files, options, outputs) => {
        const built = await buildIn(checkout(files), { ...options, pandocVersion });
        expect(published(built)).toEqual(outputs);
        expect(built.diagnostics).toContainEqual(
          expect.objectContaining({ code: 'read-refused', message: expect.stringContaining('hidden') }),
        );
      },
    );
  }

  testWith(process.platform !== 'win32')('is not reached through a link, even one that the settings name', async () => {
    const folder = checkout({ 'a.md': 'x' });
    for (const name of ['notes.txt', '.head.html']) symlinkSync('.env', path.join(folder, name));
    for (const args of ['-H .head.html', '-H notes.txt'])
      expect((await buildIn(folder, { args })).diagnostics).toContainEqual(
        expect.objectContaining({ code: 'read-refused' }),
      );
  });

  test('is copied, under a name with no dot, if it is a picture, a stylesheet or a font, tracked, or allowed', async () => {
    const files = {
      'docs/a.md':
        '---\ncss: .theme/s.css\n---\n![](../.github/p.png) [w](../.github/ci.yml) [e](../.env) [g](made/data.csv)',
      '.github/p.png': picture('1x1'),
      '.github/ci.yml': 'on: push',
      'docs/.theme/s.css': '/* ours */ a[href="x"] { src: url(.f.woff2) }',
      'docs/.theme/.f.woff2': 'wOF2',
      'docs/made/data.csv': '1',
    };
    const built = await buildIn(checkout(files, ['.github/ci.yml']), { files: 'docs', allowRead: '.env' });
    expect([built.diagnostics, published(built)]).toEqual([
      [],
      [
        'a.html',
        'dot-theme/dot-f.woff2',
        'dot-theme/s.css',
        'external/dot-env',
        'external/dot-github/ci.yml',
        'external/dot-github/p.png',
        'made/data.csv',
      ],
    ]);
    expect(built.text('_build/dot-theme/s.css')).toContain('url("dot-f.woff2")');
  });

  test('is read where the settings name it, or its folder', async () => {
    const files = {
      '.made/a.md': '[d](d.csv)',
      '.made/d.csv': '1',
      '.pandoc/h.html': '<!-- head -->',
      '.f/f.lua': 'dofile(".f/m.lua")',
      '.f/m.lua': '',
    };
    const built = await buildIn(checkout(files), { files: '.made/*.md', args: '-H .pandoc/h.html -L .f/f.lua' });
    expect([built.diagnostics, published(built)]).toEqual([[], ['a.html', 'd.csv']]);
  });

  test('whose copy would take the name of another file gets its own', async () => {
    const built = await buildIn(
      checkout({ 'a.md': '![](.x/p.svg) ![](dot-x/p.svg)', '.x/p.svg': '<svg>1</svg>', 'dot-x/p.svg': '<svg>2</svg>' }),
    );
    const shown = [...built.text('_build/a.html').matchAll(/src="([^"]+)"/g)].map(([, src]) =>
      built.text(`_build/${src}`),
    );
    expect(shown).toEqual(['<svg>1</svg>', '<svg>2</svg>']);
  });
});

test.each([
  ['img/Logo.png', true],
  ['img/logo.png', false],
  ['IMG/Logo.png', false],
])('%s is spelled as img/Logo.png is on disk: %s', (typed, expected) => {
  const folder = folderWith({ 'img/Logo.png': '' });
  expect(isSpelledAsOnDisk(folder, path.join(folder, typed))).toBe(expected);
});
