import { execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { repositoryPathOf } from '../../src/action/repository-path.js';
import { pinnedPart } from '../../src/downloads/parts/pins.js';
import { hostIn } from '../support/build.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { dist, start } from '../support/processes.js';
import { runStep } from '../support/runner.js';
import { startServices } from '../support/services.js';
import { fixedNative, testWith } from '../support/tools.js';

const quick = { 'pandoc-version': fixedNative?.binary, upload: false };
const onLinux = process.platform === 'linux';

testWith(onLinux)(
  "the Actions cache holds one build of this step, and nothing of the machine's other repositories",
  async () => {
    const services = await startServices();
    const machine = { ...services.env, XDG_CACHE_HOME: folderWith() };
    await runStep(folderWith({ 'a.md': 'confidential' }), quick, { ...machine, GITHUB_REPOSITORY: 'owner/private' });
    const workspace = folderWith({ 'b.md': 'steady' });
    for (const text of ['first', 'second']) {
      writeFiles(workspace, { 'a.md': text });
      await runStep(workspace, quick, machine);
    }
    const file = path.join(folderWith({ saved: services.cacheContent([...services.caches.keys()].at(-1)) }), 'saved');
    const saved = execFileSync('tar', ['-xOPf', file], { encoding: 'utf8' });
    expect(saved.match(/(?<=<p>)\w+/g).sort()).toEqual(['second', 'steady']);
  },
);

test("a workflow's own INPUT_ variable is no misspelt input", async () => {
  const inputs = { ...quick, 'fail-on': 'warning' };
  const own = await runStep(folderWith({ 'a.md': 'a' }), inputs, {
    INPUT_DIR: 'docs',
    INPUT_FILE: 'a',
    INPUT_SOURCE_DIR: 'b',
  });
  const misspelt = await runStep(folderWith({ 'a.md': 'a' }), { ...quick, 'output-dri': 'x' });
  expect([own.status, own.annotations, misspelt.annotations]).toMatchObject([0, [], [{ title: 'unknown-option' }]]);
});

test.each([
  ['the repository below the workspace', { site: 'owner/docs' }, 'docs/a.md'],
  ['the repository, inside another', { '.': 'owner/tools', site: 'owner/docs' }, 'docs/a.md'],
  ['another repository', { '.': 'owner/docs', site: 'owner/other-docs' }, 'site/docs/a.md'],
  ['no checkout', {}, 'site/docs/a.md'],
])('an annotation in %s has the path that GitHub knows', (_, checkouts, expected) => {
  const configs = Object.entries(checkouts).map(([folder, name]) => [
    `${folder}/.git/config`,
    `[remote "origin"]\n\turl = https://github.com/${name}\n`,
  ]);
  const workspace = folderWith(Object.fromEntries(configs));
  expect(repositoryPathOf(path.join(workspace, 'site/docs/a.md'), workspace, 'Owner/Docs')).toBe(expected);
});

testWith(fixedNative, onLinux)('setup puts no other program on PATH', async () => {
  const system = folderWith({ python: '' });
  symlinkSync(fixedNative.binary, path.join(system, 'pandoc'));
  const inputs = { command: 'setup', 'pandoc-version': fixedNative.version, offline: true };
  const { addedPath } = await runStep(folderWith(), inputs, { PATH: system });
  expect(readdirSync(addedPath)).toEqual(['pandoc']);
  expect(execFileSync(path.join(addedPath, 'pandoc'), ['--version'], { encoding: 'utf8' })).toContain(
    fixedNative.version,
  );
});

/** The bundle and a Node with no npm beside it, on a machine with nothing on PATH. */
function bareMachine() {
  const top = folderWith();
  const node = path.join(top, 'externals/alpine/bin', path.basename(process.execPath));
  mkdirSync(path.dirname(node), { recursive: true });
  copyFileSync(process.execPath, node);
  cpSync(dist, path.join(top, 'dist'), { recursive: true });
  const build = (...args) =>
    start(node, [path.join(top, 'dist/cli.js'), 'build', ...args], hostIn(folderWith({ 'a.md': 'a' }), { PATH: '' }))
      .ended;
  return { top, build };
}

test('with neither npm nor a registry, the message says what to set', async () => {
  const { status, stderr } = await bareMachine().build();
  expect([status, stderr]).toEqual([1, expect.stringMatching(/Set npm_config_registry.*\[download-failed\]/)]);
});

testWith(fixedNative)('a Typst library that does not load is not blamed on the document', async () => {
  const { top, build } = bareMachine();
  for (const { name, version, path: folder } of pinnedPart('@myriaddreamin/typst-ts-node-compiler')) {
    const script = 'throw new Error("libc is too old")';
    writeFiles(path.join(top, folder), { 'package.json': JSON.stringify({ name, version }), 'index.js': script });
  }
  const { stderr } = await build('--to=pdf', '--offline', `--pandoc-version=${fixedNative.binary}`);
  expect(stderr).toMatch(/does not load on this system.*libc is too old.*\[broken-typst\]/);
});
