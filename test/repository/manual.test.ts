import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { STEPS } from '../../src/steps/index.js';
import { quickPandoc } from '../compare/running.js';
import { buildIn } from '../support/build.js';
import { filesIn, folderWith, repository, writeFiles } from '../support/folders.js';
import { commit } from '../support/git.js';
import { cli } from '../support/processes.js';
import { onPath, testWith } from '../support/tools.js';

const read = (file) => readFileSync(path.join(repository, file), 'utf8');

test('the manual builds as its Pages workflow builds it, with no warning', async () => {
  const folder = folderWith();
  for (const name of ['README.md', 'CONTRIBUTING.md', 'SECURITY.md', 'SUMMARY.md', 'LICENSE', 'docs'])
    cpSync(path.join(repository, name), path.join(folder, name), { recursive: true });
  const { files, site } = parse(read('.github/workflows/pages.yml')).jobs.build.steps.find(
    ({ uses }) => uses === './',
  ).with;
  const { diagnostics, text } = await buildIn(folder, { files, site, pandocVersion: quickPandoc });
  expect([diagnostics, text('_build/index.html').includes('href="docs/tutorial.html"')]).toEqual([[], true]);
});

test('the manual lists every fix, and the page for upgrading names only fixes', () => {
  const fixes = STEPS.filter(({ isFix }) => isFix).map(({ name }) => name);
  expect(fixes.filter((name) => !read('docs/fixes.md').includes(`| [\`${name}\`]`))).toEqual([]);
  const named = read('docs/upgrading.md').match(/(?<=`)[a-z-]+(?=`(, `[a-z-]+`)? \|$)/gm);
  expect([named.length > 10, named.filter((name) => !fixes.includes(name))]).toEqual([true, []]);
});

testWith(onPath('git'))('the tutorial does what it says', async () => {
  const blocks = (language) =>
    [...read('docs/tutorial.md').matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(
      ([, text]) => text,
    );
  const [[front, tides], [settings], [warning]] = ['markdown', 'yaml', 'text'].map(blocks);
  const [, build, , compare] = blocks('sh').map((line) => [
    ...line.trim().split(' ').slice(1),
    '--pandoc-version',
    quickPandoc,
  ]);
  const cwd = folderWith({
    'docs/README.md': front.replace('tides.md', 'tide.md'),
    'docs/tides.md': tides,
    '.gitignore': '_build',
  });
  expect(await cli(cwd, build)).toMatchObject({ status: 0, stderr: expect.stringContaining(warning) });
  expect(filesIn(path.join(cwd, '_build'))).toEqual([
    'README.html',
    'README.pdf',
    'index.html',
    'tides.html',
    'tides.pdf',
  ]);
  commit(cwd, { 'docs/README.md': front, 'panpress.yaml': settings });
  writeFiles(cwd, { 'docs/tides.md': tides.replace('6.1 m', '6.4 m') });
  expect((await cli(cwd, compare)).stdout).toMatch(/\{\+(6\.)?4\+\}.*2 of \d+ documents changed/s);
});
