// Cases that need a reference document, which is made here from pandoc's own.
import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import JSZip from 'jszip';
import { counterOf } from '../../../src/packages/heading-numbers.js';
import { buildFiles } from '../../support/build.js';
import { fixedNative, testWith } from '../../support/tools.js';
import { buildAfresh } from '../../support/workspace.js';

const pandocVersion = fixedNative?.binary;
const source = '% Report\n\n# One\n\nSee [](#two).\n\n## Two\n\n::: note\nHot.\n:::\n';

async function referenceWith(format, changes) {
  const zip = await JSZip.loadAsync(execFileSync(pandocVersion, [`--print-default-data-file=reference.${format}`]));
  for (const [name, change] of Object.entries(changes)) zip.file(name, change(await zip.file(name).async('string')));
  return zip.generateAsync({ type: 'nodebuffer' });
}

async function partsOf(format, reference, ...names) {
  const options = { pandocVersion, to: [`${format}+xrefs_number`], args: `--toc --reference-doc own.${format}` };
  const built = await buildAfresh({ 'a.md': source, [`own.${format}`]: reference }, options);
  const zip = await JSZip.loadAsync(built.bytes(`_build/a.${format}`));
  return Promise.all(names.map((name) => zip.file(name).async('string')));
}

testWith(pandocVersion)("a docx keeps the reference's styles, under any id, and its heading numbers", async () => {
  const style = (id, name) =>
    `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${name}"/><w:rPr><w:color w:val="ABCDEF"/></w:rPr></w:style>`;
  const level = (index, format, text) =>
    `<w:lvl w:ilvl="${index}"><w:start w:val="1"/><w:numFmt w:val="${format}"/><w:lvlText w:val="${text}"/></w:lvl>`;
  const list = `<w:abstractNum w:abstractNumId="7">${level(0, 'upperRoman', '%1.')}${level(1, 'lowerLetter', '%1.%2.')}</w:abstractNum><w:num w:numId="7"><w:abstractNumId w:val="7"/></w:num>`;
  const reference = await referenceWith('docx', {
    'word/styles.xml': (xml) =>
      xml
        .replace(/<w:outlineLvl w:val="([01])" ?\/>/g, '<w:numPr><w:ilvl w:val="$1"/><w:numId w:val="7"/></w:numPr>$&')
        .replace('</w:styles>', `${style('Verzeichnis1', 'toc 1')}${style('Hinweis', 'Note')}$&`),
    'word/numbering.xml': (xml) => xml.replace(/<w:num |<\/w:numbering>/, `${list}$&`),
  });
  const [body, styles] = await partsOf('docx', reference, 'word/document.xml', 'word/styles.xml');
  expect(body).toMatch(/"Verzeichnis1".*>I\. <.*>I\.a\. <.*REF _Ref\d+ \\r \\h .*>I\.a<.*"Hinweis"/s);
  expect(body).not.toContain('SectionNumber');
  expect(styles.match(/w:val="(toc 1|Note)"\/><w:rPr><w:color w:val="ABCDEF"/g)).toHaveLength(2);
  expect(styles.match(/w:name w:val="(toc 1|Note)"/g)).toHaveLength(2);
  expect(styles).toContain('"Note Label"/><w:basedOn w:val="Hinweis"/>');
});

testWith(pandocVersion)("an odt keeps the reference's styles and its heading numbers", async () => {
  const style = (name) =>
    `<style:style style:name="${name}" style:family="paragraph"><style:text-properties fo:color="#abcdef"/></style:style>`;
  const reference = await referenceWith('odt', {
    'styles.xml': (xml) =>
      xml
        .replace(/(<text:outline-level-style[^>]*style:num-format=)""/g, '$1"A" style:num-suffix=")"')
        .replace('</office:styles>', `${style('Note')}${style('Contents_20_1')}$&`),
  });
  const [body, styles] = await partsOf('odt', reference, 'content.xml', 'styles.xml');
  expect(body).toMatch(/>A\) One<.*>A\)<\/text:bookmark-ref>/s);
  expect(styles.match(/style:name="(Note|Contents_20_1)"/g)).toHaveLength(2);
  expect(styles.match(/#abcdef/g)).toHaveLength(2);
});

testWith(pandocVersion)('the same document gives the same bytes, and an odt starts with its type', async () => {
  const options = { pandocVersion, to: ['docx+xrefs_name', 'odt+xrefs_name'], args: '--toc' };
  const [first, second] = [
    await buildFiles({ 'a.md': source }, options),
    await buildFiles({ 'a.md': source }, options),
  ];
  for (const file of ['_build/a.docx', '_build/a.odt']) expect(second.bytes(file).equals(first.bytes(file))).toBe(true);
  expect(first.bytes('_build/a.odt').toString('latin1', 30, 77)).toBe(
    'mimetypeapplication/vnd.oasis.opendocument.text',
  );
});

testWith(pandocVersion).each([
  [{ tocStart: 7 }, /from 1 to 6/],
  [{ labels: { notes: 'Hinweis' } }, /Did you mean "note"/],
  [{ tocFile: true }, /over the document _build\/a\.toc\.html/],
])('%j is refused', async (options, message) => {
  await expect(buildAfresh({ 'a.md': source, 'a.toc.md': source }, { pandocVersion, ...options })).rejects.toThrow(
    message,
  );
});

test('a level starts again below each higher heading', () => {
  const count = counterOf([
    { pattern: '%1', digits: 'I', start: 8 },
    { pattern: '%1-%2', digits: 'a', start: 1 },
  ]);
  expect([1, 2, 2, 1, 2].map(count)).toEqual(['VIII', 'VIII-a', 'VIII-b', 'IX', 'IX-a']);
});
