import { expect, test } from '@jest/globals';
import JSZip from 'jszip';
import { runFormats } from '../../src/commands/index.js';
import { Draft } from '../../src/run/draft.js';
import { diagnosticsOfLog } from '../../src/run/messages/pandoc-log.js';
import { quickPandoc, run } from '../compare/running.js';
import { buildFiles, planIn } from '../support/build.js';
import { folderWith } from '../support/folders.js';
import { picture } from '../support/picture.js';
import { fixedNative, newestNative, onPath, testWith } from '../support/tools.js';

async function edited(format, part, change) {
  const { bytes } = await buildFiles(
    { 'a.md': '# A\n\n[Why?]{.comment-start id="1" author="B"}One[]{.comment-end id="1"}' },
    { to: format, plain: true, pandocVersion: quickPandoc },
  );
  const zip = await JSZip.loadAsync(bytes(`_build/a.${format}`));
  return zip.file(part, change(await zip.file(part).async('string'))).generateAsync({ type: 'nodebuffer' });
}

const LOOPING_SYNTAX = `<language name="Loop" version="1" kateversion="5" section="Other" extensions=""><highlighting><contexts>
  <context name="a" attribute="b" lineEndContext="#stay"><IncludeRules context="##Missing"/><DetectChar char="x" context="nowhere"/></context>
  </contexts><itemDatas><itemData name="b" defStyleNum="dsNormal"/></itemDatas></highlighting></language>`;
const latex = { to: 'pdf', pdfEngine: 'pdflatex', pandocVersion: fixedNative?.binary };
const newest = { pandocVersion: newestNative ? newestNative.binary : undefined };

const CASES = [
  ['bad-image', { 'a.md': '![](a.jpg)', 'a.jpg': Buffer.from('ffd8ffe000104a46494600', 'hex') }, { to: 'odt' }],
  ['bad-language', { 'a.md': '[A]{lang="no such!"}' }, { metadata: 'lang=123456789', to: 'odt', args: '-f markdown' }],
  ['circular-reference', { 'a.rst': '|a|\n\n.. |a| replace:: |a|\n' }, newest],
  [
    'citation-warning',
    {
      'a.md': '[@a]',
      'a.json': '[{"id": "a", "title": "A"}]',
      'a.csl':
        '<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info/><citation><layout><date variable="title" form="text"/></layout></citation></style>',
    },
    { args: '-C --bibliography a.json --csl a.csl' },
  ],
  [
    'docx-content',
    async () => ({
      'a.docx': await edited('docx', 'word/comments.xml', (xml) =>
        xml.replace('</w:p>', '</w:p><w:p><w:pPr><w:pStyle w:val="Heading1"/></w:pPr><w:r><w:t>B</w:t></w:r></w:p>'),
      ),
    }),
    { ...newest, args: '--track-changes=all' },
  ],
  ['duplicate-attribute', { 'a.md': '[A]{title=a title=b}' }, { args: '-f markdown' }],
  [
    'engine-crash',
    { 'a.md': 'A', 'a.lua': 'os.execute("kill -SEGV $PPID")' },
    { args: '-L a.lua', pandocVersion: fixedNative?.binary },
  ],
  [
    'image-not-converted',
    { 'a.md': '![](a.svg)', 'a.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>' },
    { to: 'docx', without: 'svg-fallback', pandocVersion: 'embedded' },
  ],
  [
    'incomplete-reference-doc',
    () =>
      edited('pptx', 'ppt/slideLayouts/slideLayout4.xml', (xml) => xml.replace('Two Content', 'Other')).then(
        (bytes) => ({ 'a.md': 'A', 'r.pptx': bytes }),
      ),
    { to: 'pptx', args: '--reference-doc r.pptx' },
  ],
  // A data directory's init.lua runs before our own Lua too.
  ['internal-error', { 'a.rst': 'A', 'data/init.lua': 'pandoc.mediabag.list = nil' }, { dataDir: 'data' }],
  [
    'not-highlighted',
    { 'a.md': '~~~ loop\nx\n~~~', 'a.xml': LOOPING_SYNTAX.replace('<IncludeRules context="##Missing"/>', '') },
    { args: '--syntax-definition a.xml' },
  ],
  ['not-text', { 'a.md': Buffer.from(Array.from({ length: 256 }, (_, at) => (at * 37) % 256)) }, {}],
  ['pandoc-error', { 'a.md': 'A' }, { args: '--from=csljson' }],
  ['pandoc-info', { 'a.md': 'A' }, { args: '--verbose -C' }],
  [
    'pdf-engine-failed',
    { 'a.md': 'A' },
    { ...latex, args: '--pdf-engine-opt=-no-such-flag --pdf-engine-opt=-fmt=none' },
  ],
  ['pdf-engine-warning', { 'a.md': 'See \\ref{nowhere}.' }, latex],
  ['typst-warning', { 'a.md': '```{=typst}\na ** b\n```' }, { to: 'pdf' }],
  ['undefined-toggle', { 'a.tex': '\\iftoggle{draft}{a}{b} c\n' }, { ...newest, without: 'latex-sources' }],
  [
    'unexpected-element',
    { 'a.fb2': '<FictionBook><body><section><table><p>A</p></table><odd/></section></body></FictionBook>' },
    {},
  ],
  ['unknown-org-option', { 'a.org': '#+OPTIONS: nosuch:t\n\nA' }, {}],
  ['unparsed-include', { 'a.tex': '\\usepackage{own}\nA', 'own.sty': '}' }, { without: 'latex-sources' }],
  [
    'unsupported-option',
    { 'a.md': 'A' },
    { args: '--figure-caption-position=above', pandocVersion: fixedNative?.binary },
  ],
  ['unusual-conversion', { 'a.md': '### A' }, { to: 'markdown+lhs' }],
];

for (const [code, given, options] of CASES as [string, () => object, Record<string, unknown>][]) {
  const needs = ['pandocVersion' in options ? options.pandocVersion : true, !options.pdfEngine || onPath('pdflatex')];
  testWith(...needs)(code, async () => {
    const files = typeof given === 'function' ? await given() : given;
    const { diagnostics } = await buildFiles(files, {
      files: Object.keys(files)[0],
      pandocVersion: quickPandoc,
      ...options,
    });
    expect(diagnostics.map((one) => (one.code === code ? code : `${one.code} ${one.message}`))).toContain(code);
  });
}

test('a chart in an odt is a missing image, and the pictures beside it are kept', async () => {
  const files = { 'a.md': '![](p.png) ![](p.png)', 'p.png': picture('p') };
  const zip = await JSZip.loadAsync(
    (await buildFiles(files, { to: 'odt', pandocVersion: quickPandoc })).bytes('_build/a.odt'),
  );
  const chart = '<draw:object xlink:href="./Object 1"/><draw:image xlink:href="./ObjectReplacements/Object 1"/>';
  zip.file('content.xml', (await zip.file('content.xml').async('string')).replace(/<draw:image[^>]*>/, chart));
  const odt = await zip.file('ObjectReplacements/Object 1', 'VCLMTF').generateAsync({ type: 'nodebuffer' });
  const { report, diagnostics } = await buildFiles({ 'a.odt': odt }, { files: 'a.odt', to: 'gfm' });
  expect(diagnostics.map(({ code }) => code)).toEqual(['missing-image']);
  expect(report.documents[0].files).toEqual(['_build/a.md', expect.stringMatching(/\.png$/)]);
});

test('unknown-extension', () =>
  expect(run(runFormats, folderWith(), { extension: 'smrt', pandocVersion: quickPandoc })).rejects.toMatchObject({
    diagnostic: { code: 'unknown-extension', message: expect.stringContaining('smart') },
  }));

// No input leads to these on today's releases, so their entries of pandoc's log are written out.
test.each([
  ['pandoc-warning', { type: 'OfALaterRelease', pretty: 'It is odd' }],
  ['bad-css', { type: 'CouldNotParseCSS', message: 'It is odd' }],
])('%s', async (code, entry) => {
  const run = await planIn(folderWith({ 'a.md': 'A' }), { pandocVersion: quickPandoc });
  const draft = Object.assign(new Draft(run.plan.jobs[0], run), { log: [{ ...entry, verbosity: 'WARNING' }] });
  expect(diagnosticsOfLog(draft)).toMatchObject([{ code, message: expect.stringMatching(/it is odd/i) }]);
});

testWith(fixedNative)('a document whose filter ends pandoc is not built', async () => {
  const files = { 'a.md': 'a', 'f.lua': 'function Pandoc() os.exit(0) end' };
  for (const plain of [true, false]) {
    const { report } = await buildFiles(files, { plain, args: '-L f.lua', pandocVersion: fixedNative.binary });
    expect(report.documents).toMatchObject([{ status: 'failed', diagnostics: [{ code: 'filter-failed' }] }]);
  }
});
