// Formulas, pictures in PDF, and the real pandoc-crossref.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { buildFiles, buildIn } from '../../support/build.js';
import { folderWith } from '../../support/folders.js';
import { describeWith, pandocWithCrossref } from '../../support/tools.js';
import { findingsOf, readPdf } from './reading.js';

const [MIDDLE, RIGHT_MARGIN] = [297, 525];
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="20"><rect width="40" height="20"/></svg>';

test('formulas have their columns and numbers apart, fit the page, and never fail it', async () => {
  const formulas = [
    String.raw`\begin{equation} f = \begin{cases} 7 & \text{odd} \\ 8 & \text{even} \end{cases} \end{equation}`,
    `$$${'a + '.repeat(60)}b$$`,
    String.raw`$$\frac{1}{\nosuch}$$`,
  ];
  const built = await buildFiles(
    { 'a.md': `---\ntitle: T\n---\n${formulas.join('\n\n')}\n` },
    { to: 'pdf', args: '--pdf-engine-opt=--pdf-standard=ua-1' },
  );
  const [page] = (await readPdf(built.bytes('_build/a.pdf'))).pages;
  expect(page.leftOf('odd') - page.leftOf('7')).toBeGreaterThan(14);
  expect(page.leftOf('(1)')).toBeGreaterThan(MIDDLE + 150);
  expect(page.right).toBeLessThan(RIGHT_MARGIN + 1);
  expect(page.text).toContain('nosuch');
  expect(findingsOf(built, 'a.md')).toEqual(['a.md:8 warning bad-math']);
});

test('a picture in PDF is a PNG in a page, and stays text in a PDF', async () => {
  const picture = (await buildFiles({ 'a.md': 'Curve' }, { to: 'pdf' })).bytes('_build/a.pdf');
  const files = { 'a.md': '# T\n\n![Plot](plot.pdf)\n\n![Bad](bad.pdf)', 'plot.pdf': picture, 'bad.pdf': '%PDF-1.4' };
  const page = await buildFiles(files, { to: 'html' });
  const [, png] = /src="([^"]+\.png)"/.exec(page.text('_build/a.html'));
  expect(Buffer.from(page.bytes(`_build/${png}`)).toString('latin1', 1, 4)).toBe('PNG');
  expect(findingsOf(page, 'a.md')).toEqual(['a.md:5 warning unprintable-image']);
  const paper = await buildFiles({ ...files, 'a.md': '![Plot](plot.pdf)' }, { to: 'pdf' });
  expect((await readPdf(paper.bytes('_build/a.pdf'))).text).toContain('Curve');
});

describeWith(pandocWithCrossref)('the real pandoc-crossref', () => {
  const BODY = `# One {#sec:one}

## Two {#sec:two}

![Weir](a.svg){#fig:a}

::: {#fig:both}
![Ebb](a.svg){#fig:ebb}

![Flood](a.svg){#fig:flood}

Tides
:::

| a |
|---|
| b |

: Depths {#tbl:a}

~~~{#lst:a caption="Loop"}
loop
~~~

See [@fig:a; @fig:both; @fig:flood; @tbl:a], @Lst:a and [@sec:one; @sec:two].

\\listoffigures
`;
  const real = { pandocVersion: pandocWithCrossref, args: '--filter pandoc-crossref' };
  const env = { PATH: path.dirname(pandocWithCrossref || '.') };

  test.each([
    'figureTitle: Plate',
    'chapters: true',
    'numberSections: true\nsectionsDepth: 2\nsecLevelLabels: [roman, alpha a]',
    'subfigLabels: roman\nccsDelim: "; "',
  ])('has the same words as ours with %j', async (fields) => {
    const folder = folderWith({ 'a.md': `---\ntitle: T\n${fields}\n---\n${BODY}`, 'a.svg': SVG });
    const wordsOf = (input) =>
      execFileSync(pandocWithCrossref, ['-f', 'html', '-t', 'plain'], {
        input: input.replace(/<img[^>]*>/g, ''),
        encoding: 'utf8',
      }).match(/\S+/g);
    const theirs = await buildIn(folder, real, env);
    const expected = wordsOf(theirs.text('_build/a.html'));
    const ours = await buildIn(folder, { ...real, pandocVersion: 'embedded' });
    expect([findingsOf(theirs, 'a.md'), findingsOf(ours, 'a.md').join()]).toEqual([
      [],
      expect.stringContaining('built-in-crossref'),
    ]);
    expect(wordsOf(ours.text('_build/a.html'))).toEqual(expected);
  });

  test('numbers a caption in the PDF once, and its unknown label is our warning', async () => {
    const files = { 'a.md': '![Weir](a.svg){#fig:a}\n\nSee @fig:gone.', 'a.svg': SVG };
    const built = await buildFiles(files, { ...real, to: 'pdf' }, env);
    expect((await readPdf(built.bytes('_build/a.pdf'))).text.match(/Figure\s1/g)).toHaveLength(1);
    expect(findingsOf(built, 'a.md')).toEqual(['a.md:3 warning unknown-label']);
  });
});
