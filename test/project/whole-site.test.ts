import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { buildFiles, buildIn } from '../support/build.js';
import { filesIn, folderWith, writeFiles } from '../support/folders.js';

const page = (fields, text = 'Text.') => `---\n${fields}\n---\n${text}\n`;
const statusesOf = ({ report }) => Object.fromEntries(report.documents.map(({ output, status }) => [output, status]));

test('a page that becomes a draft leaves no word in the site, nor in its search', async () => {
  const folder = folderWith({
    'hugo.toml': 'title = "Harbour"',
    'content/a.md': page('title: Open'),
    'content/b.md': page('title: Contraband\naliases: [/old/]', 'Contraband lies below.'),
  });
  const options = { site: true, to: ['html', 'plain'], cache: true, cacheDir: folderWith() };
  const output = path.join(folder, '_build');
  const telling = () =>
    filesIn(output).filter((file) => /contraband/i.test(readFileSync(path.join(output, file), 'utf8')));
  await buildIn(folder, options);
  expect(telling()).toEqual(
    expect.arrayContaining(['a.html', 'b.txt', expect.stringMatching(/^panpress-site\/search/)]),
  );
  writeFiles(folder, { 'content/b.md': page('title: Contraband\ndraft: true') });
  await buildIn(folder, options);
  expect([telling(), existsSync(path.join(output, 'old'))]).toEqual([[], false]);
});

test('only the pages that ask the project are rebuilt when its answer changes', async () => {
  const folder = folderWith({
    '_config.yml': 'title: Harbour',
    '_data/tide.yml': 'height: 4',
    'a.md': page('title: A', '{{ site.data.tide.height }} metres'),
    'b.md': page('title: B', '[C](/water/)'),
    'c.md': page('title: C\npermalink: /water/'),
    'd.md': page('title: D'),
  });
  const options = { site: true, cache: true, cacheDir: folderWith() };
  await buildIn(folder, options);
  writeFiles(folder, {
    '_data/tide.yml': 'height: 5',
    'c.md': page('title: C'),
    'd.md': page('title: D\npermalink: /water/'),
  });
  const second = await buildIn(folder, options);
  expect(second.text('_build/a.html')).toContain('5 metres');
  expect(second.text('_build/b.html')).toContain('<a href="d.html">C</a>');
  writeFiles(folder, { '_data/tide.yml': 'height: 6' });
  expect(statusesOf(await buildIn(folder, options))).toMatchObject({
    '_build/a.html': 'built',
    '_build/b.html': 'cached',
  });
});

test.each([[undefined], ['docs'], ['docs/**/*.md']])('with the files %s, the project is the same', async (files) => {
  const { text } = await buildFiles(
    {
      'docusaurus.config.js': 'export default {title: "Harbour"}',
      'docs/a.md': page('title: Last\nsidebar_position: 2'),
      'docs/b.md': page('title: First\nsidebar_position: 1'),
    },
    { site: true, files },
  );
  expect(text('_build/a.html')).toMatch(/Harbour.*>First<.*>Last</s);
});

test('a document that has become a redirect is not called left over', async () => {
  const folder = folderWith({ 'mkdocs.yml': 'site_name: Harbour', 'docs/a.md': '# A' });
  await buildIn(folder, { site: true, without: ['projects'] });
  const { diagnostics, text } = await buildIn(folder, { site: true });
  expect([diagnostics, text('_build/docs/a.html')]).toEqual([[], expect.stringContaining('url=../a.html')]);
});
