// A resident pandoc must give what a pandoc run of its own gives. Set PANPRESS_TEST_ALL=1 to compare every page of
// npm's manual and every case of the fixes on each engine, where a sample is taken otherwise.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { filesBelow } from '../../src/base/paths.js';
import * as proven from '../../src/engine/resident/proven.js';
import { propertyOf } from '../../src/settings/option-table.js';
import { folderWith, repository } from '../support/folders.js';
import { picture } from '../support/picture.js';
import { sample } from '../support/sample.js';
import { npmManual, testWith } from '../support/tools.js';
import { buildBothWays, conversionIn, convertBothWays, engineOf, residents } from './both-ways.js';

const LONG = 1_800_000;

const DOCUMENT = `---
title: A *title*
author: [One, Two]
abstract: Brief.
identifier: fixed
empty: []
nested: {off: false, text: ''}
---

# One {#same}

Mr. Smith's "line" of text, which is long enough to be wrapped at one width and not at another,[^n] with $x^2$,
<!-- a comment --> a [link](https://example.com), <me@example.com>, [@tides; @lost] and ![a dot](dot.png).

[^n]: A note.

[twice]: a
[twice]: b

## Two {#same}

\`\`\`json
{"é":\t[1,\t2]}
\`\`\`

| a | b |
|---|--:|
| 1 | 2 |

![Lost](lost.png)
`;

const FILES = {
  'a.md': DOCUMENT,
  'dot.png': picture('dot'),
  'far/lost.png': picture('lost'),
  'far/head.html': '<meta name="far">',
  'head.html': '\ufeff<meta name="a">\r\n\r\n<meta name="b">\n',
  'a.css': 'p { margin: 0 }',
  'own.html':
    '$sourcefile$ $outputfile$ $pandoc-version$ $curdir$ $meta-json$\n  $list$ $map.key$ $if(off)$on$endif$\n$body$',
  'whole.html': '${ part() }$body$\n',
  'part.html': '<h1>$title$</h1>\n',
  'fields.yaml': '---\ntitle: Not *this*\nsubtitle: From "a" *file*\nlist: [1, {a: ~}]\n...\n',
  'more.json': '{"subtitle": "Later", "keywords": ["a"]}',
  'books.bib': '@book{tides, title={Tides}, author={Ann Lee}, year=2020}',
  'numbers.csl': `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info><id/><updated>2020-01-01T00:00:00Z</updated></info>
    <citation><layout><text variable="citation-number"/></layout></citation></style>`,
  'globals.lua': 'function Emph(e) return pandoc.Strong(e.content) end',
  'one.lua': 'return { traverse = "topdown", Para = function(p) return pandoc.Plain(p.content), false end }',
  'tells.lua': `return { { Meta = function(m) m.subtitle = table.concat({ FORMAT, PANDOC_SCRIPT_FILE, PANDOC_STATE.input_files[1],
    PANDOC_STATE.output_file, PANDOC_STATE.resource_path[1], PANDOC_STATE.verbosity, table.concat(PANDOC_READER_OPTIONS.extensions, ' '),
    table.concat(PANDOC_WRITER_OPTIONS.extensions, ' '), PANDOC_WRITER_OPTIONS.toc_depth }, ' ') return m end } }`,
  'styles.docx': readFileSync(path.join(repository, 'fixtures/plain/files/tracked.docx')),
};

const lua = (...files) => files.map((file) => ({ type: 'lua', path: file }));

const OPTION_CASES = [
  ...[...proven.TEXT_WRITERS, ...proven.ZIP_WRITERS].map((to) => ({ to, standalone: true })),
  ...proven.READERS.map((from) => ({ from, metadata: { identifier: 'x' } })),
  { to: 'plain', columns: 30, 'tab-stop': 3, standalone: false },
  {
    from: 'markdown-smart+emoji',
    to: 'gfm-pipe_tables',
    wrap: 'none',
    'reference-links': true,
    'strip-comments': true,
  },
  { standalone: true, 'table-of-contents': true, 'toc-depth': 1, 'number-sections': true, wrap: 'preserve' },
  { 'section-divs': true, 'identifier-prefix': 'p-', 'html-math-method': { method: 'mathml' } },
  { standalone: true, 'html-math-method': { method: 'mathjax' } },
  { standalone: true, 'html-math-method': { method: 'katex', url: 'katex/' } },
  { standalone: true, 'html-math-method': 'webtex' },
  {
    standalone: true,
    css: ['a.css'],
    variables: { css: 'b.css', 'header-includes': ['<x>'] },
    'include-in-header': ['head.html'],
  },
  { standalone: true, 'include-before-body': ['head.html', 'a.css'], 'include-after-body': ['head.html'] },
  { template: 'whole.html', standalone: true },
  {
    template: 'own.html',
    standalone: true,
    metadata: { title: '*literal*', list: ['a', true], deep: { key: '' } },
    variables: { list: ['two\nlines\n', 'b'], map: { key: '<v>' }, off: false, sourcefile: 'first' },
  },
  { to: 'docx', metadata: { lang: 'de-DE' }, 'table-of-contents': true, dpi: 300, 'reference-doc': 'styles.docx' },
  { to: 'epub', metadata: { lang: 'fr' }, 'split-level': 2, css: ['a.css'], 'table-of-contents': true },
  { 'resource-path': ['far', '.'] },
  ...['markdown-smart', 'gfm'].map((from) => ({
    from,
    template: 'own.html',
    standalone: true,
    'metadata-files': ['fields.yaml', 'more.json'],
  })),
  { standalone: true, filters: [{ type: 'citeproc' }], bibliography: ['books.bib'], metadata: { lang: 'de' } },
  {
    to: 'docx',
    filters: [{ type: 'citeproc' }, ...lua('globals.lua')],
    bibliography: ['books.bib'],
    csl: 'numbers.csl',
  },
  {
    from: 'gfm+smart',
    to: 'gfm-emoji',
    standalone: true,
    'toc-depth': 2,
    filters: lua('globals.lua', 'tells.lua'),
  },
  { to: 'typst', 'extract-media': 'media' },
];

/** Each tells what an earlier document left, and then leaves something. The loop undoes these. */
const LEAVING = [
  'seen = (seen or 0) + 1; found = seen',
  'found = string.kept; string.kept = 1',
  'found = ("").kept; getmetatable("").__index = function(_, key) return key == "kept" and 1 or string[key] end',
  'found = pandoc.Str("a").text; local make = pandoc.Str; pandoc.Str = function(text) return make(text .. "!") end',
  'found = pandoc.List.kept; pandoc.List.kept = 1',
  'local list = getmetatable(pandoc.Inlines({})); found = list.kept; list.kept = 1',
  'local module = require("counter"); module.count = module.count + 1; found = module.count',
  'found = package.path:find("kept"); package.path = package.path .. ";kept"',
  'found = getmetatable(_G) ~= nil; setmetatable(_G, {})',
  'found = PANDOC_WRITER_OPTIONS.columns; PANDOC_WRITER_OPTIONS.columns = 7',
  'found = #pandoc.mediabag.list(); pandoc.mediabag.insert("kept.txt", "text/plain", "x")',
  'math.randomseed(1); local first = math.random(1e9); found = first; math.randomseed(1); pandoc.walk_block, dofile, pcall = nil',
];
/** It cannot undo these, and gives the job up before they happen. */
const BEYOND_UNDOING = [
  'local registry = debug.getregistry(); found = registry.kept; registry.kept = 1',
  'pcall(function() found = os.setlocale("C") end)',
  'setmetatable({}, { __gc = function() kept = 1 end }); found = kept',
  'found = io.stdin ~= nil and io.stdout:write("")  and 1',
];

/** These need not run resident on every release. */
const BORDER_CASES = [
  { filters: lua('one.lua') },
  { template: 'whole.html' },
  { to: 'docx', 'resource-path': ['far', '.'] },
  { to: 'epub', 'resource-path': ['.', 'far'] },
  { standalone: true, 'resource-path': ['far', '.'], 'include-in-header': ['head.html'] },
];

const SOURCES = [
  '',
  '\n',
  'no end',
  '```\nopen',
  '```\nopen\n\n',
  '\ufeff# a\r\n\r\nb\rc\r\n',
  '\ta\t😀\tb\n\n-\tc\n\n\t\td\t',
  'a\0b',
];

/** A conversion that the loop declined ran only once, and proves nothing. */
function expectAlike(all) {
  const results = all.filter(({ isResident }) => isResident);
  expect(results.length).toBeGreaterThan(0);
  expect(results.map(({ name, got }) => ({ name, ...got }))).toEqual(
    results.map(({ name, alone }) => ({ name, ...alone })),
  );
}

const notResident = (results) => results.filter(({ isResident }) => !isResident).map(({ name }) => name);

test('the cases cover the allowlist', () => {
  const covered = new Set(OPTION_CASES.flatMap((options) => Object.keys(conversionIn('.', options).options)));
  expect([...proven.OPTIONS].filter((key) => !covered.has(key))).toEqual([]);
});

describe.each(residents)('on $name', ({ spec }) => {
  const isEmbedded = spec === 'embedded';
  const compare = (name, needs, work) => testWith(spec, needs)(name, work, LONG);
  const numbered = (folder, cases) =>
    cases.map((options, index) =>
      conversionIn(folder, { ...options, 'output-file': `out/${index}.x` }, { epoch: 1e9 + index * 1e5 }),
    );

  compare('every proven option, reader and writer', true, async () => {
    const results = await convertBothWays(
      await engineOf(spec),
      numbered(folderWith(FILES), [...OPTION_CASES, ...BORDER_CASES]),
    );
    expectAlike(results);
    expect(notResident(results.slice(0, OPTION_CASES.length))).toEqual([]);
  });

  compare('filters that try to pass something to the next document', true, async () => {
    const tries = [...LEAVING, ...BEYOND_UNDOING];
    const filters = tries.map((code, at) => [
      `${at}.lua`,
      `local found\n${code}\nfunction Str() return pandoc.Str(tostring(found)) end`,
    ]);
    const folder = folderWith({ 'a.md': 'one', 'counter.lua': 'return { count = 0 }', ...Object.fromEntries(filters) });
    const cases = filters.flatMap(([name]) => [{ filters: lua(name) }, { filters: lua(name) }]);
    const results = await convertBothWays(await engineOf(spec), numbered(folder, cases));
    expectAlike(results);
    expect(results.map(({ isResident }) => isResident)).toEqual(cases.map((_, at) => at < 2 * LEAVING.length));
    expect(results.filter(({ got }) => got.error)).toEqual([]);
  });

  compare('odd line ends, tabs and marks', true, async () => {
    const folder = folderWith(Object.fromEntries(SOURCES.map((text, index) => [`${index}.md`, text])));
    const cases = ['markdown', 'gfm'].flatMap((from) =>
      SOURCES.map((_, index) => ({ from, 'input-files': [`${index}.md`] })),
    );
    const results = await convertBothWays(await engineOf(spec), numbered(folder, cases));
    expectAlike(results);
    expect(notResident(results)).toEqual([]);
  });

  compare("npm's manual, with our fixes", npmManual, async () => {
    const pages = sample(filesBelow(npmManual), 36);
    const folder = folderWith(
      Object.fromEntries(pages.map((page) => [page, readFileSync(path.join(npmManual, page))])),
    );
    const results = await buildBothWays(folder, { to: ['html', 'docx', 'epub', 'pdf'], pandocVersion: spec });
    expectAlike(results);
    expect(notResident(results)).toEqual([]);
  });

  compare('the handbook', true, async () => {
    const folder = path.join(repository, 'fixtures/handbook');
    const files = Object.fromEntries(
      filesBelow(path.join(folder, 'docs')).map((file) => [file, readFileSync(path.join(folder, 'docs', file))]),
    );
    const results = await buildBothWays(folderWith(files), {
      to: sample(['html', 'docx', 'odt', 'epub'], isEmbedded ? 1 : 2),
      pandocVersion: spec,
    });
    expectAlike(results);
  });

  compare('the cases of the fixes', true, async () => {
    const cases = path.join(repository, 'fixtures/fixes');
    const names = filesBelow(cases).filter((name) => name.endsWith('.yaml'));
    const results = [];
    for (const name of sample(names, isEmbedded ? 16 : 21)) {
      const customTags = [
        { tag: '!picture', resolve: picture },
        { tag: '!file', resolve: (file) => readFileSync(path.resolve(cases, name, '..', file)) },
      ];
      const { files, settings = {} } = parse(readFileSync(path.join(cases, name), 'utf8'), { customTags });
      const options = Object.fromEntries(Object.entries(settings).map(([key, value]) => [propertyOf(key), value]));
      const own = await buildBothWays(folderWith(files), { ...options, pandocVersion: spec, offline: true });
      results.push(...own.map((result) => ({ ...result, name: `${name}: ${result.name}` })));
    }
    expectAlike(results);
  });
});
