import { rmSync, symlinkSync } from 'node:fs';
import { get } from 'node:http';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { quickPandoc } from '../compare/running.js';
import { watchedPage } from '../support/browser.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { startCli, until } from '../support/processes.js';
import { onPath, testWith } from '../support/tools.js';

const cwd = folderWith({
  'README.md': '# One cat',
  'sub/index.md': '# Sub',
  'secret.txt': 'Secret',
  '_build/.env': 'Secret',
});
let serving: ReturnType<typeof startCli>;
let address: string;

beforeAll(async () => {
  const args = ['build', '--serve', '--site', '--pandoc-version', quickPandoc, '--cache-dir', folderWith()];
  serving = startCli(cwd, args);
  await until(() => serving.seen.stdout.includes('Serving'));
  address = /Serving (\S+)/.exec(serving.seen.stdout)[1];
});
afterAll(() => serving.child.kill() && serving.ended);

const statusOf = (name, headers = {}) =>
  new Promise((resolve) => get(address, { path: name, headers }, (response) => resolve(response.resume().statusCode)));

test('serves the output folder alone, and to this machine by its own name', async () => {
  if (process.platform !== 'win32') symlinkSync('../secret.txt', path.join(cwd, '_build/link.txt'));
  const names = [
    '/',
    '/sub',
    '/sub/',
    '/../secret.txt',
    '/%2e%2e%2fsecret.txt',
    '/..\\secret.txt',
    '/link.txt',
    '/.env',
  ];
  expect(await Promise.all(names.map((name) => statusOf(name)))).toEqual([200, 302, 200, 404, 404, 404, 404, 404]);
  expect([new URL(address).hostname, await statusOf('/', { host: 'example.com' })]).toEqual(['127.0.0.1', 403]);
});

testWith(onPath('chromium'))(
  "reloads the browser after an edit, also of the navigation, and shows a failing page's diagnostics",
  async () => {
    const { page } = await watchedPage(address);
    writeFiles(cwd, { 'README.md': '# One dog' });
    await page.getByRole('heading', { name: 'One dog' }).waitFor();
    writeFiles(cwd, { 'SUMMARY.md': '[Front](README.md)' });
    await page.getByRole('link', { name: 'Front' }).waitFor();
    writeFiles(cwd, { 'README.md': '---\ntitle: [<b>\n---\n' });
    expect(await page.getByRole('alert').textContent()).toMatch(/^README\.md:\d: error/);
    writeFiles(cwd, { 'README.md': '# Mended' });
    await page.getByRole('heading', { name: 'Mended' }).waitFor();
    expect(await page.getByRole('alert').count()).toBe(0);
  },
);

testWith(process.platform !== 'win32')('ends with an error when its folder is removed', async () => {
  const folder = folderWith({ 'a.md': '# One' });

  const flags = ['--output-dir', folderWith(), '--pandoc-version', quickPandoc];
  const { child, seen, ended } = startCli(folder, ['build', 'a.md', '--serve', ...flags]);
  await until(() => seen.stdout.includes('Serving'));
  // So that it finds the folder gone, and not half removed.
  child.kill('SIGSTOP');
  rmSync(folder, { recursive: true });
  child.kill('SIGCONT');
  expect(await ended).toMatchObject({ status: 1, stderr: expect.stringMatching(/is gone.*\[file-system\]/) });
});
