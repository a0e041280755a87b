import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { quickPandoc } from '../compare/running.js';
import { filesIn, folderWith } from '../support/folders.js';
import { commit, git } from '../support/git.js';
import { hasReleases, startMirror } from '../support/manual.js';
import { cli } from '../support/processes.js';
import { onPath, testWith } from '../support/tools.js';
import { runWorkflow } from '../support/workflow.js';

const WORKFLOW = '.github/workflows/panpress.yml';
const FILTER = 'function Str(word) return pandoc.Str(word.text:upper()) end';

async function initIn(files, ...flags) {
  const cwd = commit(folderWith(), files);
  const ended = await cli(cwd, ['init', ...flags]);
  return { ...ended, cwd, read: (file) => readFileSync(path.join(cwd, file), 'utf8') };
}

test.each([
  [
    'a project of mkdocs in mkdocs.yml, with 1 page',
    { 'mkdocs.yml': 'site_name: A', 'docs/a.md': '' },
    { site: true, book: true },
  ],
  ['a project of sphinx', { 'doc/conf.py': 'project = "A"', 'doc/index.rst': '', 'theme.lua': FILTER }, { book: true }],
  [
    '2 documents in the folder notebooks',
    { 'notebooks/a.ipynb': '{}', 'notebooks/b.ipynb': '{}', 'README.md': '' },
    { files: 'notebooks' },
  ],
  [
    '2 documents in this folder',
    { 'README.md': '', 'a.md': '', 'LICENSE.md': '', 'lib/vendor/x/b.md': '' },
    { files: ['.', '!lib/vendor', '!LICENSE.md'] },
  ],
  [
    'the document paper/main.tex',
    { 'paper/main.tex': '\\documentclass{article}\\input{a}', 'paper/a.tex': 'A', 'README.md': '' },
    { files: 'paper/main.tex' },
  ],
  [
    '2 filters',
    { 'a/a.lua': FILTER, 'a/sample.md': '', 'a/expected.native': '', 'b/b.lua': FILTER },
    { tests: [{ files: ['a/sample.md'], args: '-L $<FOLDER_NAME>.lua' }] },
  ],
  [
    'the template house.latex',
    { 'house.latex': '$body$', 'examples/a.md': '' },
    { tests: [{ args: '--template house.latex', to: 'latex' }] },
  ],
])('it finds %s', async (found, files, block) => {
  const { stdout, read } = await initIn(files);
  expect(stdout).toContain(`Found ${found}`);
  expect(parse(read('panpress.yaml')).panpress).toMatchObject(block);
});

test('it overwrites nothing, and writes nothing where it finds nothing', async () => {
  const own = { 'a.md': 'A', 'panpress.yaml': '# mine\n', [WORKFLOW]: '# mine too\n' };
  const kept = await initIn(own);
  expect([kept.status, kept.read('panpress.yaml'), kept.read(WORKFLOW)]).toEqual([
    0,
    own['panpress.yaml'],
    own[WORKFLOW],
  ]);
  expect(kept.stdout).toContain('Kept your panpress.yaml');
  const empty = await initIn({ 'a.c': '' });
  expect([empty.status, filesIn(empty.cwd).filter((file) => !file.startsWith('.git/'))]).toEqual([2, ['a.c']]);
});

testWith(onPath('git'))(
  'its workflow publishes the site, reviews an edit, and attaches the book to a release',
  async () => {
    const files = {
      'web/mkdocs.yml': 'site_name: Harbour',
      'web/docs/index.md': '# Welcome',
      'web/docs/tides.md': '# Tides\n\nAt noon.',
    };
    const { cwd, read } = await initIn(files, '--working-directory', 'web');
    commit(cwd, {});
    const on = (event) => runWorkflow(read(WORKFLOW), cwd, event, { 'pandoc-version': quickPandoc });
    expect(await on('push')).toMatchObject({
      failures: [],
      isDeployed: true,
      site: expect.arrayContaining(['tides.html', 'harbour.pdf']),
    });
    git(cwd, 'checkout', '-b', 'edit');
    commit(cwd, { 'web/docs/tides.md': '# Tides\n\nAt dusk.' });
    expect(await on('pull_request')).toMatchObject({
      failures: [],
      isDeployed: false,
      comments: [expect.stringMatching(/noon.*dusk/s)],
    });
    expect(await on('release')).toMatchObject({
      failures: [],
      released: ['harbour.pdf', 'harbour.docx', 'harbour.epub'],
    });
  },
);

testWith(onPath('git'), hasReleases)("a filter's workflow runs its tests on each release", async () => {
  const { cwd, read } = await initIn({
    'shout.lua': FILTER,
    'test/input.md': 'ahoy',
    'test/expected.html': '<p>AHOY</p>\n',
  });
  const run = await runWorkflow(read(WORKFLOW), commit(cwd, {}), 'push', { mirror: (await startMirror()).url });
  expect([run.failures, run.steps[0].outputs.passing]).toEqual([[], '["3.1.11.1","3.6.4"]']);
});
