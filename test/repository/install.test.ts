import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@jest/globals';
import { folderWith, repository, writeFiles } from '../support/folders.js';
import { commit } from '../support/git.js';
import { blocksOf, MANUAL } from '../support/manual.js';
import { dist } from '../support/processes.js';
import { onPath, testWith } from '../support/tools.js';

const npmCli = process.env.npm_execpath;
// Without what `npm test` itself sets, which would point a new npm at this checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_(local_)?prefix|package|lifecycle)/i.test(name)),
);
const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, env: { ...env, XDG_CACHE_HOME: cwd }, encoding: 'utf8', stdio: 'pipe' });
const npm = (cwd, ...args) => run(cwd, process.execPath, npmCli, ...args);

function checkout() {
  const folder = folderWith();
  for (const name of ['package.json', 'schema.json']) cpSync(path.join(repository, name), path.join(folder, name));
  cpSync(dist, path.join(folder, 'dist'), { recursive: true });
  return folder;
}

function asGitUrl(folder) {
  return `git+${pathToFileURL(commit(folder, {}))}`;
}

const npms = process.env.PANPRESS_TEST_NPMS;

testWith(npms, onPath('git')).each([10, 11, 12])("the manual's line installs the command with npm %i", (major) => {
  const lines = new Set(
    MANUAL.flatMap((page) => blocksOf(page, 'sh')).flatMap((block) => block.match(/^npm install .*/gm) ?? []),
  );
  expect(lines.size).toBe(1);
  const args = [...lines][0]
    .replace(/git\+\S+/, asGitUrl(checkout()))
    .split(' ')
    .slice(1);
  const prefix = folderWith({ 'a.md': 'word' });
  const node = process.env.PANPRESS_TEST_NODE24 ?? process.execPath;
  run(
    prefix,
    node,
    path.join(npms, `${major}/node_modules/npm/bin/npm-cli.js`),
    ...args,
    '--prefix',
    prefix,
    '--prefer-offline',
    '--no-audit',
  );
  run(prefix, path.join(prefix, 'bin/panpress'), 'build', 'a.md');
  expect(readFileSync(path.join(prefix, '_build/a.html'), 'utf8')).toContain('<p>word</p>');
});

const PROGRAM = `import { build, type BuildReport } from 'panpress';
const report: BuildReport = await build({ files: ['a.md'], outputDir: 'out' });
// @ts-expect-error The options are typed.
const wrong = () => build({ outputDirr: 'out' });
console.log(report.documents[0]?.output);`;

testWith(npmCli)('installed from its package, the command and the library work', () => {
  const packed = checkout();
  const project = folderWith({ 'package.json': '{"type": "module"}', 'a.md': 'word' });
  npm(project, 'install', '--prefer-offline', '--no-audit', path.join(packed, npm(packed, 'pack', '--silent').trim()));
  npm(project, 'exec', '--no', 'panpress', 'build');
  expect(readFileSync(path.join(project, '_build/a.html'), 'utf8')).toContain('<p>word</p>');
  writeFiles(project, { 'use.ts': PROGRAM });
  const types = ['--typeRoots', path.join(repository, 'node_modules/@types'), '--types', 'node', '--skipLibCheck'];
  run(
    project,
    process.execPath,
    path.join(repository, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    ...types,
    'use.ts',
  );
  expect(run(project, process.execPath, 'use.js')).toBe('out/a.html\n');
});
