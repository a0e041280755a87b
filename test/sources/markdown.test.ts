import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { textOfFile, withEdits } from '../../src/sources/edited-text.js';
import { withoutCode } from '../../src/sources/markdown/code.js';
import { differencesFromGitHub } from '../../src/sources/markdown/github-signs.js';
import { outlineOf } from '../../src/sources/markdown/outline.js';
import { doubtfulSignsOfPandoc, sureSignsOfPandoc } from '../../src/sources/markdown/pandoc-signs.js';

const signOf = (text, hasBibliography = false) => {
  const outline = outlineOf(text);
  return [...sureSignsOfPandoc(outline, hasBibliography), ...doubtfulSignsOfPandoc(outline)][0]?.what;
};

test.each([
  ['% Title\n\nText', 'a title block'],
  ['See \\ref{a}.', 'raw TeX'],
  ['\\newpage', 'raw TeX'],
  ['---\nheader-includes: \\usepackage{x}\n---\n', 'raw TeX'],
  ['As shown [@doe2001, p. 3].', 'a citation'],
  ['Text.^[A note.]', 'an inline note'],
  ['(@) First', 'an example list'],
  ['+---+---+\n| a | b |\n+---+---+', 'a grid, simple or multiline table'],
  ['a    b\n---  ---\n1    2', 'a grid, simple or multiline table'],
  ['| a |\n|---|\n| 1 |\n\nTable: Sizes', "a table's caption"],
  ['| a |\n|---|\n| 1 |\n\n: Sizes', "a table's caption"],
  ['| One line\n| and another', 'a line block'],
  ['Text\n\n---\ntitle: Late\n---\n', 'a later block of metadata'],
  ['Term\n:   Meaning', 'a definition list'],
  ['a. One\nb. Two', 'a list with letters'],
  ['2^10^', 'a subscript or superscript'],
  ['# Preface {-}', 'an unnumbered heading'],
  ['![Tides](a.png){#tides}', 'a figure'],
  ['# Tides\n\nSee [Tides].', 'a link to a heading by its text'],
  ['---\ngeometry: margin=2cm\n---\n', 'the field "geometry"'],
])('%j is for pandoc', (text, sign) => expect(signOf(text)).toBe(sign));

test.each([
  'C:\\Users\\name\\LaTeX and \\n or \\p{L}',
  'Thanks to @mate and [@other](https://example.com) and [@third]',
  'It matches ^[a-z]+ and ^1.2.3 or ^2.0.0',
  '$\\frac{a}{b}$ and `\\begin{x}`',
  '```\n+---+\n| a |\n+---+\n\\newpage\n```',
  '!!! note\n    ```\n    \\ref{a}\n    ```',
  '<!-- \\newpage -->',
  'Text\n\n- - -\nMore',
  'Text\n\n---\nNote: shut.\n\n---\n',
  '| a | b |\n|---|---|\n| 1 | 2 |',
  '![A screenshot](a.png)',
  'About ~5 to ~10 minutes',
])('%j is not', (text) => expect(signOf(text)).toBeUndefined());

test('a name after @ is a citation only with a bibliography', () => {
  expect([signOf('As @doe says'), signOf('As @doe says', true)]).toEqual([undefined, 'a citation']);
});

test.each([
  ['Bring:\n- rope', 1],
  ['Text\n# Heading', 1],
  ['Text\n> Quotation', 1],
  ['Text\n\n---\n## Second\n\nMore\n\n---\n', 1],
  ['<div>\n    <b>Bold</b>\n</div>', 1],
  ['| a |\n|---|\n| <ul><li>b</li></ul> |', 0],
  ['- One\n  - Two', 0],
  ['\\begin{align}\na\n- b\n\\end{align}', 0],
])('GitHub shows %j otherwise in %i places', (text, count) => {
  expect(differencesFromGitHub(outlineOf(text))).toHaveLength(count);
});

test.each([
  ['> - ```\n>   code\n>   ```\n> text', 'text'],
  ['````\n```\ncode\n````\ntext', 'text'],
  ['text ``a ` code\ncode`` text', 'text text'],
  ['[^a]: text\n\n    ```\n    code\n    ```', 'a text'],
  ['```{=html}\ntext\n```', 'html text'],
  ['<!--\n```\n-->\ntext', 'text'],
])('outside the code of %j stands %j', (text, words) => {
  expect(withoutCode(text).match(/\w+/g).join(' ')).toBe(words);
});

test('whatever the text, each offset of an outline is one of that text', () => {
  const pieces =
    '\n|\n\n|    |\t|> |- |```|`|$|$$|[|]|(a)|!!! note|=== "a"|::: tip|:::|<Tabs>|</Tabs>|[^a]: |: |---|a|<b>|\\'.split(
      '|',
    );
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 40 }), (parts) => {
      const text = parts.join('');
      const { prose, blocks, inlines, sections, formulas } = outlineOf(text);
      expect(prose.split('\n').map(({ length }) => length)).toEqual(text.split('\n').map(({ length }) => length));
      const spans = [
        ...blocks,
        ...inlines,
        ...formulas,
        ...sections.flatMap(({ opening, dedents }) => [opening, ...dedents]),
      ];
      expect(spans.filter(({ start, end }) => !(start >= 0 && start <= end && end <= text.length))).toEqual([]);
    }),
    { seed: 12, numRuns: 3000 * Number(process.env.PANPRESS_TEST_RUNS ?? 1) },
  );
});

test('an edited text knows the line that each part was written in', () => {
  const include = { start: 4, end: 7, text: 'x\ny', placeOfLine: (line) => ({ file: 'b.md', line }) };
  const once = withEdits(textOfFile('one\ntwo\nthree', 'a.md'), [include]);
  const { text, placeOf } = withEdits(once, [{ start: 0, end: 0, text: 'new\n' }]);
  expect(['new', 'one', 'y', 'three'].map((word) => Object.values(placeOf(text.indexOf(word))).join(':'))).toEqual([
    'a.md:1',
    'a.md:1',
    'b.md:2',
    'a.md:3',
  ]);
});
