import { describe, expect, test } from '@jest/globals';
import { admonitions } from '../../src/steps/admonitions/step.js';
import { alignment } from '../../src/steps/alignment.js';
import { byline } from '../../src/steps/byline/step.js';
import { numberedReferences } from '../../src/steps/numbered-references/step.js';
import { pdfForgive } from '../../src/steps/pdf-forgive/step.js';
import { slidePictures } from '../../src/steps/slide-pictures.js';
import { tableWidths } from '../../src/steps/table-widths/step.js';
import { texCommands } from '../../src/steps/tex-commands.js';
import { textDirection } from '../../src/steps/text-direction/step.js';
import { title } from '../../src/steps/title/step.js';
import { attributeOf } from '../../src/tree/attributes.js';
import { attr, Div, Figure, Header, Para, Picture, Plain, RawBlock, Str, wordsOf } from '../../src/tree/build.js';
import { fieldText } from '../../src/tree/meta.js';
import { withChosenOutputs } from '../../src/tree/notebook.js';
import { stringify } from '../../src/tree/text.js';
import { collect } from '../../src/tree/walk.js';
import { changedBy, cite, code, documentWith, table } from '../support/tree.js';

const para = (text) => Para(wordsOf(text));
const figure = (id, caption) => Figure([Plain([Picture([], 'a.png')])], wordsOf(caption), attr(id));
const raws = (blocks) => collect(blocks, 'RawBlock', 'RawInline').map(({ c }) => c[1]);
const said = (blocks) => stringify(blocks).replaceAll('\u00a0', ' ');

describe('numbered references', () => {
  const inner = figure('fig:inner', 'Inner');
  test.each([
    ['a definition', { t: 'DefinitionList', c: [[wordsOf('Buoy'), [[inner]]]] }],
    ['a note', Para([{ t: 'Note', c: [inner] }])],
    [
      'a cell',
      JSON.parse(
        JSON.stringify(table([[[Str('cell')]]])).replace(JSON.stringify(Plain([Str('cell')])), JSON.stringify(inner)),
      ),
    ],
    ['a diagram', code('graph LR; A', attr('fig:inner', ['mermaid'], { caption: 'Inner' }))],
    ['a diagram with a title', code('---\ntitle: Inner\n---\ngraph LR; A', attr('fig:inner', ['mermaid']))],
    ['a diagram for a later filter', code('a -> b', attr('fig:inner', ['dot'], { caption: 'Inner' }))],
  ])('count a figure in %s', async (_place, block) => {
    const given = [Para([cite('fig:inner'), cite('fig:last')]), block, figure('fig:last', 'Last')];
    const { blocks } = await changedBy(numberedReferences, 'meaning', given);
    expect(said([blocks[0]])).toBe('fig. 1fig. 2');
    expect(collect(blocks, 'Figure').map(({ c }) => said(c[1][1]))).toEqual(['Figure 1: Inner', 'Figure 2: Last']);
  });

  test('leave a document without a label as it is, whatever its reader', async () => {
    const given = [figure('', 'Quay'), table([[[Str('a')]]], wordsOf('Depths'))];
    expect((await changedBy(numberedReferences, 'meaning', given, { args: '-f rst', to: ['pdf'] })).blocks).toEqual(
      given,
    );
  });

  test('turn the numbers of sections on, but give none to the heading of the references', async () => {
    const given = [
      Header(1, wordsOf('Method'), attr('sec:m')),
      Para([cite('sec:m'), cite('marsh')]),
      Header(1, wordsOf('References')),
    ];
    const { blocks, draft } = await changedBy(numberedReferences, 'meaning', given, { args: '--citeproc' });
    expect(draft.options['number-sections']).toBe(true);
    expect(collect(blocks, 'Header').map((one) => attributeOf(one, 'number'))).toEqual(['1', undefined]);
  });
});

test.each([
  ['\\newpage\n\\pagenumbering{arabic}', ['break']],
  ['\\vfill\\clearpage\\newpage{}', ['break', 'break']],
  ['\\newcommand{\\x}{\\newpage}', []],
])('the page breaks in %j are found', async (tex, expected) => {
  const read = await changedBy(texCommands, 'content', [RawBlock('tex', tex)], { to: ['docx'] });
  const { blocks } = await changedBy(texCommands, 'format', read.blocks, { to: ['docx'] });
  expect(raws(blocks).map((text) => (text.includes('w:br') ? 'break' : text))).toEqual(expected);
});

test('an equation right after another command gets its number', async () => {
  const { blocks } = await changedBy(texCommands, 'content', [
    RawBlock('tex', '\\noindent\n\\begin{equation}x\\end{equation}'),
  ]);
  expect(collect(blocks, 'Math').map(({ c }) => c[1])).toEqual(['x  \\qquad \\text{(1)}']);
});

test.each([
  ['+ 7', ['\\+']],
  ['12. May', ['\\.']],
  ['/ a', ['\\/']],
  ['„Hafen“ a-?b', ['\\“', '\\-']],
  ['a+7 -5 1.5', []],
])('the cell %j stays text in Typst', async (text, escapes) => {
  const { blocks } = await changedBy(pdfForgive, 'template', [table([[wordsOf(text)]])], { to: ['pdf'] });
  expect(raws(blocks)).toEqual(escapes);
});

describe('a lone first heading', () => {
  const given = [Header(1, wordsOf('Design'), attr('design')), Header(2, wordsOf('Motives'))];

  test('becomes the title', async () => {
    const { blocks, meta } = await changedBy(title, 'format', given);
    expect([fieldText(meta.title), said(blocks)]).toEqual(['Design', 'Motives']);
  });

  test('stays in a pasted line, and names the tab', async () => {
    const { blocks, meta } = await changedBy(title, 'format', given, {
      files: undefined,
      args: 'a.md -s -N -o a.html',
    });
    expect([fieldText(meta.pagetitle), blocks]).toEqual(['Design', given]);
  });
});

test('a slide keeps a local picture whatever its name, and shows a badge as its description', async () => {
  const given = [
    Para([Picture([], 'visitor-badge.png')]),
    Para([Picture(wordsOf('passing'), 'https://ci.example/badge.svg')]),
  ];
  const { blocks } = await changedBy(slidePictures, 'format', given, { to: ['pptx'] });
  expect([collect(blocks, 'Image').length, said(blocks)]).toEqual([1, 'passing']);
});

test("a notebook's output is its picture, else its table, else its text", () => {
  const chosen = (...forms) =>
    withChosenOutputs(documentWith([Div(forms, attr('', ['output']))]), 'docx', true).blocks[0].c[1];
  const [picture, frame, script, text] = [
    Para([Picture([], 'a.png')]),
    RawBlock('html', '<table></table>'),
    RawBlock('html', '<script></script>'),
    code('1'),
  ];
  expect([chosen(frame, text, picture), chosen(text, frame), chosen(script, text)]).toEqual([
    [picture],
    [frame],
    [text],
  ]);
});

test('a note gets the label of the language, unless the author has typed it', async () => {
  const given = [Div([para('Ebbe.')], attr('', ['warning'])), Div([para('Tipp: Flut.')], attr('', ['tip']))];
  const { blocks } = await changedBy(admonitions, 'format', given, { fields: { lang: 'de-AT' } });
  expect(blocks.map((block) => said([block]))).toEqual(['WarnungEbbe.', 'Tipp: Flut.']);
});

test('a language from the right turns the document, but not its code', async () => {
  const { blocks, meta } = await changedBy(textDirection, 'content', [code('ls')], { fields: { lang: 'ar' } });
  expect([fieldText(meta.dir), attributeOf(blocks[0], 'dir')]).toEqual(['rtl', 'ltr']);
});

test('a centred div is centred in LaTeX', async () => {
  const { blocks } = await changedBy(alignment, 'format', [Div([para('a')], attr('', [], { align: 'center' }))], {
    to: ['latex'],
  });
  expect(blocks).toEqual([RawBlock('latex', '\\begin{center}'), para('a'), RawBlock('latex', '\\end{center}')]);
});

test('an author is shown with the institution that a number names', async () => {
  const fields = { author: [{ name: 'Ada', affiliation: '2' }], affiliations: [{ name: 'Leith', index: '2' }] };
  const { meta } = await changedBy(byline, 'format', [], { to: ['latex'], fields });
  expect([fieldText(meta.author), fieldText(meta['author-meta'])]).toEqual(['Ada Leith', 'Ada']);
});

test('a column of prose gets more of the page than one of digits', async () => {
  const { blocks } = await changedBy(
    tableWidths,
    'format',
    [table([[wordsOf('1'), wordsOf('The tide rises twice a day. '.repeat(9))]])],
    { to: ['docx'] },
  );
  const [digits, prose] = blocks[0].c[2].map(([, width]) => width.c);
  expect(prose).toBeGreaterThan(10 * digits);
  expect(digits + prose).toBeCloseTo(1);
});
