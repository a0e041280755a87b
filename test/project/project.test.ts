import { renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { explainPlan } from '../../src/commands/explain.js';
import { buildFiles, buildIn, planIn } from '../support/build.js';
import { folderWith, writeFiles } from '../support/folders.js';

const generatorIn = async (files, source, options) =>
  /generator: (.*)/.exec(
    explainPlan(await planIn(folderWith({ ...files, [source]: 'A' }), { files: source, ...options })),
  )[1];

test.each([
  ['mkdocs (Tides, de)', 'mkdocs.yml', 'site_name: Tides\ndocs_dir: d\ntheme: {language: de}', 'd/e/a.md'],
  ['mdbook (Tides)', 'book.toml', '[book]\ntitle = "Tides"', 'src/a.md'],
  ['mdbook', 'book.toml', 'not = = TOML', 'src/a.md'],
  ['vitepress', 'docs/.vitepress', '', 'docs/e/a.md'],
  ['docusaurus', 'website/docusaurus.config.ts', '', 'docs/a.md'],
  ['starlight', 'astro.config.mjs', 'import s from "@astrojs/starlight"', 'src/content/docs/a.md'],
  ['hugo', 'config.toml', 'baseURL = "/"', 'content/a.md'],
  ['jekyll', '_config.yml', '', 'a.md'],
  ['gitbook', '.gitbook.yaml', 'root: ./docs/', 'docs/a.md'],
  ['docsify', 'docs/index.html', 'window.$docsify = {}', 'docs/a.md'],
  ['quarto', '_quarto.yml', '', 'a.md'],
  ['myst', 'myst.yml', '', 'a.md'],
  ['sphinx (Tides)', 'docs/conf.py', 'project = "Tides"', 'docs/a.md'],
  ['antora', 'antora.yml', '', 'modules/ROOT/pages/a.md'],
  ['obsidian', '.obsidian', '', 'e/a.md'],
  ['wiki', '_Sidebar.md', '', 'a.md'],
])('%s is known by %s', async (name, file, text, source) => {
  const explained = await generatorIn({ [file]: text }, source);
  expect(explained.replaceAll('"', '')).toBe(`${name}, because ${file} shows it`);
});

test.each([
  [{ 'mkdocs.yml': '', 'docs/b.md': '' }],
  [{ 'config.toml': 'port = 1', 'conf.py': 'x = 1', 'index.html': '', 'astro.config.mjs': '', '_sidebar.md': '' }],
])('a README beside %j has no generator, unless the option names one', async (files) => {
  expect(await generatorIn(files, 'README.md')).toMatch(/^none,/);
  expect(await generatorIn(files, 'README.md', { generator: 'hugo' })).toBe('hugo, because "generator" names it');
});

test('a page is rebuilt when its generator changes, and not for other settings', async () => {
  const folder = folderWith({ 'docs/a.md': '==now==' });
  const options = { files: 'docs/a.md', cache: true, cacheDir: folderWith() };
  const after = async (files) => {
    writeFiles(folder, files);
    const { report, text } = await buildIn(folder, options);
    return [report.documents[0].status, text('_build/a.html').includes('==now==')];
  };
  expect(await after({})).toEqual(['built', true]);
  expect(await after({ 'mkdocs.yml': 'site_name: One' })).toEqual(['built', false]);
  expect(await after({ 'mkdocs.yml': 'site_name: Two' })).toEqual(['cached', false]);
  expect(await after({ 'mkdocs.yml': 'docs_dir: d', 'd/b.md': '' })).toEqual(['built', true]);
});

test('a link leads to a page of another target with the same format', async () => {
  const target = (files, folder) => `to: html\npanpress: {files: ${files}, output-dir: ${folder}}`;
  const { text } = await buildFiles(
    { 'a.md': '[B](b.md)', 'b.md': 'B', 'a.yaml': target('a.md', 'one'), 'b.yaml': target('b.md', 'two') },
    { to: 'a.yaml, b.yaml' },
  );
  expect(text('one/a.html')).toContain('href="../two/b.html"');
});

test.each([
  ['# Summary\n\nBuy it. See [the costs](b.md).', undefined, true],
  ['Buy it.\n\n- [Costs](b.md)', undefined, true],
  ['Read in this order.\n\n- [C](c.md)\n- [B](b.md)', 'SUMMARY.md', true],
  ['# Summary\n\n- Part\n  - [B](b.md)', 'SUMMARY.md', false],
])('the SUMMARY.md %j gives the navigation %s, and is a page: %s', async (summary, nav, isPage) => {
  const folder = folderWith({ 'SUMMARY.md': summary, 'a.md': 'A', 'b.md': 'B', 'c.md': 'C' });
  const { jobs } = (await planIn(folder, { site: true })).plan;
  expect([jobs[0].nav, jobs.some(({ sources }) => sources[0] === 'SUMMARY.md')]).toEqual([nav, isPage]);
});

test("a site's front page is its README, though an index.html lies beside that and is linked to", async () => {
  const files = { 'docs/README.md': 'Welcome', 'docs/a.md': '[Old](index.html)', 'docs/index.html': 'Loader' };
  const { text, diagnostics } = await buildFiles(files, { files: 'docs/*.md', site: true });
  expect(text('_build/index.html')).toContain('Welcome');
  expect(diagnostics).toMatchObject([{ code: 'copy-renamed' }]);
});

test.each([
  [{}, []],
  [{ site: true }, ['_build/README.html']],
])('with %j the front page follows an edit after the project has moved', async (options, lost) => {
  const top = folderWith({ 'before/README.md': 'Mondays' });
  const [before, after] = ['before', 'after'].map((name) => path.join(top, name));
  await buildIn(before, options);
  renameSync(before, after);
  for (const file of lost) rmSync(path.join(after, file));
  writeFiles(after, { 'README.md': 'Fridays' });
  expect((await buildIn(after, options)).text('_build/index.html')).toContain('Fridays');
});
