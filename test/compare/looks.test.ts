import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import JSZip from 'jszip';
import { folderWith } from '../support/folders.js';
import { builtSides, diffIn, kindsOf, sidesWith } from './running.js';

const TEXT =
  '## Part\n\nSome words of the body, which are many more than those of its headings.\n\n## More\n\n1. One\n2. Two\n';
const page = (text, metadata = '') => ({ 'a.md': `---\ntitle: Title\n${metadata}\n---\n\n${text}` });

test.each(['docx', 'odt'])('the look of %s is said in words, the most visible first', async (to) => {
  const old = page(TEXT, 'mainfont: Cambria\nfontsize: 11pt\ngeometry: margin=2.5cm');
  const now = page(TEXT, 'mainfont: Aptos\nfontsize: 12pt\ngeometry: margin=2cm');
  const { report } = await diffIn(await builtSides(old, now, { to }));
  expect(report.findings[0].looks.slice(0, 3).map((line) => line.replace(/ \(and.*/, ''))).toEqual([
    'Margins: 2.5 → 2 cm',
    'Body text: Cambria → Aptos',
    'Body text: 11 → 12 pt',
  ]);
});

test.each([
  ['$x^2$', '$x_2$', 'html, docx, odt, pptx, epub, latex'],
  ['10^4^', '104', 'html, docx, odt, pptx, latex'],
  ['`a*b`', '`a_b`', 'html, docx, latex, rst, asciidoc, org'],
  ['1. One\n2. Two', '5. One\n6. Two', 'html, docx, odt, pptx'],
  ['[Gone]{.insertion author="A"} words', '[Gone]{.deletion author="A"} words', 'docx'],
])('%j to %j is more than markup', async (old, now, to) => {
  const kinds = Object.values(
    kindsOf(await diffIn(await builtSides(page(old), page(now), { to, args: '-f markdown' }))),
  );
  expect(kinds.filter((kind) => kind !== 'markup')).toHaveLength(to.split(',').length);
});

test("a footer's words are text", async () => {
  const cwd = await builtSides(page(TEXT, 'footer-left: Draft'), page(TEXT, 'footer-left: Final'), {
    to: 'docx, odt, pdf',
  });
  expect(kindsOf(await diffIn(cwd))).toEqual({ 'a.docx': 'text', 'a.odt': 'text', 'a.pdf': 'text' });
});

test('a heading is known under a translated style id, and two documents can be named', async () => {
  const cwd = await builtSides(page('## Part'), page('### Part'), { to: 'docx', plain: true });
  const files = {};
  for (const side of ['old', 'new']) {
    const zip = await JSZip.loadAsync(readFileSync(path.join(cwd, side, 'a.docx')));
    for (const part of ['word/document.xml', 'word/styles.xml'])
      zip.file(part, (await zip.file(part).async('string')).replace(/"Heading(\d)"/g, '"berschrift$1"'));
    files[`${side}.docx`] = await zip.generateAsync({ type: 'nodebuffer' });
  }
  const { report } = await diffIn(folderWith(files), { old: 'old.docx', new: 'new.docx' });
  expect(report.changes).toMatchObject([{ kind: 'structure', summary: expect.stringContaining('[-2-]{+3+}') }]);
});

test('a note that renumbers the others is one edit', async () => {
  const notes = 'Two.^[Second]\n\nThree.^[Third]\n\nFour.^[Fourth]';
  const cwd = await builtSides(page(`One.\n\n${notes}`), page(`One.^[First]\n\n${notes}`), {
    to: 'html, docx, odt, epub',
  });
  for (const { diff } of (await diffIn(cwd)).report.changes)
    expect(diff.split(/^--- /m)[1].match(/^[-+].*(First|Three|Third|Four)/gm)).toEqual([
      expect.stringContaining('First'),
    ]);
});

test('a finding names its section', async () => {
  const cwd = sidesWith({ 'a.html': '<h2>Pets</h2><p>One cat</p>' }, { 'a.html': '<h2>Pets</h2><p>One dog</p>' });
  expect((await diffIn(cwd)).report.findings[0].place).toBe('Pets');
});
