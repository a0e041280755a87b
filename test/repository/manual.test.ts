import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { Ajv } from 'ajv';
import { parse } from 'yaml';
import { STEPS } from '../../src/steps/index.js';
import { quickPandoc } from '../compare/running.js';
import { buildIn } from '../support/build.js';
import { folderWith, repository, writeFiles } from '../support/folders.js';
import { commit } from '../support/git.js';
import { blocksOf, hasReleases, MANUAL, SAMPLE_REPOSITORY, startMirror } from '../support/manual.js';
import { cli, startCli, until } from '../support/processes.js';
import { onPath, testWith } from '../support/tools.js';

const read = (file) => readFileSync(path.join(repository, file), 'utf8');

test('the manual builds as its Pages workflow builds it, as a site and a book with no warning', async () => {
  const folder = folderWith();
  for (const name of ['README.md', 'CONTRIBUTING.md', 'SECURITY.md', 'SUMMARY.md', 'LICENSE', 'docs'])
    cpSync(path.join(repository, name), path.join(folder, name), { recursive: true });
  const { files, to, site, book, combine } = parse(read('.github/workflows/pages.yml')).jobs.build.steps.find(
    ({ uses }) => uses === './',
  ).with;
  const { diagnostics, text } = await buildIn(folder, { files, to, site, book, combine, pandocVersion: quickPandoc });
  expect(diagnostics.filter(({ severity }) => severity !== 'notice')).toEqual([]);
  expect(text('_build/index.html')).toMatch(
    /href="docs\/tutorial.html".*href="panpress.pdf"|href="panpress.pdf".*href="docs\/tutorial.html"/s,
  );
});

test('the manual stays short', () => {
  expect(MANUAL.flatMap((page) => read(page).match(/\S+/g)).length).toBeLessThan(28_000);
});

test('the manual lists every fix, and the page for upgrading names only fixes', () => {
  const fixes = STEPS.filter(({ isFix }) => isFix).map(({ name }) => name);
  expect(fixes.filter((name) => !read('docs/fixes.md').match(new RegExp(`^\\| \\[?\`${name}\``, 'm')))).toEqual([]);
  const named = read('docs/upgrading.md').match(/(?<=`)[a-z-]+(?=`(, `[a-z-]+`)? \|$)/gm);
  expect([named.length > 10, named.filter((name) => !fixes.includes(name))]).toEqual([true, []]);
});

const argsOf = (line) => line.replace(/ +#.*/, '').trim().split(/ +/).slice(1);

testWith(onPath('git'))('the tutorial does what it says', async () => {
  const [[front, tides], [warning]] = ['markdown', 'text'].map((language) => blocksOf('docs/tutorial.md', language));
  const [, init, serve, compare] = blocksOf('docs/tutorial.md', 'sh').map(argsOf);
  const cwd = folderWith({ 'docs/README.md': front, 'docs/tides.md': tides, '.gitignore': '_build' });
  const quick = ['--pandoc-version', quickPandoc];
  await cli(cwd, ['build', 'docs', ...quick]);
  expect((await cli(cwd, init)).stdout).toContain('Found 2 documents in the folder docs.');
  writeFiles(cwd, { 'docs/README.md': front.replace('tides.md', 'tide.md') });
  const { child, seen, ended } = startCli(cwd, [...serve, ...quick]);
  await until(() => seen.stdout.includes('Serving'));
  const page = await (await fetch(`${/Serving (\S+)/.exec(seen.stdout)[1]}tides.html`)).text();
  child.kill();
  await ended;
  expect(page.match(/href="[\w-]+\.(pdf|docx|epub)"/g)).toHaveLength(3);
  expect(seen.stderr).toContain(warning);
  expect(seen.stderr).not.toContain('another step');
  commit(cwd, { 'docs/README.md': front });
  writeFiles(cwd, { 'docs/tides.md': tides.replace('6.1 m', '6.4 m') });
  expect((await cli(cwd, [...compare, ...quick])).stdout).toMatch(/\{\+(6\.)?4\+\}/);
});

/** The tutorial's are run above, and the lines of npm in `install.test.ts` and by `.ci/run`. */
const commands = MANUAL.flatMap((page) => blocksOf(page, 'sh'))
  .flatMap((block) => block.match(/^(panpress|node dist\/cli\.js) .*/gm) ?? [])
  .filter((line) => !blocksOf('docs/tutorial.md', 'sh').includes(`${line}\n`));

testWith(onPath('git'), hasReleases).each(commands)('%s', async (line) => {
  const cwd = commit(folderWith(), { ...SAMPLE_REPOSITORY, 'golden/a.txt': 'One', '_build/a.txt': 'One' });
  cpSync(path.join(repository, 'fixtures/handbook'), path.join(cwd, 'fixtures/handbook'), { recursive: true });
  const args = argsOf(line.replace('node dist/cli.js', 'panpress'));
  const mirror = args[0] === 'diff' ? [] : ['--mirror', (await startMirror()).url];
  const { status, stderr } = await cli(cwd, [...args, ...mirror]);
  // A comparison that finds a change ends with 1.
  expect([status < (/^(compare|bisect)$/.test(args[0]) ? 2 : 1), stderr.match(/.*error: .*/g)]).toEqual([true, null]);
});

test('the schema takes the settings of the manual and of the handbook, and refuses mistakes', () => {
  const isValid = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(read('schema.json')));
  const examples = MANUAL.flatMap((page) => blocksOf(page, 'yaml')).filter((yaml) =>
    /^(panpress|metadata):/m.test(yaml),
  );
  const all = [...examples, read('fixtures/handbook/panpress.yaml')];
  expect([all.length > 5, all.filter((yaml) => !isValid(parse(yaml)))]).toEqual([true, []]);
  const mistakes = [
    'tocc: true',
    'wrap: never',
    'panpress: {sitee: true}',
    'metadata: {titlepage: [1]}',
    'panpress: {overrides: [{files: a, tocc: 1}]}',
  ];
  expect(mistakes.filter((yaml) => isValid(parse(yaml)))).toEqual([]);
});
