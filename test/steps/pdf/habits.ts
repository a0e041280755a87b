// What people write for GitHub or for LaTeX, and expect on paper.
import { beforeAll, expect, test } from '@jest/globals';
import { buildFiles } from '../../support/build.js';
import { describeWith } from '../../support/tools.js';
import { ENGINES, findingsOf, readPdf } from './reading.js';

const RIGHT_MARGIN = 525;
const FILES = {
  'html.md': `<h2 align="center">Big <em>name</em></h2>

<table>
<tr><td>Left^[Noted]</td><td>Right</td></tr>
<tr><td>base<sup>Ж</sup></td><td><a href="https://example.org/?a=1&amp;b=2">site</a></td></tr>
</table>

<ol><li>one</li><li>two</li></ol>
`,
  'code.md': '---\ntitle: The "Big" Plan\n---\n```c#\nint depth;\n```\n\n\\newpage\n\nTwo\n',
  'rtl.md': '---\ndir: rtl\n---\nShort\n',
  'formula.md': '\\begin{equation}\nx = 42 \\label{a}\n\\end{equation}\n\n\\begin{align*}y &= 43\\end{align*}\n',
  'lists.md':
    '---\nlang: fr\nlof: true\nlot: true\nnumbersections: true\n---\n# Un\n\n![Vue](end.svg)\n\n|a|\n|-|\n|b|\n\n# Deux\n',
  'cited.md': '---\ntitle: T\nbibliography: refs.bib\n---\n[@a]\n\n# Sources\n',
  'refs.bib': '@book{a, title={Cited}, year=2000}',
  'wide.md': '![](end.svg){width=1400px}\n\nBefore ![](end.svg){width=5cm} after\n',
  'end.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 20"><text x="170" y="15" font-size="9" font-family="Libertinus Serif">End</text></svg>',
};

for (const [name, pandocVersion] of ENGINES) {
  describeWith(pandocVersion)(`habits on ${name}`, () => {
    let built: Awaited<ReturnType<typeof buildFiles>>;
    beforeAll(async () => {
      built = await buildFiles(FILES, { to: 'pdf', pandocVersion });
    });
    const pdfOf = (stem) => readPdf(built.bytes(`_build/${stem}.pdf`));

    test('HTML around Markdown is a heading, a table, a link or a list, with no warning', async () => {
      const { bookmarks, text, pages } = await pdfOf('html');
      expect(bookmarks).toEqual(['Big name']);
      expect(text).toMatch(/1\. one 2\. two.*Noted/);
      expect(built.text('_build/html.pdf')).toContain('/S /TD');
      expect(pages[0].links).toContain('https://example.org/?a=1&b=2');
      expect(pages[0].heightOf('Ж')).toBeLessThan(pages[0].heightOf('base'));
      expect(findingsOf(built, 'html.md')).toEqual([]);
    });

    test("a fence's language stays out of its code, and the footer keeps the title's quotes", async () => {
      const { text } = await pdfOf('code');
      expect(text).toMatch(/Plan int depth;.*Two The ["“]Big["”] Plan/);
    });

    test('"dir: rtl" sets the text from the right', async () => {
      const [page] = (await pdfOf('rtl')).pages;
      expect(page.right).toBeGreaterThan(RIGHT_MARGIN - 10);
    });

    test("LaTeX's environments for mathematics are formulas", async () => {
      expect((await pdfOf('formula')).text).toMatch(/𝑥 ?= ?42 \(1\) 𝑦 ?= ?43 1$/u);
      expect(findingsOf(built, 'formula.md')).toEqual([]);
    });

    test('a list of figures has its title in any language, an empty list is left out, and numbersections counts', async () => {
      const { text, bookmarks } = await pdfOf('lists');
      expect(text).toMatch(/^Table des figures .*Vue/);
      expect(text).not.toContain('Liste des tableaux');
      expect(bookmarks).toEqual(['1 Un', '2 Deux']);
    });

    test("a last heading is the bibliography's", async () => {
      expect((await pdfOf('cited')).text).toMatch(/Sources Cited\. 2000/);
    });

    test('an image that is wider than the page shrinks, and a smaller one keeps its size', async () => {
      const [page] = (await pdfOf('wide')).pages;
      expect(page.text).toMatch(/^End Before End after/);
      expect(page.right).toBeLessThan(RIGHT_MARGIN);
      expect(page.right).toBeGreaterThan(RIGHT_MARGIN - 50);
    });
  });
}
