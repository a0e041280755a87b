import { expect, test } from '@jest/globals';
import { bundledReleases } from '../../src/downloads/releases/published.js';
import { translateOptions } from '../../src/formats/translation/translate.js';

const citeproc = [{ type: 'lua', path: 'a.lua' }, { type: 'citeproc' }];

// The last release that needs the other spelling, the options, and that spelling. The next release takes them as they are.
test.each([
  ['2.9.1.1', { csl: 'a', bibliography: ['b'] }, { metadata: { csl: 'a', bibliography: ['b'] } }],
  ['2.9.1.1', { to: 'jats_archiving' }, { to: 'jats' }],
  ['2.9.2.1', { metadata: { a: false, b: 'c' } }, { metadata: { b: 'c' }, 'command-line': ['--metadata=a:false'] }],
  ['2.10.1', { filters: citeproc }, { filters: [citeproc[0], { type: 'json', path: 'pandoc-citeproc' }] }],
  ['2.10.1', { 'html-math-method': { method: 'mathjax' } }, { 'command-line': ['--mathjax'] }],
  ['2.11.0.4', { 'citation-abbreviations': 'a' }, { metadata: { 'citation-abbreviations': 'a' } }],
  ['2.11.1.1', { 'markdown-headings': 'atx' }, { 'atx-headers': true }],
  ['2.13', { from: 'markdown-rebase_relative_paths+smart' }, { from: 'markdown+smart' }],
  ['2.14.2', { sandbox: false }, {}],
  ['2.18', { standalone: true, 'embed-resources': true }, { standalone: true, 'self-contained': true }],
  ['2.18', { to: 'latex', 'embed-resources': true }, { to: 'latex' }],
  ['2.19.2', { 'split-level': 2 }, { 'epub-chapter-level': 2 }],
  ['3.1.3', { 'epub-title-page': false }, { 'command-line': ['--epub-title-page=false'] }],
  ['3.1.4', { to: 'asciidoc_legacy' }, { to: 'asciidoc' }],
  ['3.1.9', { from: 'gfm+alerts-alerts' }, { from: 'gfm' }],
  ['3.2.1', { to: 'docx', 'link-images': true }, { to: 'docx' }],
  ['3.3', { 'figure-caption-position': 'below' }, {}],
  ['3.4', { to: 'pdf', 'list-of-tables': true }, { to: 'pdf', variables: { lot: true } }],
  ['3.7.0.2', { 'syntax-highlighting': 'none' }, { 'highlight-style': null }],
  ['3.7.0.2', { to: 'beamer', 'syntax-highlighting': 'idiomatic' }, { to: 'beamer', listings: true }],
  ['3.7.0.2', { to: 'html', 'syntax-highlighting': 'idiomatic' }, { to: 'html' }],
  ['3.9.0.2', { 'command-line': ['--typst-input=a=b'] }, {}],
])('up to %s, %j is %j', (last, options, spelling) => {
  const before = structuredClone(options);
  expect(translateOptions(options, last)).toEqual({ options: spelling, diagnostics: [] });
  expect(translateOptions(options, after(last))).toEqual({ options: before, diagnostics: [] });
});

test.each([
  ['2.9.2.1', { 'no-check-certificate': true }, 'warning', 'no-check-certificate'],
  ['2.13', { from: 'markdown+rebase_relative_paths' }, 'error', 'markdown+rebase_relative_paths'],
  ['2.14.1', { to: 'pptx', 'slide-level': 0 }, 'error', 'slide-level: 0'],
  ['2.14.2', { sandbox: true }, 'error', 'sandbox'],
  ['2.14.2', { 'reference-location': 'block' }, 'warning', 'reference-location: block'],
  ['2.16.1', { from: 'my-reader.lua' }, 'error', 'Lua reader'],
  ['2.17.0.1', { 'output-file': 'a.pdf', 'pdf-engine': 'bin/pagedjs-cli' }, 'error', 'pdf-engine: pagedjs-cli'],
  ['2.18', { 'embed-resources': true }, 'warning', 'embed-resources'],
  ['2.19.2', { to: 'chunkedhtml' }, 'error', 'write chunkedhtml'],
  ['2.19.2', { 'output-file': 'a.epub', 'epub-title-page': false }, 'error', 'epub-title-page: false'],
  ['3.1.1', { to: 'typst' }, 'error', 'write typst'],
  ['3.1.2', { 'input-files': ['a.TYP'] }, 'error', 'read typst'],
  ['3.1.9', { from: 'gfm+alerts' }, 'error', 'gfm+alerts'],
  ['3.3', { to: 'docx', 'table-caption-position': 'below' }, 'warning', 'table-caption-position: below'],
  ['3.4', { to: 'docx', 'list-of-figures': true }, 'error', 'list-of-figures'],
  ['3.9.0.2', { from: 'typst', 'command-line': ['--typst-input=a=b'] }, 'error', 'typst-inputs'],
])('up to %s, %j is reported with the first release that can', (last, options, severity, name) => {
  const { diagnostics } = translateOptions(options, last);
  expect(diagnostics).toMatchObject([{ severity, message: expect.stringContaining(name) }]);
  expect(diagnostics[0].message).toContain(`The first release that can is ${after(last)}:`);
  expect(translateOptions(options, after(last)).diagnostics).toEqual([]);
});

test('an extension that pandoc has dropped is an error only where it asks for something else', () => {
  const { options, diagnostics } = translateOptions({ from: 'gfm-raw_tex', to: 'commonmark+raw_tex' }, '3.10');
  expect(options.from).toBe('gfm');
  expect(diagnostics).toMatchObject([{ code: 'unsupported-extension', message: expect.stringContaining('2.17.1.1') }]);
});

test.each(['2.8', '3.10', '99.0'])('what we do not know reaches %s untouched', (version) => {
  const options = { novel: [1], from: 'constructor+novel', to: 'my-writer.lua+mark' };
  expect(translateOptions(options, version)).toEqual({ options, diagnostics: [] });
});

function after(version) {
  const versions = bundledReleases().map((release) => release.version);
  return versions[versions.indexOf(version) + 1];
}
