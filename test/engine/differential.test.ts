// A resident pandoc must give what a pandoc run of its own gives: in a direct run, and where it reads, filters or writes
// a tree. PANPRESS_TEST_ALL=1 takes every case on every engine, where a sample is taken otherwise.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { filesBelow } from '../../src/base/paths.js';
import { writerAfterCiteproc } from '../../src/engine/command-line-effects.js';
import * as proven from '../../src/engine/resident/proven.js';
import { READER_SINCE, WRITER_SINCE } from '../../src/formats/history.js';
import { NEWEST_KNOWN } from '../../src/formats/pandoc-keys.js';
import { translateOptions } from '../../src/formats/translation/translate.js';
import { isAtLeast } from '../../src/formats/version-order.js';
import { propertyOf } from '../../src/settings/option-table.js';
import { folderWith, repository, writeFiles } from '../support/folders.js';
import { picture } from '../support/picture.js';
import { sample } from '../support/sample.js';
import { fixedNative, npmManual, testWith } from '../support/tools.js';
import {
  buildBothWays,
  conversionIn,
  convertBothWays,
  engineOf,
  essenceOf,
  residents,
  withLoneResults,
} from './both-ways.js';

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

- [ ] do this a\\. b c// d e-- f 日本 a語 b soft\u00adhy phen

. . .
`;

const BIBLIOGRAPHY =
  '@book{a, author = {M\\"uller, A. and van Dyck, B.}, title = {The {TeX} Book}, edition = 2, year = 1984}';
const FILES = {
  'a.bibtex': BIBLIOGRAPHY,
  'a.biblatex': BIBLIOGRAPHY,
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
  'b.md': '[a link][twice] and [One] ![](dot.png)',
  'far/c.md': '![](lost.png) [b](b.md)',
  'a.csv': 'a,"b\tc"\n1,2',
  'a.tsv': 'a\tb\n1\t2',
  'whole.tex': '\\graphicspath{{far/}}\n\\input{part}\n\\includegraphics{lost} \\unknown',
  'part.tex': '\\section{Part}',
  'far/whole.rst': '.. include:: part.rst',
  'far/part.rst': 'Title\n=====\n\nText',
  'short.json': '{"default": {"container-title": {"Tides": "T."}}}',
  'bags.lua': `function Image(image) pandoc.mediabag.insert('../made.png', 'image/png', select(2, pandoc.mediabag.fetch('dot.png')))
    image.src = '../made.png' return image end`,
  'styles.docx': readFileSync(path.join(repository, 'fixtures/plain/files/tracked.docx')),
};

const lua = (...files) => files.map((file) => ({ type: 'lua', path: file }));

const OPTION_CASES = [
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
  { to: 'typst', 'extract-media': 'media', wrap: 'none' },
  { to: 'html', 'extract-media': 'media', filters: lua('bags.lua') },
  { to: 'org', filters: [{ type: 'citeproc' }], bibliography: ['books.bib'], 'citation-abbreviations': 'short.json' },
  { to: 'markdown+citations', filters: [{ type: 'citeproc' }], bibliography: ['books.bib'] },
  { to: 'typst', filters: [{ type: 'citeproc' }], bibliography: ['books.bib'], standalone: true },
  { from: 'markdown-auto_identifiers', standalone: true, 'table-of-contents': true, filters: lua('tells.lua') },
  { to: 'latex', standalone: true, 'top-level-division': 'chapter', 'cite-method': 'natbib', ascii: true },
  { to: 'revealjs', standalone: true, 'slide-level': 1, incremental: true, 'title-prefix': 'Pre' },
  { 'email-obfuscation': 'references', 'html-q-tags': true, 'number-sections': true, 'number-offset': [2, 3] },
  { to: 'rst', 'preserve-tabs': true, 'default-image-extension': 'png' },
  {
    to: 'markdown',
    'reference-location': 'block',
    'indented-code-classes': ['c'],
    'input-files': ['b.md', 'far/c.md'],
  },
  {
    to: 'epub',
    'epub-cover-image': 'dot.png',
    'epub-subdirectory': 'E',
    'epub-fonts': ['a.css'],
  },
  { from: 'docx', 'input-files': ['styles.docx'], 'track-changes': 'all', standalone: true, filters: lua('tells.lua') },
];

/** By the first release that has the options, or whose Lua can do them. */
const LATER_CASES = [
  ['3.8', { 'syntax-highlighting': 'none' }],
  ['3.8', { to: 'latex', 'syntax-highlighting': 'idiomatic', standalone: true }],
  ['3.5', { to: 'rst', 'list-tables': true }],
  ['3.5', { to: 'epub', 'epub-title-page': false }],
  ['3.5', { to: 'docx', 'list-of-figures': true, 'list-of-tables': true }],
  ['3.5', { to: 'odt', 'link-images': true, 'figure-caption-position': 'above', 'table-caption-position': 'below' }],
  ['3.10', { from: 'markdown+rebase_relative_paths', 'input-files': ['a.md', 'far/c.md'] }],
  ['3.10', { from: 'commonmark+sourcepos', 'input-files': ['b.md', 'far/c.md'] }],
  ['3.10', { from: 'latex', 'input-files': ['whole.tex'], to: 'docx' }],
  ['3.10', { from: 'rst', 'input-files': ['far/whole.rst'], standalone: true }],
];

const casesFor = (version) => [
  ...OPTION_CASES,
  ...LATER_CASES.flatMap(([since, options]) => (isAtLeast(version, since) ? [options] : [])),
];

const READING = ['from', 'input-files', 'resource-path', 'standalone', 'table-of-contents', 'preserve-tabs'];
const SETTINGS = ['metadata', 'metadata-files', ...proven.CITATION_FILES];

/** The three runs that a job is, each with the tree of the one before. */
async function stagesOf(engine, direct) {
  const { options } = direct;
  const pick = (keep) => Object.fromEntries(Object.entries(options).filter(([key]) => keep(key)));
  const isZip = proven.ZIP_WRITERS.includes(options.to);
  const stages = [];
  const run = async (stage, own, rest) => {
    const conversion = { ...direct, options: own, ...rest };
    stages.push({ stage, conversion, converted: await engine.convert(conversion) });
    return stages.at(-1).converted.tree;
  };
  const reading = pick(
    (key) => [...READING, ...SETTINGS, 'data-dir', 'output-file'].includes(key) || key in proven.READER_FIELDS,
  );
  let tree = await run('read', { ...reading, ...(isZip && { standalone: true }) }, { givesTree: true });
  const { filters, 'extract-media': media, ...later } = pick((key) => !SETTINGS.includes(key));
  if (options.metadata?.lang) later.metadata = { lang: options.metadata.lang };
  if (tree.resourcePath) later['resource-path'] = tree.resourcePath;
  if (filters) tree = await run('filter', { ...later, filters }, { tree, givesTree: true });
  const cites = filters?.some(({ type }) => type === 'citeproc');
  const to = cites ? writerAfterCiteproc(options.to, engine.version) : options.to;
  await run('write', { ...later, to, 'extract-media': media }, { tree });
  return stages;
}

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
  for (const { name, got, alone } of results) expect({ name, ...got }).toEqual({ name, ...alone });
}

const notResident = (results) => results.filter(({ isResident }) => !isResident).map(({ name }) => name);

test('the cases cover the allowlist', () => {
  const cases = [...casesFor(NEWEST_KNOWN), { 'ipynb-output': 'all' }];
  const covered = new Set(cases.flatMap((options) => Object.keys(conversionIn('.', options).options)));
  expect([...proven.OPTIONS].filter((key) => !covered.has(key))).toEqual([]);
});

describe.each(residents)('on $name', ({ spec }) => {
  const isEmbedded = spec === 'embedded';
  const compare = (name, needs, work) => testWith(spec, needs)(name, work, LONG);
  const numbered = (folder, cases) =>
    cases.map((options, index) =>
      conversionIn(folder, { ...options, 'output-file': `out/${index}.x` }, { epoch: 1e9 + index * 1e5 }),
    );

  // A native release also checks itself, and the embedded one has only these tests.
  const some = (items, every) => (isEmbedded ? items : sample(items, every));

  /** A direct run and the way through a tree, both in the loop, must write what a pandoc of its own writes. */
  async function expectAllAlike(engine, conversions) {
    const results = await convertBothWays(engine, conversions);
    expectAlike(results);
    expect(notResident(results)).toEqual([]);
    const stages = [];
    for (const [at, direct] of conversions.entries()) {
      const own = await stagesOf(engine, direct);
      expect(own.filter(({ converted }) => !converted.resident).map(({ stage }) => [stage, direct.options])).toEqual(
        [],
      );
      expect(essenceOf(own.at(-1).converted).files).toEqual(results[at].alone.files);
      stages.push(
        ...own.filter(({ stage }) => stage === 'filter'),
        ...(sample(conversions, 6).includes(direct) ? own : []),
      );
    }
    expectAlike(await withLoneResults(engine, [...new Set(stages)]));
  }

  compare('every proven option', true, async () => {
    const [engine, folder] = [await engineOf(spec), folderWith(FILES)];
    const cases = casesFor(engine.version);
    await expectAllAlike(engine, numbered(folder, spec === fixedNative?.binary ? sample(cases, 3) : cases));
    expectAlike(await convertBothWays(engine, numbered(folder, [{}, ...BORDER_CASES])));
  });

  compare('every proven writer', true, async () => {
    const engine = await engineOf(spec);
    const writers = proven.WRITERS.filter((name) => isAtLeast(engine.version, WRITER_SINCE[name] ?? '0'));
    // PowerPoint stops at a lost picture.
    const folder = folderWith({ ...FILES, 'lost.png': picture('lost') });
    const cases = some(writers, 4).map((to) => ({ to, standalone: true, metadata: { lang: 'de' } }));
    await expectAllAlike(engine, numbered(folder, cases));
  });

  compare('every proven reader', true, async () => {
    const [engine, folder] = [await engineOf(spec), folderWith({ ...FILES, 'lost.png': picture('lost') })];
    const readers = proven.READERS.filter((name) => isAtLeast(engine.version, READER_SINCE[name] ?? '0'));
    const cases = [];
    for (const from of some(readers, 2)) {
      const source = `a.${from}`;
      // An old release's Lua cannot follow a LaTeX source's pictures.
      const options = { to: from, 'output-file': source, standalone: from !== 'latex' && from !== 'typst' };
      const replacements = from === 'latex' ? { 'a.md': '# One\n\n*Two*[^a]\n\n[^a]: Three' } : {};
      if (!FILES[source])
        writeFiles(folder, (await engine.convert(conversionIn(folder, options, { replacements }))).written);
      cases.push({
        from,
        'input-files': [source],
        to: 'json',
        standalone: true,
        ...(from === 'ipynb' && { 'ipynb-output': 'all' }),
      });
    }
    const readings = numbered(
      folder,
      cases.map((options) => translateOptions(options, engine.version).options),
    ).map((conversion) => ({ ...conversion, givesTree: true }));
    const results = await convertBothWays(engine, readings);
    expectAlike(results);
    expect(notResident(results)).toEqual([]);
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
