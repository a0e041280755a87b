import { expect, test } from '@jest/globals';
import { buildIn } from '../../support/build.js';
import { folderWith, writeFiles } from '../../support/folders.js';
import { describeWith } from '../../support/tools.js';
import { buildAfresh } from '../../support/workspace.js';
import { ONE_OF_EACH_KIND, placesOf } from './engines.js';

const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'4d'.repeat(32)}\nsize 12345\n`;
const pointersIn = (diagnostics) => placesOf(diagnostics.filter(({ code }) => code === 'lfs-pointer'));

for (const { name, pandocVersion } of ONE_OF_EACH_KIND) {
  describeWith(pandocVersion)(name, () => {
    test('a pointer in place of an image is named, whether the format opens it or links to it', async () => {
      const files = {
        'docs/a.md':
          '![A](<img/a (1).png>)\n\n<img src="/top%20b.JPG">\n\n![C][c]\n\n[c]: c.svg\n\n```\n![](c.svg)\n```\n',
        'docs/img/a (1).png': POINTER,
        'top b.JPG': POINTER,
        'docs/c.svg': POINTER,
      };
      const { report } = await buildAfresh(files, { pandocVersion, to: 'html, docx' });
      expect(report.documents.map(({ diagnostics }) => pointersIn(diagnostics))).toEqual(
        Array(2).fill([1, 3, 7].map((line) => `warning lfs-pointer docs/a.md:${line}`)),
      );
    });
  });
}

test.each([
  ['a source', { 'a.md': POINTER }, {}, 'error lfs-pointer a.md'],
  ['a Word source', { 'a.docx': POINTER }, { files: 'a.docx' }, 'error lfs-pointer a.docx'],
  [
    'a reference document',
    { 'a.md': '', 'r.docx': POINTER },
    { to: 'html, docx', args: '--reference-doc r.docx' },
    'error lfs-pointer r.docx',
  ],
  ['an image under plain', { 'a.md': '![](p.png)', 'p.png': POINTER }, { plain: true }, 'warning lfs-pointer a.md:1'],
  [
    'an image without its extension',
    { 'a.tex': '\n\\includegraphics{p}', 'p.png': POINTER },
    { files: 'a.tex' },
    'warning lfs-pointer a.tex:2',
  ],
  [
    "a filter's image",
    { 'a.md': 'Text', 'p.png': POINTER, 'f.lua': 'function Str() return pandoc.Image({}, "p.png") end' },
    { args: '-L f.lua' },
    'warning lfs-pointer a.md',
  ],
])('a pointer in place of %s', async (_name, files, options, found) => {
  expect(placesOf((await buildAfresh(files, options)).diagnostics)).toEqual([found]);
});

test('the cache forgets the warning once the file has come', async () => {
  const folder = folderWith({ 'a.md': '![](p.svg)', 'p.svg': POINTER });
  const options = { plain: true, cache: true, cacheDir: folderWith() };
  await buildIn(folder, options);
  const again = await buildIn(folder, options);
  expect([again.report.documents[0].status, again.diagnostics.length]).toEqual(['cached', 1]);
  writeFiles(folder, { 'p.svg': '<svg/>' });
  expect((await buildIn(folder, options)).diagnostics).toEqual([]);
});
