import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { generatedFiles } from '../../scripts/generate/files.js';
import { CODES } from '../../src/base/diagnostics/codes.js';
import { VERSION } from '../../src/base/version.js';
import { STEPS } from '../../src/steps/index.js';
import { filesIn, repository } from '../support/folders.js';

const read = (file) => readFileSync(path.join(repository, file), 'utf8');
const below = (folder) => filesIn(path.join(repository, folder)).map((name) => `${folder}/${name}`);
const sources = below('src').filter((file) => /\.(ts|lua)$/.test(file));

test.each(Object.entries(generatedFiles()))('%s is what `npm run generate` writes', (file, text) =>
  expect(read(file)).toBe(text),
);

test("the version is package.json's", () => expect(VERSION).toBe(JSON.parse(read('package.json')).version));

test('the core neither prints nor reads the environment of the process', () => {
  // The bridge holds a script for a Node process of its own.
  const core = sources.filter((file) => !/^src\/(cli\/|action\/|index\.ts|engine\/bridge\.lua)/.test(file));
  expect(
    core.filter((file) =>
      /process\.(env|exit|stdout|stderr)|console\.|@actions\/core/.test(read(file).replace(/^\s*(\/\/|\/?\*).*/gm, '')),
    ),
  ).toEqual([]);
});

test('each step has a file or folder of its name, and steps/ holds nothing else', () => {
  const entries = new Set(below('src/steps').map((file) => file.split('/')[2].replace(/\.ts$/, '')));
  expect([...entries].sort()).toEqual([...STEPS.map(({ name }) => name), 'index'].sort());
});

test('no name is exported twice', () => {
  const names = sources.flatMap((file) => read(file).match(/(?<=^export (async )?[a-z]+\*? )(?!function)\w+/gm) ?? []);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

test('each diagnostic code is declared once, and used', () => {
  const code = sources
    .filter((file) => !file.startsWith('src/base/diagnostics/codes'))
    .map(read)
    .join();
  expect(CODES.filter((name, index) => CODES.indexOf(name) !== index || !code.includes(`'${name}'`))).toEqual([]);
});

test('each diagnostic code is named by a test or by a case of the fixes', () => {
  const tests = [...below('test'), ...below('fixtures/fixes')]
    .filter((file) => /\.(ts|yaml)$/.test(file))
    .map(read)
    .join();
  expect(CODES.filter((name) => !new RegExp(`(?<![\\w-])${name}(?![\\w-])`).test(tests))).toEqual([]);
});

test('the links between the pages lead somewhere, and the navigation of the manual lists every page', () => {
  const pages = below('docs').filter((file) => file.endsWith('.md'));
  const dead = ['README.md', 'CONTRIBUTING.md', 'SECURITY.md', ...pages].flatMap((page) =>
    [
      ...read(page)
        .replace(/```[\s\S]*?```|`[^`]*`/g, '')
        .matchAll(/\]\((?!\w+:)([^)#]+)/g),
    ]
      .map(([, target]) => path.join(path.dirname(page), target))
      .filter((file) => !existsSync(path.join(repository, file))),
  );
  expect([dead, pages.filter((page) => !read('SUMMARY.md').includes(`](${page})`))]).toEqual([[], []]);
});
