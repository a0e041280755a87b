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
import { npmManual, testWith } from '../support/tools.js';
import { buildBothWays, conversionIn, convertBothWays, engineOf, residents } from './both-ways.js';

const LONG = 1_800_000;
const sample = (items, step) => items.filter((_, index) => process.env.PANPRESS_TEST_ALL || index % step === 0);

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
<!-- a comment --> a [link](https://example.com), <me@example.com> and ![a dot](dot.png).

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
  'styles.docx': readFileSync(path.join(repository, 'fixtures/plain/files/tracked.docx')),
};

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
];

/** These need not run resident on every release. */
const BORDER_CASES = [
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
  // The builds below bring our filter.
  expect([...proven.OPTIONS].filter((key) => !covered.has(key))).toEqual(['filters']);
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
    const pages = sample(filesBelow(npmManual), isEmbedded ? 24 : 18);
    const folder = folderWith(
      Object.fromEntries(pages.map((page) => [page, readFileSync(path.join(npmManual, page))])),
    );
    const results = await buildBothWays(folder, { to: ['html', 'docx', 'epub'], pandocVersion: spec });
    expectAlike(results);
    expect(notResident(results)).toEqual([]);
  });

  compare('the handbook', true, async () => {
    const folder = path.join(repository, 'fixtures/handbook');
    const files = Object.fromEntries(
      filesBelow(path.join(folder, 'docs')).map((file) => [file, readFileSync(path.join(folder, 'docs', file))]),
    );
    const results = await buildBothWays(folderWith(files), {
      to: ['html', 'docx', 'odt', 'epub'],
      pandocVersion: spec,
    });
    expectAlike(results);
  });

  compare('the cases of the fixes', true, async () => {
    const cases = path.join(repository, 'fixtures/fixes');
    const names = filesBelow(cases).filter((name) => name.endsWith('.yaml'));
    const results = [];
    for (const name of sample(names, isEmbedded ? 16 : 11)) {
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
