import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, test } from '@jest/globals';
import { buildIn } from '../../support/build.js';
import { filesIn, folderWith } from '../../support/folders.js';
import { serve, status } from '../../support/loopback.js';
import { fixedNative, testWith } from '../../support/tools.js';
import { buildAfresh } from '../../support/workspace.js';
import { ENGINES, entriesOf, listed, pixelsOf, quickest, square, textIn } from './outputs.js';

const typed = (type, content) => (response) => response.writeHead(200, { 'content-type': type }).end(content);
const urlsOf = ({ requests }) => requests.map(({ url }) => url).sort();
const styleOf = (info, rest = '') =>
  `<style xmlns="http://purl.org/net/xbiblio/csl" class="in-text" version="1.0"><info><title>S</title><id>s</id>${info}</info>${rest}</style>`;
const STYLE = styleOf('', '<citation><layout prefix="STYLED "><text variable="title"/></layout></citation>');

describe.each(ENGINES)('on $name', ({ name, pandocVersion }) => {
  const isOld = name.includes('oldest');

  testWith(pandocVersion)('remote images are fetched once for all targets, and a failure is a warning', async () => {
    const server = await serve({
      '/badge/v1.2?style=flat&a=b': typed('image/svg+xml;charset=utf-8', square('#00ff00')),
      '/untyped': square('#0000ff'),
      '/page.png': '<!DOCTYPE html><title>Sign in</title>',
    });
    const { url } = server;
    const text = `# T\n\n[![Badge](${url}/badge/v1.2?style=flat&a=b)](${url}/link) <img src="${url}/untyped" alt="Raw" />\n\n![Gone](${url}/gone.png) and\n![Page](${url}/page.png)\n`;
    const to = ['docx', 'epub', 'html', ...(isOld ? [] : ['pdf'])];
    const built = await buildAfresh({ 'a.md': text }, { pandocVersion, to, args: '--request-header Authorization:x' });
    expect(listed(built.diagnostics)).toEqual(['a.md:5 warning fetch-failed', 'a.md:6 warning fetch-failed']);
    expect(urlsOf(server)).toEqual(['/badge/v1.2?style=flat&a=b', '/gone.png', '/page.png', '/untyped']);
    expect(server.requests.every(({ authorization }) => authorization === 'x')).toBe(true);
    expect((await entriesOf(built.bytes('_build/a.docx'), /png$/)).map(pixelsOf)[0].first).toBe('00ff00ff');
    expect(await textIn(built.bytes('_build/a.docx'), /word\/document/)).toContain('Gone');
    expect((await entriesOf(built.bytes('_build/a.epub'), /\.svg$/)).map(String).sort()).toEqual([
      square('#0000ff'),
      square('#00ff00'),
    ]);
    expect(built.text('_build/a.html')).toContain(`${url}/gone.png`);
  });

  testWith(pandocVersion)('offline fetches nothing', async () => {
    const server = await serve({ '/a.svg': square('red'), '/a.css': 'p {}' });
    const text = `# T\n\n![A](${server.url}/a.svg) <img src="${server.url}/a.svg" alt="B" />\n`;
    const args = `${isOld ? '--self-contained' : '--embed-resources'} --css ${server.url}/a.css`;
    const built = await buildAfresh(
      { 'a.md': text },
      { pandocVersion, to: ['odt', 'epub', 'html'], offline: true, args },
    );
    expect(server.requests).toEqual([]);
    expect(listed(built.diagnostics)).toEqual(['a.md warning not-fetched', 'a.md:3 warning not-fetched']);
  });
});

// The oldest release has neither citeproc nor embed-resources.
describe.each(ENGINES.filter(({ name }) => !name.includes('oldest')))('on $name', ({ pandocVersion }) => {
  testWith(pandocVersion)('styles, their parents and bibliographies may be remote', async () => {
    const server = await serve({ '/parent': STYLE, '/export?as=bibtex': '@book{a, title={Remote book}, year=2001}' });
    const { url } = server;
    const child = styleOf(`<link href="${url}/parent" rel="independent-parent"/>`);
    server.routes['/the--child.csl'] = child;
    const citing = (csl, more = '') =>
      `---\ntitle: T\ncsl: ${csl}\nbibliography:\n- ${url}/export?as=bibtex\n${more}---\n\n[@a]\n`;
    const files = {
      'remote.md': citing(`${url}/the--child.csl`),
      'local.md': citing('child.csl'),
      'gone.md': citing(`${url}/gone.csl`, `- ${url}/gone.bib\n`),
      'child.csl': child,
    };
    const built = await buildAfresh(files, { pandocVersion, args: '--citeproc --extract-media m' });
    expect(filesIn(built.folder).filter((file) => file.startsWith('_build/'))).toHaveLength(3);
    for (const page of ['remote', 'local']) expect(built.text(`_build/${page}.html`)).toMatch(/STYLED\s+Remote\s+book/);
    expect(built.text('_build/gone.html')).toMatch(/Remote\s+Book/);
    expect(listed(built.diagnostics)).toEqual(['gone.md:3 warning fetch-failed', 'gone.md:6 warning fetch-failed']);
    expect(urlsOf(server)).toEqual(['/export?as=bibtex', '/gone.bib', '/gone.csl', '/parent', '/the--child.csl']);
  });

  testWith(pandocVersion)('a source, a template, an include and a stylesheet may be remote', async () => {
    const server = await serve({
      '/docs/a.md': '# Far\n\n![Beside](b.svg)',
      '/docs/b.svg': square('blue'),
      '/page.html': '$for(css)$<link rel="stylesheet" href="$css$">$endfor$ $head()$ $include-before$ $body$',
      '/head.html': 'PARTIAL',
      '/before.html': 'INCLUDED',
      '/a.css': typed('text/css', 'p { background: url(dot.gif) }'),
      '/dot.gif': typed('image/gif', 'GIF89a'),
    });
    const { url } = server;
    const args = `--template ${url}/page.html -B ${url}/before.html --css ${url}/a.css --embed-resources`;
    const built = await buildAfresh({}, { pandocVersion, files: [`${url}/docs/a.md`], args });
    expect(built.diagnostics).toEqual([]);
    expect(built.text('_build/a.html')).toMatch(/data:image\/gif.*PARTIAL\s+INCLUDED.*(blue|data:image\/svg)/s);
    expect(urlsOf(server)).toEqual(Object.keys(server.routes).sort());
  });
});

test('a template that cannot be fetched fails the job', async () => {
  const { url } = await serve();
  const built = await buildAfresh(
    { 'a.md': '# T', 'panpress.yaml': `\ntemplate: ${url}/a.html` },
    { pandocVersion: quickest },
  );
  expect(listed(built.diagnostics)).toEqual(['panpress.yaml:2 error fetch-failed']);
});

test('request-hosts keeps the headers from other hosts', async () => {
  const [ours, theirs] = [await serve({ '/a.svg': square('red') }), await serve({ '/a.svg': square('red') })];
  await buildAfresh(
    { 'a.md': `![](${ours.url}/a.svg) ![](${theirs.url}/a.svg)` },
    {
      pandocVersion: quickest,
      to: ['odt'],
      args: '--request-header Authorization:x',
      requestHosts: [`127.0.0.1:${ours.port}`],
    },
  );
  expect([ours.requests, theirs.requests]).toEqual([[{ url: '/a.svg', authorization: 'x' }], [{ url: '/a.svg' }]]);
});

testWith(fixedNative)('plain gives the bytes that pandoc gives when it fetches by itself', async () => {
  const { url } = await serve({ '/a': typed('image/svg+xml;charset=utf-8', square('red')) });
  const env = { SOURCE_DATE_EPOCH: '1000000000' };
  const options = { pandocVersion: fixedNative.binary, to: ['docx'], plain: true };
  const built = await buildAfresh({ 'a.md': `![A](${url}/a)` }, options, env);
  await promisify(execFile)(fixedNative.binary, ['a.md', '-o', 'own.docx'], {
    cwd: built.folder,
    env: { ...env, PATH: process.env.PATH },
  });
  expect(await textIn(built.bytes('_build/a.docx'), /./)).toBe(await textIn(built.bytes('own.docx'), /./));
});

describe.each(ENGINES.slice(0, 2))('the cache on $name', ({ pandocVersion }) => {
  testWith(pandocVersion)('follows the server, asks it cheaply, and keeps no secret', async () => {
    const answers = [];
    const tagged = (color) => (response, request) => {
      answers.push(request.headers['if-none-match'] === color ? 304 : 200);
      response.writeHead(answers.at(-1), { etag: color }).end(square(color));
    };
    const address = '/a.svg?key=hush-query';
    const server = await serve({ [address]: tagged('red'), '/hush-path/a.csl': STYLE });
    const folder = folderWith({
      'a.md': `![](${server.url}${address}) ![](${server.url}/gone?hush-failed)`,
      'panpress.yaml': `citeproc: true\ncsl: ${server.url.replace('//', '//me:$<A>@')}/$<B>/a.csl\nrequest-headers: [[X-Key, $<C>]]`,
    });
    const build = async (options = {}) => {
      const all = { pandocVersion, to: ['odt'], cache: true, cacheDir: '.cache', ...options };
      const { report, bytes } = await buildIn(folder, all, { A: 'hush-password', B: 'hush-path', C: 'hush-header' });
      const [{ status, diagnostics }] = report.documents;
      return [status, /fill="(\w+)"/.exec(await textIn(bytes('_build/a.odt'), /\.svg$/))?.[1], diagnostics.length];
    };
    expect(await build()).toEqual(['built', 'red', 1]);
    expect(await build()).toEqual(['cached', 'red', 1]);
    server.routes[address] = tagged('blue');
    expect(await build()).toEqual(['built', 'blue', 1]);
    expect(answers).toEqual([200, 304, 200]);
    server.routes[address] = status(503);
    expect(await build()).toEqual(['built', undefined, 2]);
    server.routes[address] = tagged('blue');
    expect(await build()).toEqual(['built', 'blue', 1]);

    const stored = filesIn(folder).filter((file) => file.startsWith('.cache/'));
    expect(stored.length).toBeGreaterThan(2);
    for (const file of stored) expect(readFileSync(path.join(folder, file), 'latin1')).not.toContain('hush');

    server.requests.length = 0;
    expect(await build({ offline: true })).toEqual(['built', undefined, 3]);
    expect(server.requests).toEqual([]);
  });
});
