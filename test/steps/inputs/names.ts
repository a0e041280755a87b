import { expect, test } from '@jest/globals';
import { relativeTo } from '../../../src/base/paths.js';
import { matchFiles } from '../../../src/plan/glob.js';
import { folderWith } from '../../support/folders.js';
import { describeWith } from '../../support/tools.js';
import { buildAfresh } from '../../support/workspace.js';
import { ONE_OF_EACH_KIND } from './engines.js';

const nfd = (text) => text.normalize('NFD');
const STEMS = ['a b', '[draft] (1) {x}', 'C# 100%', 'a%20b', '-dash', '日本語 עברית 🙂', nfd('café')];

for (const { name, pandocVersion } of ONE_OF_EACH_KIND) {
  describeWith(pandocVersion)(name, () => {
    test('sources of any name are built, empty ones too', async () => {
      const files = Object.fromEntries(STEMS.map((stem, index) => [`${stem}/${stem}.md`, `Number ${index}`]));
      const { text, diagnostics } = await buildAfresh({ ...files, 'UP.MD': '*Up*', 'empty.md': '' }, { pandocVersion });
      expect(diagnostics).toEqual([]);
      for (const [index, stem] of STEMS.entries())
        expect(text(`_build/${stem}/${stem}.html`)).toContain(`Number ${index}`);
      expect(text('_build/UP.html')).toContain('<em>Up</em>');
      expect(text('_build/empty.html')).toContain('<body>');
    });

    test.each(['-[a] C# é', '100% a%20b'])('settings may name files such as %s', async (stem) => {
      const files = {
        'a.md': '[@a; @b]',
        [`${stem}.bib`]: '@misc{a, title={Cited}}',
        [`${stem}.yaml`]: 'subject: Described',
        [`${stem}.html`]: 'Included',
        [`${stem}.tpl`]: '$subject$ $include-before$ $part()$ $body$',
        'part.tpl': 'Partial',
        'UP.BIB': '@misc{b, title={Upper}}',
        'empty.bib': '',
        'empty.yaml': '',
        'panpress.yaml': JSON.stringify({
          citeproc: true,
          bibliography: [`${stem}.bib`, 'UP.BIB', 'empty.bib'],
          'metadata-files': [`${stem}.yaml`, 'empty.yaml'],
          'include-before-body': `${stem}.html`,
          template: `${stem}.tpl`,
        }),
      };
      const { text, diagnostics } = await buildAfresh(files, { pandocVersion });
      expect(diagnostics).toEqual([]);
      expect(text('_build/a.html')).toMatch(/Described Included\s+Partial.*Cited.*Upper/s);
    });
  });
}

const TREE = ['docs/a.md', 'docs/B.MD', 'docs/sub/c.md', 'docs/[x] {1,2}.md', nfd('été/résumé.md'), 'ü/ñ.md'];
const folder = folderWith(Object.fromEntries(TREE.map((file) => [file, ''])));

test.each([
  [
    ['docs\\**\\*.md', '!docs\\sub\\*', '!docs\\[x] {1,2}.md'],
    ['docs/a.md', 'docs/B.MD'],
  ],
  [['.\\docs\\sub\\c.md'], ['docs/sub/c.md']],
  [['docs\\[x] {1,2}.md'], ['docs/[x] {1,2}.md']],
  [['été/résumé.md'], ['été/résumé.md']],
  [['été/r?sumé.*'], ['été/résumé.md']],
  [['*/résumé.md'], ['été/résumé.md']],
  [[nfd('ü/ñ*.md')], ['ü/ñ.md']],
  [['{été,ü}', '!été'], ['ü/ñ.md']],
])('%j matches %j', (patterns, expected) => {
  const { files } = matchFiles(
    patterns.map((text) => ({ text, origin: {} })),
    folder,
    [],
  );
  expect(files.map((file) => relativeTo(folder, file).normalize())).toEqual(expected);
});
