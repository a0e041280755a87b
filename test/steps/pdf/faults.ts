import { beforeAll, expect, test } from '@jest/globals';
import { buildFiles } from '../../support/build.js';
import { filesIn } from '../../support/folders.js';
import { picture } from '../../support/picture.js';
import { describeWith } from '../../support/tools.js';
import { buildAfresh } from '../../support/workspace.js';
import { ENGINES, findingsOf, messagesOf, quickEngine, readPdf } from './reading.js';

const typst = (code) => `Text\n\n\`\`\`{=typst}\n${code}\n\`\`\`\n`;

/** Each source, the text that its PDF must hold, and all that is said about it. */
const FORGIVEN = {
  'anchor.md': ['One\n\nA [dead *link*](#nowhere), [up](#).', 'A dead link, up.', ['3 warning dead-anchor']],
  'code-anchor.md': ['``` {#code}\nx\n```\n\n😉 [See](#code).', 'See.', ['5 warning unprintable-link']],
  'at.md': [
    '`@ann`\n\nAsk @ann, or [@fig:a_b].',
    'Ask @ann, or fig. ¿fig:a_b?.',
    ['3 warning not-a-citation', '3 warning unknown-label'],
  ],
  'scripts.md': ['A $(x)^T \\phi$, $[y]_i^\\alpha z$, $(a)^\\mathbf b c$ end.', /^A .* end\./, []],
  'image.md': ['One\n\nA ![lost chart](gone.png).', 'A lost chart.', ['3 warning missing-image']],
  'damaged.md': [
    'A ![one](bad.png) b\n![two](bad.svg) ![](png.jpg)',
    /A (one b two|bad.png b bad.svg)/,
    ['1 warning unprintable-image', '2 warning unprintable-image'],
  ],
  'html.md': ['`<kbd>` <!-- note -->\n\n<kbd>Ctrl</kbd><br>C <a name="x"></a>[here](#x)', 'Ctrl C here', []],
  'tex.md': [
    '---\ngeometry: includefoot\n---\n\n\\newcommand{\\R}{x}\n\nA \\odd{kept} b',
    'A kept b',
    ['2 warning latex-only', '7 warning latex-only'],
  ],
} as const;

const PICTURES = {
  'bad.png': 'no picture',
  'bad.svg': '<svg xmlns="http://www.w3.org/2000/svg"><g></svg>',
  'png.jpg': picture('one'),
};

for (const [name, pandocVersion] of ENGINES) {
  describeWith(pandocVersion)(`on ${name}`, () => {
    let built: Awaited<ReturnType<typeof buildFiles>>;
    beforeAll(async () => {
      const sources = Object.entries(FORGIVEN).map(([file, [source]]) => [file, source]);
      const others = {
        'twice.md': '## A {#same}\n\n[b]{#same} [to it](#same)\n\n\\newpage\n\nNext',
        'raw.md': typst('#let a = 1\n#(a + missing)'),
        'module.md': typst('#import "lib.typ": f\n#f()'),
        'lib.typ': '\n#let f() = 1 + "a"',
        'file.md': typst('#read("gone.txt")'),
      };
      built = await buildFiles(
        { ...Object.fromEntries(sources), ...PICTURES, ...others },
        { to: 'pdf', pandocVersion },
      );
    });
    const pdfOf = (source) => readPdf(built.bytes(`_build/${source.replace('.md', '.pdf')}`));

    test.each(Object.entries(FORGIVEN))(
      '%s gives a PDF, and warnings with their lines',
      async (source, [, text, findings]) => {
        expect(findingsOf(built, source)).toEqual(findings.map((finding) => `${source}:${finding}`));
        expect((await pdfOf(source)).text).toMatch(text);
      },
    );

    test('an image with the wrong extension prints', async () => {
      expect((await pdfOf('damaged.md')).pictures).toBe(1);
    });

    test('a link to an id that stands twice works, and \\newpage starts a page', async () => {
      const { pages } = await pdfOf('twice.md');
      expect(pages[0].links).toEqual(['inside']);
      expect(pages[1].text).toMatch(/^Next/);
    });

    test('what is for LaTeX names pdf-engine', () => {
      expect(messagesOf(built, 'tex.md')).toMatch(/\\odd.*pdf-engine.*\n"includefoot".*pdf-engine/);
    });

    test('a real error is traced to its line, and the Typst file is kept', () => {
      expect(findingsOf(built, 'raw.md')).toEqual(['raw.md:5 error typst-error']);
      const [, line] = /unknown variable: missing\. See _build\/raw\.pdf\.typ:(\d+)/.exec(messagesOf(built, 'raw.md'));
      expect(built.text('_build/raw.pdf.typ').split('\n')[line - 1]).toBe('#(a + missing)');
      expect(findingsOf(built, 'module.md')).toEqual(['lib.typ:2 error typst-error']);
      expect(findingsOf(built, 'file.md')).toEqual(['file.md:4 error typst-error']);
      expect(messagesOf(built, 'file.md')).toContain('gone.txt was not found');
    });

    test('nothing but PDFs is written for the others', () => {
      const rest = filesIn(built.folder).filter((file) => /^[_.]/.test(file) && !file.endsWith('.pdf'));
      expect(rest).toEqual(['_build/file.pdf.typ', '_build/module.pdf.typ', '_build/raw.pdf.typ']);
    });
  });
}

test('dead links and missing images give a PDF when the fixes that report them are off', async () => {
  const files = { 'a.md': 'A [link](#nowhere)\n![chart](gone.png)' };
  const built = await buildAfresh(files, { ...quickEngine, to: 'pdf', without: ['links', 'images'] });
  expect((await readPdf(built.bytes('_build/a.pdf'))).text).toContain('A link chart');
  expect(findingsOf(built, 'a.md')).toEqual([
    'a.md:1 warning unprintable-link',
    expect.stringMatching(/^a.md:2 warning/),
  ]);
});

test('without pdf-forgive, a dead link is the error that Typst makes of it', async () => {
  const built = await buildAfresh(
    { 'a.md': '[link](#nowhere)' },
    { ...quickEngine, to: 'pdf', without: 'pdf-forgive' },
  );
  expect(messagesOf(built, 'a.md')).toContain('label `<nowhere>` does not exist');
});

test('the text and the images of an HTML block are kept', async () => {
  const files = {
    'docs/a.md': '<p align="center"><img src="logo.png" width="20">\n<a name="motto"></a>Our motto</p>\n\n[Up](#motto)',
    'docs/logo.png': picture('one'),
  };
  const built = await buildAfresh(files, { ...quickEngine, to: 'pdf', args: '--from gfm' });
  expect(await readPdf(built.bytes('_build/docs/a.pdf'))).toMatchObject({
    text: expect.stringContaining('Our motto'),
    pictures: 1,
  });
  expect(findingsOf(built, 'docs/a.md')).toEqual([]);
});

test('a LaTeX template beside "pdf-engine: typst" fails, with the way to get TeX', async () => {
  const files = {
    'a.md': 'Text',
    'brand.latex': '\\documentclass{article}',
    'panpress.yaml': 'template: brand.latex\n',
  };
  const built = await buildAfresh(files, { ...quickEngine, to: 'pdf', pdfEngine: 'typst' });
  expect(findingsOf(built, 'a.md')).toEqual(['panpress.yaml:1 error latex-only']);
  expect(messagesOf(built, 'a.md')).toContain('apt-get install');
});

test('an include and variables for LaTeX are left out, each with a warning at its setting', async () => {
  const files = {
    'a.md': 'Text',
    'head.tex': '\\usepackage{fancyhdr}',
    'panpress.yaml':
      'include-in-header: head.tex\nvariables:\n  documentclass: report\n  include-before: \\maketitle\n',
  };
  const built = await buildAfresh(files, { ...quickEngine, to: 'pdf' });
  expect(findingsOf(built, 'a.md')).toEqual([1, 3, 4].map((line) => `panpress.yaml:${line} warning latex-only`));
  expect((await readPdf(built.bytes('_build/a.pdf'))).text).toBe('Text 1');
});
