import { beforeAll, expect, test } from '@jest/globals';
import { buildFiles } from '../../support/build.js';
import { picture } from '../../support/picture.js';
import { describeWith } from '../../support/tools.js';
import { ENGINES, readPdf } from './reading.js';

const HEADS =
  `Identifier Temperature Precipitation Measurement Instrument Calibration Observation Description Verification
Coordinates Responsible Department Publication Corrections Attachments`.split(/\s/);
const row = (cells) => `| ${cells.join(' | ')} |\n`;

const FILES = {
  'book.md': `---
title: Tides
author: Ada Marsh
titlepage: true
titlepage-color: "003366"
titlepage-logo: logo.png
toc: true
toc-own-page: true
book: true
header-left: Harbour & Co
header-right: \\leftmark
footer-center: Page \\thepage
geometry: [a5paper, margin=2cm]
---
# Ebb

Out.

# Flood

In.
`,
  'logo.png': picture('logo'),
  'wide.md': `Before\n\n${row(HEADS)}${row(HEADS.map(() => '-'))}${row(HEADS.map((_, index) => index))}\nAfter\n`,
  'logo.md': '<h1 align="center"><br><img src="logo.png" alt="Logo"><br></h1>\n\nText\n',
  'numbers.md':
    '# T\n\n@Fig:b, @tbl:t, @sec:b.\n\n## A\n\n![One](logo.png)\n\n## B {#sec:b}\n\n![Two](logo.png){#fig:b}\n\n|x|\n|-|\n|y|\n\n: Depths {#tbl:t}\n',
  'fence.md': '```rust,ignore\nlet a;\n```\n',
};

for (const [name, pandocVersion] of ENGINES) {
  describeWith(pandocVersion)(`reports on ${name}`, () => {
    let built: Awaited<ReturnType<typeof buildFiles>>;
    beforeAll(async () => {
      built = await buildFiles(FILES, { to: 'pdf', pandocVersion });
    });
    const pdfOf = (stem) => readPdf(built.bytes(`_build/${stem}.pdf`));

    test("Eisvogel's variables give a cover, contents and chapters on pages of their own, and running heads", async () => {
      const { pages, pictures } = await pdfOf('book');
      expect([built.diagnostics, pictures, pages[2].size]).toEqual([[], 1, [420, 595]]);
      expect(pages.map(({ text }) => text)).toEqual([
        expect.stringMatching(/^Tides Ada Marsh$/),
        expect.stringMatching(/Contents.*Ebb.*Flood/),
        expect.stringMatching(/^Harbour & Co.*Ebb.*Out\..*Page \d$/),
        expect.stringMatching(/^Harbour & Co Flood.*In\..*Page \d$/),
      ]);
    });

    test('a very wide table gets a turned page, with every word whole and inside the margins', async () => {
      const { pages } = await pdfOf('wide');
      expect(pages.map(({ size }) => size[0])).toEqual([595, 842, 595]);
      expect(pages[1].text.split(' ')).toEqual(expect.arrayContaining(HEADS));
      expect(pages[1].right).toBeLessThan(842 - 65);
    });

    test('a title may be a logo between breaks', async () => {
      expect((await pdfOf('logo')).pictures).toBe(1);
    });

    test('references have the numbers of their captions and headings', async () => {
      expect((await pdfOf('numbers')).text).toMatch(
        /Fig\. 2, tbl\. 1, sec\. 2\. 1 A Figure 1: One 2 B Figure 2: Two Table 1: Depths/,
      );
    });

    test("a fence's further words stay out of its code", async () => {
      expect((await pdfOf('fence')).text).toBe('let a; 1');
    });
  });
}
