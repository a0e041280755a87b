import { rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { firstDifferenceOf, seenInHtml, wordsMissingFrom } from '../../scripts/like-github/seen.js';
import { explainPlan } from '../../src/commands/explain.js';
import { buildFiles, buildIn, planIn } from '../support/build.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { fixedNative, testWith } from '../support/tools.js';

test('explain and the report say which reader a source gets, and why, also from the cache', async () => {
  const folder = folderWith({ 'a.md': 'Text', 'b.md': 'Text\n\n\\newpage', 'c.rst': 'Text' });
  const options = { files: 'a.md\nb.md\nc.rst', cache: true, cacheDir: folderWith() };
  const readers = [
    { source: 'a.md', from: 'gfm-tex_math_dollars', reason: "it uses nothing that only pandoc's Markdown has" },
    { source: 'b.md', from: 'markdown', reason: 'it has raw TeX in line 3' },
    { source: 'c.rst', from: 'rst', reason: "that is pandoc's choice for the name of the first source" },
  ];
  for (const status of ['built', 'cached']) {
    const { documents } = (await buildIn(folder, options)).report;
    expect(documents).toMatchObject(readers.map((reader) => ({ status, readers: [reader] })));
  }
  expect(explainPlan(await planIn(folder, options)).match(/reader: .*/g)).toEqual(
    readers.map(({ source, from, reason }) => `reader: ${from} for ${source}, because ${reason}`),
  );
});

test.each([
  [{ args: '-f commonmark' }, 'commonmark', '"from" says so'],
  [{ args: '--citeproc' }, 'markdown', 'the settings process citations'],
  [{ plain: true }, 'markdown', expect.stringContaining("pandoc's choice")],
])('with %j the reader is %s', async (options, from, reason) => {
  const { report } = await buildFiles({ 'a.md': 'Text' }, options);
  expect(report.documents[0].readers).toEqual([{ source: 'a.md', from, reason }]);
});

for (const pandocVersion of ['embedded', fixedNative?.binary]) {
  const engine = pandocVersion === 'embedded' ? 'embedded' : 'native';

  testWith(pandocVersion)(`the cache knows includes and wiki links, on the ${engine} engine`, async () => {
    const folder = folderWith({
      'docs/a.md': '{{#include ../part.txt}} ![[pic.svg]]',
      'part.txt': 'One',
      '_build/keep': '',
    });
    const options = { files: 'docs/a.md', pandocVersion, cache: true, cacheDir: folderWith() };
    const build = async () => {
      const { report, text } = await buildIn(folder, options);
      return [report.documents[0].status, ...text('_build/a.html').match(/One|Two|\{\{|<img/g)];
    };
    expect([await build(), await build()]).toEqual([
      ['built', 'One'],
      ['cached', 'One'],
    ]);
    writeFiles(folder, { 'part.txt': 'Two' });
    expect(await build()).toEqual(['built', 'Two']);
    writeFiles(folder, { 'docs/deep/er/pic.svg': '<svg/>' });
    expect(await build()).toEqual(['built', 'Two', '<img']);
    rmSync(path.join(folder, 'part.txt'));
    expect(await build()).toEqual(['built', '{{', '<img']);
  });

  testWith(pandocVersion)(`no include leaves the workspace, on the ${engine} engine`, async () => {
    const secret = path.join(folderWith({ 'secret.txt': 'Secret' }), 'secret.txt');
    const spellings = [`{{#include ${secret}}}`, `--8<-- "${secret}"`, `<<< ${secret}`, `<!--@include: ${secret}-->`];
    const files = Object.fromEntries(spellings.map((text, index) => [`${index}.md`, text]));
    const { report } = await buildFiles(files, { pandocVersion });
    expect(report.documents.map(({ status, diagnostics }) => [status, diagnostics[0]?.code])).toEqual(
      spellings.map(() => ['failed', 'read-refused']),
    );
  });
}

test('the comparison with GitHub finds other blocks, other words and lost words', () => {
  const differenceTo = (html) => firstDifferenceOf(seenInHtml('<p>a</p><ul><li>b</li></ul>'), seenInHtml(html));
  expect(differenceTo('<p>a</p><ul><li><p>b</p></li></ul>')).toBeUndefined();
  expect(differenceTo('<p>a - b</p>')).toMatch(/^blocks/);
  expect(differenceTo('<p>a</p><ul><li>c</li></ul>')).toMatch(/^words/);
  expect(wordsMissingFrom('kept', '<p>kept <b>lost</b></p>')).toEqual(['lost']);
});
