import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { buildIn } from '../../support/build.js';
import { folderWith } from '../../support/folders.js';
import { testWith } from '../../support/tools.js';
import { buildAfresh } from '../../support/workspace.js';
import { findingsOf, messagesOf, quickEngine, readPdf } from './reading.js';

const PDF = { ...quickEngine, to: 'pdf' };
const typst = (code) => `\`\`\`{=typst}\n${code}\n\`\`\`\n`;
const hasLinks = process.platform !== 'win32';

testWith(hasLinks)('Typst reads the workspace, and nothing outside it, in .git or through a link', async () => {
  const outer = folderWith({
    'private.txt': 'outside',
    'repo/.git/config': 'outside',
    'repo/shared.txt': 'inside',
    'repo/docs/up.md': typst('#read("../shared.txt") #read("/shared.txt")'),
    'repo/docs/out.md': typst('#read("../../private.txt")'),
    'repo/docs/git.md': typst('#read("/.g" + "it/config")'),
    'repo/docs/link.md': typst('#read("link.txt")'),
  });
  const repo = path.join(outer, 'repo');
  symlinkSync(path.join(outer, 'private.txt'), path.join(repo, 'docs/link.txt'));
  const built = await buildIn(repo, { ...PDF, workingDirectory: 'docs' }, { GITHUB_WORKSPACE: repo });
  const statuses = built.report.documents.map(({ sources, status }) => `${sources} ${status}`);
  expect(statuses).toEqual(['git.md failed', 'link.md failed', 'out.md failed', 'up.md built']);
  expect((await readPdf(built.bytes('docs/_build/up.pdf'))).text).toBe('inside inside 1');
  expect(findingsOf(built, 'link.md')).toEqual(['link.md:2 error read-refused']);
  expect(messagesOf(built, 'git.md')).toContain('allow-read');
  expect(findingsOf(built, 'out.md')).toEqual(['out.md:2 error typst-error']);
});

testWith(hasLinks)('a font that is a link out of the workspace is refused', async () => {
  const folder = folderWith({ 'a.md': 'Text', 'fonts/README': '' });
  symlinkSync(path.join(folderWith({ 'a.ttf': '' }), 'a.ttf'), path.join(folder, 'fonts/a.ttf'));
  expect(findingsOf(await buildIn(folder, PDF), 'a.md')).toEqual(['a.md error read-refused']);
});

test('a Typst loop without end is stopped, and the next job is built', async () => {
  await buildAfresh({ 'warm.md': 'Text' }, PDF);
  const endless = typst('#for a in range(99999) { for b in range(99999) { for c in range(99999) {} } }');
  const built = await buildAfresh({ 'endless.md': endless, 'next.md': 'Text' }, { ...PDF, timeout: 8 });
  expect(findingsOf(built, 'endless.md')).toEqual(['endless.md error timeout']);
  expect(messagesOf(built, 'endless.md')).toContain('Typst was stopped');
  expect(findingsOf(built, 'next.md')).toEqual([]);
});

test('a package is asked for through the proxy, and not at all when offline', async () => {
  const asked = [];
  const proxy = createServer((socket) =>
    socket.once('data', (request) => {
      asked.push(request.toString().split(' ')[0]);
      socket.destroy();
    }),
  ).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  const env = { HTTPS_PROXY: `http://127.0.0.1:${proxy.address().port}` };
  const files = { 'a.md': typst('#import "@pre" + "view/example:0.1.0" as example') };
  try {
    const offline = await buildAfresh(files, { ...PDF, offline: true }, env);
    expect(messagesOf(offline, 'a.md')).toContain('offline is set');
    expect(asked).toEqual([]);
    expect(messagesOf(await buildAfresh(files, PDF, env), 'a.md')).toContain('failed to download package');
    expect(asked).toContain('CONNECT');
  } finally {
    proxy.close();
  }
});

test("a PDF that shows today's date is not cached", async () => {
  const folder = folderWith({ 'a.md': typst('#datetime.today().display()'), 'b.md': 'Text' });
  const options = { ...PDF, cache: true, cacheDir: folderWith() };
  await buildIn(folder, options);
  expect((await buildIn(folder, options)).report.documents.map(({ status }) => status)).toEqual(['built', 'cached']);
});
