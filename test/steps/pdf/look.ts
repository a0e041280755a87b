import { beforeAll, expect, test } from '@jest/globals';
import { buildFiles } from '../../support/build.js';
import { picture } from '../../support/picture.js';
import { describeWith } from '../../support/tools.js';
import { buildAfresh } from '../../support/workspace.js';
import { ENGINES, findingsOf, messagesOf, quickEngine, readPdf } from './reading.js';

const A4_RIGHT_MARGIN = 595 - 70;
const ROWS = Array.from({ length: 70 }, (_, index) => `| row${index} | ${index} |`).join('\n');

const FILES = {
  'refs.bib': '@book{knuth, author={Donald Knuth}, title={Digital Typography}, year={1999}}',
  'docs/a picture.png': picture('one'),
  'docs/report.md': `---
title: The *annual* report
subtitle: In "short"
author: [Ann O'Neil, Bo]
date: 2024-03-05
keywords: [tides, ports]
---

# Opening

See [the end](#closing) and [the site](https://example.org/a), as @knuth says.[^1] So $\\alpha^2 \\cap x$.
The **package**.json and *this*(that).

![Tide gauge](a%20picture.png){width=40}

[^1]: A footnote.

\`\`\`js
const wide = {"${'a'.repeat(70)}":"${'b'.repeat(70)}"}; // ${'many words '.repeat(15)}
\`\`\`

- [x] done

| Name | Count |
|------|------:|
${ROWS}

# Closing
`,
  'docs/variables.md': `---
title: Maße
papersize: Letter
margin: {x: 2in, y: 1.5cm}
fontsize: 14pt
mainfont: New Computer Modern
lang: de-CH
linkcolor: "#aa0000"
---

# Eins

Zwei
`,
};

for (const [name, pandocVersion] of ENGINES) {
  describeWith(pandocVersion)(`the default look on ${name}`, () => {
    let built: Awaited<ReturnType<typeof buildFiles>>;
    let report: Awaited<ReturnType<typeof readPdf>>;
    beforeAll(async () => {
      built = await buildFiles(FILES, { to: 'pdf', pandocVersion, args: '--toc --citeproc --bibliography refs.bib' });
      expect(built.diagnostics).toEqual([]);
      report = await readPdf(built.bytes('_build/docs/report.pdf'));
    });

    test('shows the title, and tells it to the viewer with the date', () => {
      expect(report.pages[0].text).toMatch(/^The annual report In “short” Ann O’Neil, Bo 2024-03-05/);
      expect(report.info).toMatchObject({ Title: 'The annual report', Author: 'Ann O’Neil, Bo' });
      expect(report.info.CreationDate).toMatch(/^D:20240305/);
    });

    test('has contents with the true page numbers, and bookmarks', () => {
      const last = report.pages.length;
      expect(report.pages[0].text).toMatch(new RegExp(`Contents Opening[ .]+1 Closing[ .]+${last} `));
      expect(report.pages[last - 1].text).toContain('Closing');
      expect(report.bookmarks).toEqual(['Opening', 'Closing']);
    });

    test('breaks a table across pages, and repeats its head', () => {
      const withRows = report.pages.filter(({ text }) => /row\d/.test(text));
      expect(withRows.length).toBeGreaterThan(1);
      for (const { text } of withRows) expect(text).toContain('Name Count');
      expect(report.text.match(/row\d+/g)).toHaveLength(70);
    });

    test('wraps long lines of code inside the margin, and adds nothing to them', () => {
      expect(report.pages[0].right).toBeLessThanOrEqual(A4_RIGHT_MARGIN + 1);
      expect(report.text.replaceAll(' ', '')).toContain(`{"${'a'.repeat(70)}":"${'b'.repeat(70)}"};`);
    });

    test('has mathematics, footnotes, citations, images and links', () => {
      expect(report.text).toMatch(/𝛼 ?2 ?∩ ?𝑥/u);
      expect(report.text).toContain('The package.json and this(that).');
      expect(report.pages[0].text).toContain('A footnote.');
      expect(report.text).toContain('as Knuth (1999) says');
      expect(report.text.match(/Digital Typography/g)).toHaveLength(1);
      expect(report.pictures).toBe(1);
      expect(report.pages[0].links).toEqual(expect.arrayContaining(['inside', 'https://example.org/a']));
    });

    test("follows pandoc's usual variables", async () => {
      const { pages, fonts, info } = await readPdf(built.bytes('_build/docs/variables.pdf'));
      expect(pages[0].size).toEqual([612, 792]);
      expect(pages[0].left).toBeCloseTo(144, 0);
      expect(pages[0].heightOf('Zwei')).toBeCloseTo(14);
      expect(pages[0].text).toContain('Inhaltsverzeichnis');
      expect(fonts).toContain('NewCM10');
      expect(info.Language).toBe('de-CH');
    });

    test('gives the same bytes in another folder, time zone and order', async () => {
      const options = {
        files: 'docs/report.md',
        to: 'pdf',
        pandocVersion,
        args: '--toc --citeproc --bibliography refs.bib',
      };
      const again = await buildFiles(FILES, { ...options, root: '.' }, { TZ: 'Asia/Tokyo' });
      expect(again.bytes('_build/docs/report.pdf').equals(built.bytes('_build/docs/report.pdf'))).toBe(true);
    });
  });
}

test('one length is the margin of all sides, and a wrong value is named with its line', async () => {
  const built = await buildAfresh(
    {
      'a.md': 'Text',
      'size.md': '---\ntitle: T\nfontsize: large\n---\n',
      'paper.md': '---\npapersize: huge\n---\nText',
    },
    { ...quickEngine, to: 'pdf', variables: ['margin=1cm'] },
  );
  expect((await readPdf(built.bytes('_build/a.pdf'))).pages[0].left).toBeCloseTo(28.3, 0);
  expect(findingsOf(built, 'size.md')).toEqual(['size.md:3 error typst-error']);
  expect(messagesOf(built, 'size.md')).toBe(
    'The variable fontsize is “large”. Set it to a length such as 2cm or 11pt.',
  );
  expect(findingsOf(built, 'paper.md')).toEqual(['paper.md:2 error typst-error']);
});

test('sections are numbered from 1 below a title, and each footnote is printed once', async () => {
  const front = '---\ntitle: T\nthanks: Funded\ncolumns: 2\n---\n';
  const files = { 'a.md': `${front}## Aim^[Noted]\n\n### Scope\n\n## Notes {-}\n` };
  const built = await buildAfresh(files, { ...quickEngine, to: 'pdf', args: '--toc --number-sections' });
  const { text, bookmarks } = await readPdf(built.bytes('_build/a.pdf'));
  expect(bookmarks).toEqual([expect.stringMatching(/^1 Aim/), '1.1 Scope', 'Notes']);
  expect(text.match(/Funded|Noted/g)).toEqual(['Funded', 'Noted']);
});

test('a template finds the modules and files beside it', async () => {
  const files = {
    'a.md': `| Name | Count |\n|--|--|\n${ROWS}\n`,
    'style/brand.typst': '#import "parts/name.typ": name\n#name\n\n$body$',
    'style/parts/name.typ': '#let name = read("name.txt")',
    'style/parts/name.txt': 'Harbour',
  };
  const built = await buildAfresh(files, { ...quickEngine, to: 'pdf', args: '--template style/brand.typst' });
  const { text, pages } = await readPdf(built.bytes('_build/a.pdf'));
  expect(text).toMatch(/^Harbour /);
  expect(pages.at(-1).text).not.toContain('row0 ');
});

test("a `conf` function, `plain` and `without` get pandoc's own template", async () => {
  const files = {
    'a.md': 'Text',
    'conf.md': '---\ntemplate: mine.typ\n---\nText',
    'mine.typ': '#let conf(..rest) = [Mine: #rest.pos().first()]',
  };
  const ours = await buildAfresh(files, { to: 'pdf', files: 'conf.md' });
  expect((await readPdf(ours.bytes('_build/conf.pdf'))).text).toBe('Mine: Text');
  for (const options of [
    { ...quickEngine, without: 'pdf-look' },
    { plain: true, pdfEngine: 'typst' },
  ]) {
    const built = await buildAfresh(files, { to: 'pdf', files: 'a.md', ...options });
    expect((await readPdf(built.bytes('_build/a.pdf'))).pages[0].size).toEqual([612, 792]);
  }
});

test('Typst sets citations itself where citeproc is off, and takes its own flags', async () => {
  const files = { 'refs.bib': FILES['refs.bib'], 'a.md': 'See [@knuth] and\n[@nobody]. `#sys.inputs.stage`{=typst}' };
  const flags = ['--input=stage=draft', '--pdf-standard=a-2b', '-shell-escape'].map(
    (flag) => `--pdf-engine-opt=${flag}`,
  );
  const built = await buildAfresh(files, {
    to: 'pdf',
    without: 'citations',
    args: `--bibliography refs.bib ${flags.join(' ')}`,
  });
  expect((await readPdf(built.bytes('_build/a.pdf'))).text).toMatch(
    /See \[1\] and @nobody\. draft .*Digital Typography/,
  );
  expect(built.text('_build/a.pdf')).toContain('<pdfaid:part>2');
  expect(findingsOf(built, 'a.md')).toEqual(['a.md warning unused-pdf-setting', 'a.md:2 warning not-a-citation']);
});
