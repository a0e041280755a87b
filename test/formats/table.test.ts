import { expect, test } from '@jest/globals';
import { baseFormat } from '../../src/formats/spec.js';
import { formatOfOutput, formatOfSource } from '../../src/formats/table.js';

test.each([
  ['a.MD', 'markdown', 'markdown'],
  ['a.tex', 'latex', 'latex'],
  ['a.xhtml', 'html', 'html'],
  ['a.csv', 'csv', undefined],
  ['a.gfm', 'markdown', 'gfm'],
  ['a.1', 'markdown', 'man'],
  ['a.constructor', 'markdown', undefined],
])('%s is read as %s, and written as %s', (file, reader, writer) => {
  expect([formatOfSource(file), formatOfOutput(file)]).toEqual([reader, writer]);
});

test.each([
  ['ODT+xrefs_name', 'odt'],
  ['my-Writer.lua+smart', 'my-Writer.lua'],
])('the base of %s is %s', (spec, base) => expect(baseFormat(spec)).toBe(base));
