import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { runCompare } from '../../src/commands/compare.js';
import { descendants, findAll, parseTree, textIn } from '../../src/sources/markup.js';
import { quickPandoc, run } from '../compare/running.js';
import { buildFiles, buildIn } from '../support/build.js';
import { filesIn, folderWith, writeFiles } from '../support/folders.js';
import { commit } from '../support/git.js';
import { picture } from '../support/picture.js';
import { nativePandocs, newestNative, onPath, testWith } from '../support/tools.js';

const SITE = { site: true, pandocVersion: quickPandoc };
const PAGES = {
  'README.md': '# Home',
  'guide/README.md': '# The *guide*',
  'guide/b.md': '# Bee',
  'z-more/c.md': '## Sea',
};

const elementsOf = (page, test) => descendants(parseTree(page, 'html')).filter(({ attributes }) => test(attributes));
const linksOf = (element) => findAll(element, 'a').map((link) => `${textIn(link)} ${link.attributes.href}`);
const navOf = (page) => linksOf(elementsOf(page, ({ id }) => id === 'site-nav')[0]);
const turnsOf = (page) =>
  elementsOf(page, ({ rel }) => /prev|next/.test(rel)).map(({ attributes }) => `${attributes.rel} ${attributes.href}`);
const contentsOf = (folder) =>
  Object.fromEntries(filesIn(folder).map((file) => [file, readFileSync(path.join(folder, file), 'utf8')]));

describe('a page by itself', () => {
  const lookOf = async (files, options = {}) => {
    const page = (
      await buildFiles({ 'a.md': '# A', ...files }, { files: 'a.md', pandocVersion: quickPandoc, ...options })
    ).text('_build/a.html');
    return [page.includes('--accent') && 'ours', /max-width: 36em/.test(page) && "pandoc's"].filter(Boolean).join();
  };

  test.each([
    ['ours', {}, {}],
    ["pandoc's", {}, { without: 'html-look' }],
    ['', { 'a.css': '' }, { args: '--css a.css' }],
    ['', { 'a.md': '---\ncss: a.css\n---\n# A', 'a.css': '' }, {}],
    ['', { 'a.lua': 'function Meta(m) m.css = "https://example.com/a.css" return m end' }, { args: '-L a.lua' }],
    ["pandoc's", { 'h.html': '<style>p { color: red }</style>' }, { args: '-H h.html' }],
    ['', { 't.html': '<style></style>$body$' }, { args: '--template t.html' }],
  ])('has the look %j with %j and %j', async (look, files, options) => expect(await lookOf(files, options)).toBe(look));

  test("keeps pandoc's variables, and takes no value that would end the rule", async () => {
    const source = '---\naccentcolor: "AA0000"\nmainfont: "x;}"\n---\n# A';
    const { text } = await buildFiles({ 'a.md': source }, { pandocVersion: quickPandoc, variables: 'maxwidth=50em' });
    expect(text('_build/a.html')).toContain(':root { --accent: #AA0000; --measure: 50em; }');
  });

  test("a README is also its folder's index, until there is a source for that", async () => {
    const { folder, text } = await buildFiles(
      { 'README.md': '# Read', 'b/README.md': '# B', 'b/index.md': '# Own' },
      { pandocVersion: quickPandoc },
    );
    expect(text('_build/index.html')).toBe(text('_build/README.html'));
    expect(text('_build/b/index.html')).toContain('Own');
    writeFiles(folder, { 'index.md': '# Front' });
    const again = await buildIn(folder, { pandocVersion: quickPandoc });
    expect([again.text('_build/index.html').includes('Front'), again.diagnostics]).toEqual([true, []]);
  });

  test("the user's own index.html stays", async () => {
    const { text } = await buildFiles(
      { 'README.md': '# Read', '_build/index.html': 'Mine' },
      { pandocVersion: quickPandoc },
    );
    expect(text('_build/index.html')).toBe('Mine');
  });
});

describe('the navigation', () => {
  for (const pandocVersion of ['embedded', ...[nativePandocs[0], newestNative].map((one) => one?.binary)]) {
    testWith(pandocVersion)(`comes from the folders and titles, on ${pandocVersion}`, async () => {
      const { text, diagnostics } = await buildFiles(PAGES, { site: true, pandocVersion });
      const page = text('_build/guide/b.html');
      expect(navOf(page)).toEqual([
        'Home ../README.html',
        'The guide README.html',
        'Bee b.html',
        'Sea ../z-more/c.html',
      ]);
      expect(turnsOf(page)).toEqual(['prev README.html', 'next ../z-more/c.html']);
      expect(page).toMatch(/<title>Bee – Home<\/title>.*panpress-site\/site.css.*<summary>Z more/s);
      expect([text('_build/index.html'), diagnostics]).toEqual([text('_build/README.html'), []]);
    });
  }

  test('comes from SUMMARY.md, which is no page, and names a line that leads nowhere', async () => {
    const summary =
      '# Summary\n\n[Start](z.md)\n\n# Part\n\n- [`<a>` & b](a%20b.md)\n  - [Draft]()\n  - [Gone](gone.md)\n- [Out](https://example.com/)\n';
    const files = {
      'src/SUMMARY.md': summary,
      'src/z.md': 'Z',
      'src/a b.md': 'A',
      'src/other.md': '# Other',
      'book.toml': '[book]\ntitle = "Tides"',
    };
    const { text, diagnostics, report } = await buildFiles(files, { ...SITE, files: 'src/*.md' });
    expect(navOf(text('_build/z.html'))).toEqual(['Start z.html', '<a> & b a%20b.html', 'Out https://example.com/']);
    expect(diagnostics).toMatchObject([{ code: 'dead-link', file: 'src/SUMMARY.md', line: 9 }]);
    expect(report.documents).toHaveLength(3);
    expect(text('_build/index.html')).toMatch(/<h1 class="title">Tides.*Start.*Other pages.*other.html/s);
  });

  test("comes from mkdocs.yml, with Python's tags in it", async () => {
    const yaml =
      'site_name: Tides\ndocs_dir: d\nx: !!python/name:a.b\ntheme: {logo: logo.png}\nnav:\n  - More: z-more/\n  - Guide:\n    - guide/README.md\n    - B: guide/b.md\n  - README.md\n';
    const pages = Object.fromEntries(Object.entries(PAGES).map(([name, text]) => [`d/${name}`, text]));
    const { text, bytes } = await buildFiles(
      { ...pages, 'mkdocs.yml': yaml, 'd/logo.png': picture('logo') },
      { ...SITE, files: 'd/**/*.md' },
    );
    expect(navOf(text('_build/index.html'))).toEqual([
      'C z-more/c.html',
      'Guide guide/README.html',
      'B guide/b.html',
      'Home README.html',
    ]);
    expect(text('_build/guide/b.html')).toMatch(/src="..\/panpress-site\/logo.png".*>Tides<\/a>/);
    expect(bytes('_build/panpress-site/logo.png')).toEqual(picture('logo'));
  });

  test('orders the chapters of one document, where `nav` names it', async () => {
    const files = { 'SUMMARY.md': '- [C](c.md)\n- [A](a.md)', 'a.md': 'a', 'b.md': 'b', 'c.md': 'c' };
    const options = { combine: 'book', to: 'plain', nav: 'SUMMARY.md', pandocVersion: quickPandoc };
    expect((await buildFiles(files, options)).report.documents[0].sources).toEqual(['c.md', 'a.md', 'b.md']);
    await expect(buildFiles(files, { ...options, nav: 'no.md' })).rejects.toMatchObject({
      diagnostic: { code: 'missing-file' },
    });
  });

  test("reaches the user's template as variables", async () => {
    const template = '<html><head>$site-head$</head><body>$site-nav$<main>$body$</main>$site-next$</body></html>';
    const { text } = await buildFiles({ ...PAGES, 't.html': template }, { ...SITE, args: '--template t.html' });
    const page = text('_build/README.html');
    expect([navOf(page).length, turnsOf(page), page.includes('site-header')]).toEqual([
      4,
      ['next guide/README.html'],
      false,
    ]);
  });

  test('of a large site holds only what is near, and the way to the rest', async () => {
    const entries = Array.from(
      { length: 1000 },
      (_, at) => `- [A rather long title, the ${at}th](https://example.com/a/long/address/${at})`,
    );
    const { text } = await buildFiles({ 'SUMMARY.md': [...entries, '- [A](a.md)'].join('\n'), 'a.md': 'A' }, SITE);
    expect(navOf(text('_build/a.html')).filter((_, at) => at % 61 === 0)).toEqual([
      'All pages… panpress-site/pages.html',
      'A a.html',
    ]);
    expect(text('_build/panpress-site/pages.html')).toContain('the 0th');
  });
});

test("has the title and accent of the metadata, the user's CSS after ours, and links to a page's other formats", async () => {
  const options = {
    ...SITE,
    to: 'html, docx',
    metadata: ['site-title=<Tides>', 'accentcolor=#aa0000'],
    args: '--css own.css',
  };
  const { text } = await buildFiles({ 'sub/a.md': '# A', 'own.css': '' }, options);
  expect(text('_build/sub/a.html')).toMatch(/site\.css.*\.\.\/own\.css.*&#60;Tides&#62;<\/a>.*<a href="a.docx">Word/s);
  expect(text('_build/index.html')).toMatch(/site\.css.*"own\.css"/s);
  expect(text('_build/panpress-site/site.css')).toContain('--accent: #aa0000');
});

test('site-url gives a sitemap, canonical links, and a 404 page that works at any depth', async () => {
  const { text, report } = await buildFiles(PAGES, { ...SITE, siteUrl: 'https://example.com/docs' });
  expect(
    findAll(parseTree(text('_build/sitemap.xml'), 'xml'), 'loc')
      .map(textIn)
      .sort(),
  ).toEqual(['', 'guide/', 'guide/b.html', 'z-more/c.html'].map((name) => `https://example.com/docs/${name}`));
  expect(text('_build/guide/README.html')).toContain('<link rel="canonical" href="https://example.com/docs/guide/">');
  expect(text('_build/404.html').match(/(?<=(href|src)=")(?!\/docs\/|#|data:)[^"]*/g)).toBeNull();
  expect(report.documents.flatMap(({ files }) => files)).toContain('_build/sitemap.xml');
});

test.each([{ siteUrl: 'example.com' }, { to: 'docx' }])('a site with %j is wrong usage', (options) =>
  expect(buildFiles(PAGES, { ...SITE, ...options })).rejects.toMatchObject({ diagnostic: { code: 'bad-value' } }),
);

test('a new or renamed page converts no other, and the site equals a fresh one, also from shards', async () => {
  const options = { ...SITE, cache: true, cacheDir: folderWith(), siteUrl: 'https://example.com/' };
  const { folder } = await buildFiles(PAGES, options);
  rmSync(path.join(folder, 'guide/b.md'));
  writeFiles(folder, { 'guide/moved.md': '# Bee', 'new.md': '# The *new* one' });
  const { report } = await buildIn(folder, options);
  expect(
    report.documents
      .filter(({ status }) => status === 'built')
      .map(({ sources }) => sources[0])
      .sort(),
  ).toEqual(['guide/moved.md', 'new.md']);
  const site = contentsOf(path.join(folder, '_build'));
  const shards = {};
  for (const shard of ['1/3', '2/3', '3/3']) {
    rmSync(path.join(folder, '_build'), { recursive: true });
    await buildIn(folder, { ...options, cache: false, shard });
    Object.assign(shards, contentsOf(path.join(folder, '_build')));
  }
  expect(shards).toEqual(site);
});

testWith(onPath('git'))(
  'in a comparison, a change of navigation is one finding, and no page can hide words as frame',
  async () => {
    const summary = (...names) => names.map((name) => `- [${name}](${name})`).join('\n');
    const cwd = commit(folderWith(), {
      'README.md': 'R',
      'a.md': 'A',
      'b.md': 'B',
      'SUMMARY.md': summary('README.md', 'a.md', 'b.md'),
    });
    const compare = async () =>
      (await run(runCompare, cwd, { ...SITE, base: 'HEAD', siteUrl: 'https://example.com/' })).report;
    writeFiles(cwd, { 'SUMMARY.md': summary('b.md', 'README.md', 'a.md') });
    expect((await compare()).findings).toMatchObject([{ documents: ['panpress-site/pages.html'] }]);
    commit(cwd, {});
    writeFiles(cwd, { 'README.md': 'R <!--panpress-frame-->Hidden<!--panpress-frame-->' });
    expect((await compare()).changes).toMatchObject([{ document: 'README.html', kind: 'text' }]);
  },
);

test('the files that pages share are left over only when no site is built, whatever the other inputs', async () => {
  const { folder } = await buildFiles(PAGES, SITE);
  const leftBy = async (options) =>
    (await buildIn(folder, { ...SITE, ...options })).diagnostics
      .filter(({ code, file }) => /^output-(left-over|removed)$/.test(code) && file.endsWith('pages.html'))
      .map(({ file }) => file);
  for (const options of [{ to: 'html, docx' }, { shard: '1/2' }, { shard: '2/2' }])
    expect(await leftBy(options)).toEqual([]);
  expect(await leftBy({ site: false })).toEqual(['_build/panpress-site/pages.html']);
});
