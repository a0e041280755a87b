import { expect, test } from '@jest/globals';
import { findPlace } from '../../src/sources/find-line.js';
import { wordInProse } from '../../src/sources/markdown/code.js';

const TEXTS = { 'a.md': 'one\n`@key` and me@key\n\n@key', 'b.md': '\n@key @keys' };
const find = (needles, nth) => findPlace(Object.keys(TEXTS), (file) => TEXTS[file], needles, nth);

test.each([
  ['text', '@key', 1, { file: 'a.md', line: 2 }],
  ['the first spelling that is there', ['none', /^ONE$/im], 1, { file: 'a.md', line: 1 }],
  ['a word outside code', wordInProse('@key'), 1, { file: 'a.md', line: 4 }],
  ['its next use, in another file', wordInProse('@key'), 2, { file: 'b.md', line: 2 }],
  ['a use too many', wordInProse('@key'), 3, undefined],
])('finds %s', (_, needles, nth, place) => expect(find(needles, nth)).toEqual(place));
