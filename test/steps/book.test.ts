// What fixtures cannot show of a book: its pages, what a second build does, and files that are no text.
import { chmodSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import jpeg from 'jpeg-js';
import JSZip from 'jszip';
import { asPdfs } from '../../src/base/processes/libreoffice.js';
import { buildFiles, buildIn, hostIn } from '../support/build.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { commit, git } from '../support/git.js';
import { ooxmlValidator, validated } from '../support/ooxml.js';
import { picture } from '../support/picture.js';
import { onPath, testWith } from '../support/tools.js';
import { textIn } from './media/outputs.js';
import { quickEngine, readPdf } from './pdf/reading.js';

const MANUAL = {
  'mkdocs.yml': 'site_name: Tides\nnav: [index.md, Sky: [moon.md, sun.md], Sea: [waves.md]]',
  'package.json': '{"version": "2.4.1"}',
  'docs/index.md': '# Welcome\n\nSee [the sun](sun.md) and @fig:sun.',
  'docs/moon.md': `# Moon\n\nFar.[^a] Again.[^a]\n\n${'Some words.\n\n'.repeat(60)}## Phases\n\n[^a]: Very far.`,
  'docs/sun.md': '# Sun\n\n![Noon](a.png){#fig:sun}\n\n```{.python .numberLines startFrom=98}\nshine()\n```',
  'docs/waves.md': '# Waves\n\n```console\n$ tide --now\n```',
  'docs/a.png': picture('a'),
};
const BOOK = { ...quickEngine, book: true };

/** For each heading, the page that the contents give and the number of the page that has it. */
function pagesOf({ pages }, headings) {
  const [, contents, ...others] = pages.map(({ text }) => text);
  return [
    headings.map((heading) => new RegExp(`${heading}[ .]*(\\d+)`).exec(contents)?.[1]),
    headings.map((heading) => /(\d+)\s*$/.exec(others.find((text) => text.includes(heading)))[1]),
  ];
}

test('a PDF has a cover, true contents, parts, running heads and bookmarks', async () => {
  const folder = folderWith();
  git(folder, 'init');
  commit(folder, MANUAL);
  const built = await buildIn(folder, { ...BOOK, to: 'pdf' });
  const pdf = await readPdf(built.bytes('_build/tides.pdf'));
  expect(built.diagnostics).toEqual([]);
  expect(pdf.pages[0].text).toMatch(/^Tides Version 2\.4\.1 \d{4}-\d\d-\d\d/);
  expect(pdf.bookmarks).toEqual(['Welcome', 'Sky', 'Moon', 'Phases', 'Sun', 'Sea', 'Waves']);
  const [listed, found] = pagesOf(pdf, ['Sky', 'Phases', 'Sea']);
  expect(listed).toEqual(found);
  expect(pdf.pages.find(({ text }) => text.includes('Some words') && !text.includes('Far')).text).toContain('Moon');
  expect([pdf.pages[2].links, pdf.text.split('Very far').length]).toEqual([['inside', 'inside'], 2]);
  expect(pdf.text).toMatch(/98 shine\(\).*\$ tide --now/);
});

testWith(onPath('soffice'), ooxmlValidator).each(['docx', 'odt'])(
  'the contents of a %s have the pages that LibreOffice gives it',
  async (to) => {
    const built = await buildFiles(MANUAL, { ...BOOK, to });
    const [pdf] = await asPdfs([{ extension: to, bytes: built.bytes(`_build/tides.${to}`) }], hostIn(built.folder));
    const [listed, found] = pagesOf(await readPdf(pdf), ['Sky', 'Phases', 'Sea']);
    expect([listed, built.diagnostics]).toEqual([found, []]);
    if (to === 'docx') expect(validated(path.join(built.folder, '_build/tides.docx')).errors).toEqual([]);
  },
);

testWith(process.platform !== 'win32')('where LibreOffice fails, no page number is guessed', async () => {
  const programs = folderWith({ soffice: '#!/bin/sh\nexit 1\n' });
  chmodSync(path.join(programs, 'soffice'), 0o755);
  const built = await buildFiles(MANUAL, { ...BOOK, to: 'docx' }, { PATH: programs });
  expect(built.diagnostics.map(({ code }) => code)).toEqual(['no-page-numbers']);
  expect(await textIn(built.bytes('_build/tides.docx'), /document\.xml$/)).not.toContain('PAGEREF');
});

test('one edit rebuilds the pages whose text or numbers change, and no other', async () => {
  const figure = (name) => `![${name}](a.png){#fig:${name}}`;
  const folder = folderWith({
    '1.md': `# One\n\n${figure('a')}`,
    '2.md': `# Two\n\n${figure('b')}`,
    '3.md': '# Three\n\nSee @fig:b.',
    '4.md': '# Four\n\nSee @fig:a.',
    'a.png': picture('a'),
  });
  const rebuiltAfter = async (files) => {
    writeFiles(folder, files);
    const { report } = await buildIn(folder, { ...quickEngine, files: '*.md', site: true, cache: true });
    return report.documents.filter(({ status }) => status === 'built').flatMap(({ sources }) => sources);
  };
  await rebuiltAfter({});
  expect(await rebuiltAfter({ '1.md': `# One\n\nMore.\n\n${figure('a')}` })).toEqual(['1.md']);
  expect(await rebuiltAfter({ '1.md': `# One\n\n${figure('a')}\n\n${figure('c')}` })).toEqual(['1.md', '2.md', '3.md']);
  expect(await rebuiltAfter({})).toEqual([]);
});

describe('a reference document', () => {
  async function referenceWith(edits) {
    const plain = await buildFiles({ 'a.md': 'Text' }, { ...quickEngine, to: 'docx', plain: true });
    const zip = await JSZip.loadAsync(plain.bytes('_build/a.docx'));
    for (const [name, edit] of Object.entries(edits)) zip.file(name, edit(await zip.file(name).async('string')));
    return zip.generateAsync({ type: 'nodebuffer' });
  }
  const builtWith = async (reference, text) => {
    const options = { ...quickEngine, to: 'docx', args: '--reference-doc=house.docx' };
    const built = await buildFiles({ 'a.md': text, 'house.docx': reference }, options);
    return (part) => textIn(built.bytes('_build/a.docx'), new RegExp(`word/${part}.xml$`));
  };

  test('gets the styles that it lacks', async () => {
    const few = (xml) => xml.replace(/<w:style (?![^>]*"Normal").*?<\/w:style>/gs, '');
    const part = await builtWith(
      await referenceWith({ 'word/styles.xml': few }),
      '- [a](https://example.org)\n\n|a|\n|-|\n|b|',
    );
    const used = [...(await part('document')).matchAll(/Style w:val="(\w+)"/g)].map(([, id]) => id);
    const styles = await part('styles');
    expect(used).toEqual(expect.arrayContaining(['Compact', 'Hyperlink', 'Table']));
    expect(used.filter((id) => !styles.includes(`w:styleId="${id}"`))).toEqual([]);
  });

  test.each([
    ['# Scope {#sec:a}\n\n# Results\n\n@sec:a', false],
    ['# Scope\n\n\\appendix\n\n# Tables {#sec:a}\n\n@sec:a', true],
  ])('that numbers its headings shows one number for %j', async (text, isTyped) => {
    const reference = await referenceWith({
      'word/styles.xml': (xml) =>
        xml.replace(/styleId="Heading1".*?(?=<w:spacing)/s, '$&<w:numPr><w:numId w:val="7"/></w:numPr>'),
      'word/numbering.xml': (xml) =>
        xml
          .replace(
            '<w:abstractNum ',
            '<w:abstractNum w:abstractNumId="7"><w:lvl w:ilvl="0"><w:start w:val="1"/><w:numFmt w:val="decimal"/><w:lvlText w:val="%1"/></w:lvl></w:abstractNum>$&',
          )
          .replace('</w:numbering>', '<w:num w:numId="7"><w:abstractNumId w:val="7"/></w:num>$&'),
    });
    const body = await (await builtWith(reference, text))('document');
    expect([body.includes('SectionNumber'), body.includes('<w:numId w:val="0"')]).toEqual([isTyped, isTyped]);
  });
});

test('a photograph that was taken upright stands upright in Word', async () => {
  const redThenBlue = Buffer.from(
    Array.from({ length: 32 * 16 }, (_, at) => (at % 32 < 16 ? [255, 0, 0, 255] : [0, 0, 255, 255])).flat(),
  );
  const { data } = jpeg.encode({ data: redThenBlue, width: 32, height: 16 });
  const turned = Buffer.from('ffe100224578696600004d4d002a00000008000101120003000000010006000000000000', 'hex');
  const files = { 'a.md': '![](a.jpg)', 'a.jpg': Buffer.concat([data.subarray(0, 2), turned, data.subarray(2)]) };
  const built = await buildFiles(files, { ...quickEngine, to: 'docx' });
  const [stored] = (await JSZip.loadAsync(built.bytes('_build/a.docx'))).file(/media/);
  const { width, height, data: pixels } = jpeg.decode(await stored.async('nodebuffer'));
  expect([width, height, pixels[0] > 200, pixels.at(-2) > 200]).toEqual([16, 32, true, true]);
});
