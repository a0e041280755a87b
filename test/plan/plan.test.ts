import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { shardOf } from '../../src/plan/shards.js';
import { planIn } from '../support/build.js';
import { folderWith } from '../support/folders.js';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));
const DOCS = empty(
  'README.md',
  'docs/10.md',
  'docs/2.md',
  'docs/sub/b.md',
  'docs/c.rst',
  '.github/x.md',
  'node_modules/m/y.md',
  '_build/z.md',
  'docs/d.md/e.txt',
);
const jobsOf = async (files, options, env = {}) => (await planIn(folderWith(files), options, env)).plan.jobs;

describe('sources and outputs', () => {
  test.each([
    [
      {},
      {},
      [
        'docs/2.md>_build/docs/2.html',
        'docs/10.md>_build/docs/10.html',
        'docs/sub/b.md>_build/docs/sub/b.html',
        'README.md>_build/README.html',
      ],
    ],
    [
      { files: 'docs/**/*.{md,rst}\n!**/1*', to: 'docx' },
      {},
      ['docs/2.md>_build/2.docx', 'docs/c.rst>_build/c.docx', 'docs/sub/b.md>_build/sub/b.docx'],
    ],
    [
      { files: 'docs/sub/*.md', root: '.', outputDir: 'out/$<FORMAT>', to: 'html,rst' },
      {},
      ['docs/sub/b.md>out/html/docs/sub/b.html', 'docs/sub/b.md>out/rst/docs/sub/b.rst'],
    ],
    [
      { files: 'docs/sub/b.md\ndocs/*.md', combine: 'book', to: 'epub' },
      {},
      ['docs/sub/b.md,docs/2.md,docs/10.md>_build/book.epub'],
    ],
    [
      { files: 'README.md', to: 'html, revealjs, gfm' },
      {},
      ['README.md>_build/html/README.html', 'README.md>_build/revealjs/README.html', 'README.md>_build/README.md'],
    ],
    [{ files: '.github/*.md' }, {}, ['.github/x.md>_build/x.html']],
    [{ args: 'docs/2.md README.md -o out/all.docx' }, {}, ['docs/2.md,README.md>out/all.docx']],
    [{ args: 'README.md -o all.docx', outputDir: 'site' }, {}, ['README.md>site/all.docx']],
    [
      { files: 'docs/*.md', args: '-o $<SOURCE_DIR>/$<STEM>.tex' },
      {},
      ['docs/2.md>docs/2.tex', 'docs/10.md>docs/10.tex'],
    ],
    [{}, { 'panpress.yaml': 'input-files: [README.md]\nto: odt' }, ['README.md>_build/README.odt']],
    [
      { files: 'docs/2.md' },
      { 'panpress.yaml': 'input-files: [README.md]\npanpress: {to: [rst], output-dir: o}' },
      ['docs/2.md>o/2.rst'],
    ],
    [{ args: 'docs/2.md' }, { 'panpress.yaml': 'panpress: {files: README.md}' }, ['docs/2.md>_build/2.html']],
    [
      { files: 'README.md', to: 'print.yaml, web.json' },
      { 'panpress.yaml': 'to: rst', 'print.yaml': 'output-file: p.docx', 'web.json': '{"to": "html"}' },
      ['README.md>p.docx', 'README.md>_build/README.html'],
    ],
    [{ files: 'README.md', combine: 'z' }, { 'panpress.yaml': 'output-file: base.odt' }, ['README.md>_build/z.odt']],
    [{ files: 'README.md', combine: '$<BOOK:->' }, {}, ['README.md>_build/README.html']],
    [{ workingDirectory: 'docs/sub' }, {}, ['b.md>_build/b.html']],
    [{ files: 'none/*.md', ifNoFilesFound: 'ignore' }, {}, []],
  ])('%j %j', async (options, files, expected) => {
    expect((await jobsOf({ ...DOCS, ...files }, options)).map((job) => `${job.sources}>${job.output}`)).toEqual(
      expected,
    );
  });
});

describe('final options', () => {
  test('rise from defaults files through the target and the inputs to args', async () => {
    const layer = (...fields) => `metadata: {${fields.map((field) => `${field}: ${fields[0]}`)}}\n`;
    const files = {
      'a.md': '',
      'one.yaml': layer('a', 'b', 'c', 'd', 'e'),
      'two.yaml': layer('b', 'c', 'd', 'e'),
      't.yaml': `to: html\n${layer('c', 'd', 'e')}`,
    };
    const [job] = await jobsOf(files, {
      defaults: 'one\ntwo',
      to: 't.yaml',
      metadata: 'd=d\ne=d\nf=1\nf=2',
      args: '-M e=e',
    });
    expect(job.pandoc.metadata).toEqual({ a: 'a', b: 'b', c: 'c', d: 'd', e: 'e', f: ['1', '2'] });
    expect(job.origins['metadata.c']).toMatchObject([{ file: 't.yaml', line: 2 }]);
  });

  test('have their variables expanded, and not parsed again', async () => {
    const yaml =
      'toc-depth: $<DEPTH>\nmetadata:\n  t: $<STEM> $<FORMAT> $<PANDOC_VERSION> $<SOURCE_DIR> $<ODD>\npanpress:\n  artifact-name: 3.10';
    const [job] = await jobsOf({ 'd/a.md': '', 'panpress.yaml': yaml }, {}, { DEPTH: '2', ODD: 'x: [$<HOME>' });
    expect(job.pandoc).toMatchObject({ 'toc-depth': 2, metadata: { t: 'a html 3.10 d x: [$<HOME>' } });
    expect(job.options.artifactName).toBe('3.10');
  });

  test('take lists in the block, wildcards for fonts, and warn of an extension that misleads', async () => {
    const yaml = 'epub-fonts: [f/*.otf]\noutput-file: a.html\npanpress:\n  metadata: {author: [A, B]}';
    const [job] = await jobsOf({ 'a.md': '', 'panpress.yaml': yaml }, { to: 'epub' });
    expect(job.pandoc).toMatchObject({ 'epub-fonts': ['f/*.otf'], metadata: { author: ['A', 'B'] } });
    expect(job.diagnostics).toMatchObject([{ code: 'misnamed-output', file: 'panpress.yaml', line: 2 }]);
  });

  test("take the format from the output's name once it is expanded", async () => {
    expect(await jobsOf({ 'a.md': '' }, { args: '-o $<OUT>' }, { OUT: 'x.pdf' })).toMatchObject([
      { format: 'pdf', writer: 'typst' },
    ]);
  });

  test('give each defaults file its own folder', async () => {
    const files = {
      ...empty('a.md', 'x/x.html', 'y/y.html'),
      'x/d.yaml': 'defaults: ${.}/../y/d.yaml\ninclude-in-header: ${.}/x.html',
      'y/d.yaml': 'include-in-header: ${.}/y.html',
    };
    expect((await jobsOf(files, { defaults: 'x/d.yaml' }))[0].pandoc['include-in-header']).toEqual([
      'y/y.html',
      'x/x.html',
    ]);
  });

  test.each([
    [['t.html', 'data/templates/t.html', 'data/t.html', 'conf/t.html'], 't.html'],
    [['data/templates/t.html', 'data/t.html', 'conf/t.html'], 'data/templates/t.html'],
    [['data/t.html', 'conf/t.html'], 'data/t.html'],
    [['conf/t.html', 'docs/t.html'], 'conf/t.html'],
  ])('take a path among %j from %s', async (present, expected) => {
    const [job] = await jobsOf(
      { ...empty('docs/a.md', ...present), 'conf/d.yaml': 'template: t' },
      { defaults: 'conf/d', dataDir: 'data' },
    );
    expect(job.pandoc.template).toBe(expected);
  });

  test('come from a shared data directory wherever it lies', async () => {
    const shared = 'reference-doc: templates/a.docx\ncsl: csl/apa.csl\ninclude-after-body: plugins/x.html';
    const xdg = folderWith({
      'pandoc/defaults/house.yaml': shared,
      ...empty('pandoc/templates/a.docx', 'pandoc/csl/apa.csl', 'pandoc/plugins/x.html'),
    });
    const [{ pandoc }] = await jobsOf({ 'a.md': '' }, { defaults: 'house', to: 'docx' }, { XDG_DATA_HOME: xdg });
    const found = [pandoc['reference-doc'], pandoc.csl, ...pandoc['include-after-body']].map((file) =>
      path.resolve(file),
    );
    expect(found).toEqual(
      ['templates/a.docx', 'csl/apa.csl', 'plugins/x.html'].map((file) => path.join(xdg, 'pandoc', file)),
    );
  });
});

describe('wrong settings', () => {
  const inFile = (yaml) => ({ 'panpress.yaml': yaml });
  test.each([
    [{}, inFile('toc: true\nstandalon: true'), 'unknown-option', 2, 'Did you mean "standalone"?'],
    [{}, inFile('output: a.html'), 'unknown-option', 1, '"output-file"'],
    [{}, inFile('files: a.md'), 'unknown-option', 1, 'below "panpress:"'],
    [{}, inFile('panpress:\n  to: html\n  outputdir: x'), 'unknown-option', 3, '"output-dir"'],
    [{}, inFile('toc-depth: deep'), 'bad-value', 1, 'a whole number'],
    [{}, inFile('toc: true\n\tcss: a'), 'bad-yaml', 2, 'Use spaces'],
    [{}, inFile('metadata:\n  a:\n    - b\n    - $<NOPE>'), 'undefined-variable', 4, '$<NOPE:-text>'],
    [
      {},
      inFile('filters:\n  - citeproc\n  - gone.lua'),
      'missing-file',
      3,
      /gone.lua, .*pandoc\/filters\/gone.lua, .*pandoc\/gone.lua/,
    ],
    [
      {},
      { ...inFile('defaults: b'), 'b.yaml': '\ndefaults: panpress' },
      'defaults-cycle',
      2,
      'panpress.yaml → b.yaml → panpress.yaml',
    ],
    [{ args: '--number-section-s' }, {}, 'unknown-option', undefined, '"--number-sections"'],
    [{ args: '-V "open' }, {}, 'bad-value', undefined, 'never closed'],
    [{ args: 'a.md > a.html' }, {}, 'bad-value', undefined, '-o'],
    [{ to: 'htlm' }, {}, 'unknown-format', undefined, '"html"'],
    [{ to: 't.yaml' }, { 't.yaml': 'toc: true' }, 'unknown-format', undefined, 'names no format'],
    [{ files: 'a.md, b.md' }, {}, 'no-files', undefined, 'a line of its own'],
    [{ files: 'a.md\ngone.md' }, {}, 'no-files', undefined, '"gone.md"'],
    [{ files: 'a.*' }, { 'a.rst': '' }, 'output-conflict', undefined, 'would both write _build/a.html'],
    [{ to: 'gfm', outputDir: '.' }, {}, 'output-conflict', undefined, 'would replace'],
    [{ failOn: 'missing-imag' }, {}, 'bad-value', undefined, '"missing-image"'],
    [{ without: 'merge-include' }, {}, 'bad-value', undefined, '"merge-includes"'],
    [{ report: 'b.md', files: 'a.md' }, { 'b.md': 'mine' }, 'output-conflict', undefined, '.json file'],
    [{ report: 'd.json', defaults: 'd.json' }, { 'd.json': '{}' }, 'output-conflict', undefined, 'a file of the build'],
    [
      { outputDir: '.', defaults: 'a.json' },
      { 'a.json': '{"to": "json"}' },
      'output-conflict',
      undefined,
      'would replace',
    ],
    [{ to: 't.yaml' }, { 't.yaml': 'to: html\npanpress:\n  pandoc-version: system' }, 'bad-value', 3, 'whole run'],
    [{}, inFile('title: T'), 'unknown-option', 1, 'below "metadata:"'],
    [{}, inFile('to: [html, docx]'), 'bad-value', 1, 'below "panpress:"'],
    [{ shard: '3/2' }, {}, 'bad-value', undefined, '2/8'],
    [{ files: '{a,b}'.repeat(40) }, {}, 'bad-pattern', undefined, 'wildcard'],
  ])('%j %j is %s', async (options, files, code, line, cure) => {
    const error = await jobsOf({ 'a.md': '', ...files }, options).catch((thrown) => thrown);
    expect(error).toMatchObject({
      exitCode: 2,
      diagnostic: {
        code,
        message: typeof cure === 'string' ? expect.stringContaining(cure) : expect.stringMatching(cure),
      },
    });
    expect(error.diagnostic.line).toBe(line);
  });
});

describe('shards', () => {
  const jobsFor = (count) =>
    Array.from({ length: count }, (_, n) =>
      ['html', 'docx'].map((format) => ({ sources: [`${n}.md`], output: `${n}.${format}` })),
    ).flat();
  const deal = (jobs, count) =>
    Array.from({ length: count }, (_, index) => shardOf(jobs, { index: index + 1, count }).map(({ output }) => output));

  test('are even, and together are the whole build once', () => {
    const property = fc.property(fc.nat(60), fc.integer({ min: 1, max: 9 }), (documents, count) => {
      const shards = deal(jobsFor(documents), count);
      const sizes = shards.map((shard) => shard.length / 2);
      expect(shards.flat().sort()).toEqual(
        jobsFor(documents)
          .map(({ output }) => output)
          .sort(),
      );
      expect(Math.max(...sizes) - Math.min(...sizes)).toBeLessThanOrEqual(1);
    });
    fc.assert(property, { seed: 3, numRuns: 60 });
  });

  test('keep nearly all their documents when one is added', () => {
    const [before, after] = [deal(jobsFor(200), 8), deal(jobsFor(201), 8)];
    expect(
      before.flatMap((shard, index) => shard.filter((output) => !after[index].includes(output))).length / 2,
    ).toBeLessThan(10);
  });
});

describe("a folder's other documents", () => {
  const sourcesOf = async (files, options) =>
    (await jobsOf({ 'docs/a.md': '', ...files }, { files: 'docs', ...options })).map(({ sources }) => String(sources));

  test.each([
    [
      'are not named by the end of a word',
      { 'docs/a.md': 'wikipedia.org', 'docs/media.org': '', 'docs/dia.org': '' },
      {},
      ['docs/a.md', 'docs/dia.org', 'docs/media.org'],
    ],
    [
      'stay downloads under an escaped name',
      { 'docs/a.md': '[F](my%20form.docx)', 'docs/my form.docx': '' },
      {},
      ['docs/a.md'],
    ],
    [
      'stay downloads of a page outside',
      { 'x.md': '[F](docs/f.docx)', 'docs/f.docx': '' },
      { files: 'docs\nx.md' },
      ['docs/a.md', 'x.md'],
    ],
    [
      'are not the outputs of the last build',
      { 'docs/a-print.docx': '' },
      { args: '-o docs/$<STEM>-print.docx' },
      ['docs/a.md'],
    ],
    [
      'may lie outside the root',
      { 'docs/in/b.md': '', 'docs/c.rst': '' },
      { files: 'docs\n!docs/a.md', root: 'docs/in' },
      ['docs/in/b.md'],
    ],
    [
      'join a book if they are pages',
      { 'docs/b.ipynb': '{}', 'docs/c.org': 'C' },
      { book: true },
      ['docs/a.md,docs/b.ipynb'],
    ],
    [
      "join their Sphinx project's book",
      {
        'docs/conf.py': "project = 'P'\nextensions = ['myst_parser']",
        'docs/index.rst': 'I\n=\n\n.. toctree::\n\n   a\n',
      },
      { book: true },
      ['docs/index.rst,docs/a.md'],
    ],
  ])('%s', async (_, files, options, sources) => {
    expect(await sourcesOf(files, options)).toEqual(sources);
  });

  test('move no Markdown to another shard', async () => {
    const named = (type) => empty(...[...'bcdefgh'].map((name) => `docs/${name}-${type}.${type}`));
    for (const shard of ['1/3', '2/3', '3/3']) {
      const mixed = await sourcesOf({ ...named('md'), ...named('rst') }, { shard });
      expect(mixed.filter((source) => source.endsWith('.md'))).toEqual(await sourcesOf(named('md'), { shard }));
      expect(mixed).toHaveLength(5);
    }
  });
});
