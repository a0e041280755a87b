import { execFileSync } from 'node:child_process';
import { describe, expect, test } from '@jest/globals';
import { idOf, urlOf } from '../../src/tree/attributes.js';
import { attr, Div, Emph, Figure, Header, Link, Para, Picture, Plain, Str, wordsOf } from '../../src/tree/build.js';
import { sourceAt, startOf, withoutMarks } from '../../src/tree/chapters.js';
import { withShiftedHeadings } from '../../src/tree/headings.js';
import { githubId, pandocId } from '../../src/tree/ids.js';
import { join } from '../../src/tree/join.js';
import { withMarksOf } from '../../src/tree/marks-again.js';
import { fieldText } from '../../src/tree/meta.js';
import { stringify } from '../../src/tree/text.js';
import { documentOf, jsonOf } from '../../src/tree/versions.js';
import { collect, walk, walkDocument } from '../../src/tree/walk.js';
import { nativePandocs, testWith } from '../support/tools.js';
import { documentWith } from '../support/tree.js';

const para = (text) => Para(wordsOf(text));
const heading = (text, id) => Header(1, wordsOf(text), attr(id));

describe('a walk', () => {
  test('copies the path to a change, and shares all else', () => {
    const blocks = [para('one two'), Div([Para([Emph([Str('three')])]), para('four')])];
    const before = structuredClone(blocks);
    const changed = walk(blocks, { Str: ({ c }) => (c === 'three' ? wordsOf('3 and') : undefined) });
    expect(stringify(changed)).toBe('one two3 andfour');
    expect(blocks).toEqual(before);
    expect(changed[0]).toBe(blocks[0]);
    expect(changed[1].c[1][1]).toBe(blocks[1].c[1][1]);
    expect(walk(blocks, { Link: () => [] })).toBe(blocks);
  });

  test('passes by a block only where it lacks all that the visitor asks for', () => {
    const blocks = [para('a'), Div([Para([Link([Str('b')], 'c')])]), Para([Emph([Str('d')])])];
    const listsSeenBy = (visitor) => {
      const seen = [];
      walk(blocks, { ...visitor, inlines: (list) => void seen.push(stringify(list)) });
      return seen.join('');
    };
    expect([listsSeenBy({}), listsSeenBy({ listsWith: ['Link'] })]).toEqual(['abbdd', 'bb']);
    expect(collect(blocks, 'Emph', 'Link').map(({ t }) => t)).toEqual(['Link', 'Emph']);
  });

  test('does not take a field named t or c for a tag', () => {
    const document = documentWith([]);
    document.meta = {
      t: { t: 'MetaInlines', c: [Str('a')] },
      c: { t: 'MetaMap', c: { t: { t: 'MetaInlines', c: [Str('a')] } } },
    };
    const { meta } = walkDocument(document, { Str: () => Str('b') });
    expect([fieldText(meta.t), fieldText(meta.c)]).toEqual(['b', 'b']);
  });
});

test.each([
  ['1. Tide.js', '1-tidejs', 'tide.js'],
  ['Ebbe & Flut, früh', 'ebbe--flut-früh', 'ebbe-flut-früh'],
  ['42', '42', 'section'],
])('the heading %s has the ids %s and %s', (text, github, pandoc) => {
  expect([githubId(text), pandocId(text)]).toEqual([github, pandoc]);
});

test('readings are joined in the order of their sources, each with its own pictures and headings', () => {
  const reading = (source, bytes, fields) =>
    documentWith(
      [startOf(source), heading('Intro', 'intro'), Para([Picture([], 'media/1.png')])],
      fields,
      new Map([['media/1.png', { type: 'image/png', bytes: Buffer.from(bytes) }]]),
    );
  const joined = join(
    [reading('a', 'A', { x: 'a', y: 'a' }), reading('c', 'C', { x: 'c' }), reading('b', 'A')],
    ['a', 'b', 'c'],
  );
  expect(joined.blocks.flatMap((block) => sourceAt(block) ?? [])).toEqual(['a', 'b', 'c']);
  expect(collect(joined, 'Header').map(idOf)).toEqual(['intro', 'intro-1', 'intro-2']);
  expect(collect(joined, 'Image').map((image) => String(joined.media.get(urlOf(image)).bytes))).toEqual([
    'A',
    'A',
    'C',
  ]);
  expect([fieldText(joined.meta.x), fieldText(joined.meta.y)]).toEqual(['c', 'a']);
});

test('the start of each source is found again after a filter has changed, added and wrapped blocks', () => {
  const linked = (text) => Para([Link(wordsOf(text), 'x.md')]);
  const marked = documentWith([
    startOf('a'),
    heading('One', 'one'),
    para('first'),
    startOf('b'),
    para('second'),
    linked('link'),
    startOf('c'),
  ]);
  expect(withoutMarks(marked).blocks).toHaveLength(4);
  const filtered = documentWith([
    para('added'),
    heading('ONE', 'one'),
    para('FIRST'),
    Div([para('SECOND'), linked('LINK')]),
  ]);
  expect(withMarksOf(marked, filtered).blocks.map((block) => sourceAt(block) ?? stringify([block]))).toEqual([
    'a',
    'added',
    'ONE',
    'FIRST',
    'b',
    'SECONDLINK',
    'c',
  ]);
});

test('a shift makes the title of a first heading that it takes to nothing', () => {
  const { meta, blocks } = withShiftedHeadings(
    documentWith([heading('One'), Header(2, wordsOf('Two')), heading('Three')]),
    -1,
  );
  expect(fieldText(meta.title)).toBe('One');
  expect(blocks).toEqual([heading('Two'), para('Three')]);
});

describe.each(nativePandocs.length > 0 ? nativePandocs : [{ version: 'a native release' }])(
  'the JSON of $version',
  ({ binary }) => {
    testWith(binary)('has figures and tables as the newest has them, and goes back unchanged', () => {
      const input =
        '![A *quay*](a.png "T"){#q .wide width=3}\n\n| a | b |\n|--:|---|\n| 1 | 2 |\n\n: Depths\n\n--- ---\n1   2\n--- ---\n';
      const json = execFileSync(binary, ['-t', 'json'], { input, encoding: 'utf8' });
      const { document, api } = documentOf(json);
      const description = [...wordsOf('A'), { t: 'Space' }, Emph([Str('quay')])];
      expect(document.blocks[0]).toEqual(
        Figure(
          [Plain([Picture(description, 'a.png', attr('', ['wide'], { width: '3' }), 'T')])],
          description,
          attr('q'),
        ),
      );
      expect(stringify(document.blocks[1].c[1][1])).toBe('Depths');
      expect(JSON.parse(jsonOf(document, api))).toEqual(JSON.parse(json));
    });
  },
);
