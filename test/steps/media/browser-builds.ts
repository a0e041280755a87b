import { chmodSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { build } from '../../../src/index.js';
import { hasPinnedBrowser } from '../../../src/steps/mermaid/browser/find.js';
import { buildFiles, hostIn } from '../../support/build.js';
import { folderWith, writeFiles } from '../../support/folders.js';
import { serve } from '../../support/loopback.js';
import { describeWith, onPath, testWith } from '../../support/tools.js';
import { readPdf } from '../pdf/reading.js';
import { entriesOf, fenced, listed, pixelsOf, quickest } from './outputs.js';

const chromium = onPath('chromium');
const quick = { pandocVersion: quickest };
const PIE = fenced('pie\n"Cats": 3\n"Dogs": 5');
const GANTT = fenced('gantt\ndateFormat YYYY-MM-DD\nPlanning: 2024-01-01, 3d');
const CLASSES = fenced('classDiagram\nAnimal <|-- Duck');
const svgsIn = (html) => html.match(/<svg role="img".*?<\/svg><\/p>/gs);

/** A build with a browser of its own, where `buildIn` would keep one warm. */
const buildAlone = (folder, options, env) => build({ ...quick, ...options }, hostIn(folder, env));

describeWith(chromium)('Mermaid in a browser', () => {
  test('a page gets SVG, a PDF vectors with their text, and Office a PNG', async () => {
    const built = await buildFiles({ 'a.md': `# T\n\n${PIE}\n${GANTT}` }, { ...quick, to: 'html, pdf, docx, epub' });
    expect(built.diagnostics).toEqual([]);
    expect(built.text('_build/a.html')).toMatch(/<svg role="img".*>Cats<.*<svg role="img".*>Planning\s*</s);
    expect(built.text('_build/a.html')).not.toContain('<script');
    expect(await readPdf(built.bytes('_build/a.pdf'))).toMatchObject({
      text: expect.stringMatching(/Cats.*Planning/),
      pictures: 0,
    });
    for (const file of ['_build/a.docx', '_build/a.epub']) {
      const pngs = (await entriesOf(built.bytes(file), /media.*png$/)).map(pixelsOf);
      expect(pngs).toMatchObject([{ isBlank: false }, { isBlank: false }]);
    }
  });

  test('a diagram has the same bytes whatever was drawn before it', async () => {
    const pageOf = async (...diagrams) => {
      const folder = folderWith({ 'a.md': diagrams.join('\n') });
      await buildAlone(folder, { cache: false });
      return svgsIn(readFileSync(path.join(folder, '_build/a.html'), 'utf8'));
    };
    const others = ['classDiagram\nA --> B', 'sequenceDiagram\nA->>B: one', 'graph LR; A-->B'].map(fenced);
    const talk = fenced('sequenceDiagram\nAnn->>Bob: Hello');
    expect((await pageOf(...others, CLASSES, talk)).slice(3)).toEqual(await pageOf(CLASSES, talk));
  });

  test('an error names its line, and the diagram stays as code', async () => {
    const built = await buildFiles({ 'a.md': `Text\n\n${fenced('%% why\ngraph TD\nA --> B\nB -> -> C')}` }, quick);
    expect(listed(built.diagnostics)).toEqual(['a.md:7 warning diagram-not-drawn']);
    expect(built.text('_build/a.html')).toContain('A --&gt; B');
  });

  test('a diagram asks no server, and leaves nothing in the page that would', async () => {
    const server = await serve();
    const diagram = `graph TD\nA["<img src='${server.url}/a.png'> <script>alert(1)</script>Label"]\nB@{ img: "${server.url}/b.png" }`;
    const built = await buildFiles({ 'a.md': fenced(diagram) }, { ...quick, to: 'html, docx' });
    expect(server.requests).toEqual([]);
    expect(listed(built.diagnostics)).toEqual([3, 4].map((line) => `a.md:${line} warning diagram-incomplete`));
    expect(built.text('_build/a.html')).toContain('Label');
    expect(built.text('_build/a.html')).not.toMatch(/127\.0\.0\.1|<script/);
  });

  test('a diagram that overruns fails its own job alone', async () => {
    const nodes = (letter) => Array.from({ length: 48 }, (_, index) => letter + index).join(' & ');
    const files = {
      'slow.md': fenced(`graph TD\n${nodes('a')} --> ${nodes('b')} --> ${nodes('c')}`),
      'quick.md': PIE,
    };
    const slow = await buildFiles(files, { ...quick, files: 'slow.md', timeout: 3 });
    expect(listed(slow.diagnostics)).toEqual(['slow.md:1 error timeout']);
    expect((await buildFiles(files, { ...quick, files: 'quick.md' })).text('_build/quick.html')).toContain('>Cats<');
  });

  testWith(process.platform !== 'win32')('one browser serves a run, and none starts for cached diagrams', async () => {
    const tools = folderWith({ starts: '' });
    writeFiles(tools, { chrome: `#!/bin/sh\necho start >> "${tools}/starts"\nexec "${chromium}" "$@"\n` });
    chmodSync(path.join(tools, 'chrome'), 0o755);
    const folder = folderWith({ 'a.md': PIE, 'b.md': CLASSES });
    const starts = async () => {
      const report = await buildAlone(folder, { cacheDir: `${tools}/cache` }, { CHROME_PATH: `${tools}/chrome` });
      return [report.documents[0].status, readFileSync(path.join(tools, 'starts'), 'utf8')];
    };
    const [, first] = await starts();
    // Where the system allows no sandbox, the first try fails.
    expect(first).toMatch(/^(start\n){1,2}$/);
    writeFiles(folder, { 'a.md': `New words\n\n${PIE}` });
    expect(await starts()).toEqual(['built', first]);
  });
});

test('where no browser starts, the built-in renderer draws, with a notice that names the cure', async () => {
  const folder = folderWith({ 'a.md': `${fenced('graph LR; Alpha-->Beta')}\n${PIE}` });
  const [{ diagnostics }] = (await buildAlone(folder, { cache: false }, { CHROME_PATH: 'no-such-browser' })).documents;
  expect(listed(diagnostics)).toEqual(['a.md:1 notice no-browser', 'a.md:6 warning diagram-not-drawn']);
  expect(diagnostics.find(({ code }) => code === 'no-browser').message).toContain('Install Chrome');
  expect(readFileSync(path.join(folder, '_build/a.html'), 'utf8')).toContain('>Alpha</text>');
});

testWith(hasPinnedBrowser())('a Linux without a browser or fonts gets the pinned ones', async () => {
  const folder = folderWith({
    'a.md': fenced('pie\n"文字": 3'),
    'fonts.conf': '<fontconfig><dir>none</dir></fontconfig>',
  });
  const env = { PATH: '', FONTCONFIG_FILE: path.join(folder, 'fonts.conf') };
  const [{ diagnostics }] = (await buildAlone(folder, { cache: false, to: 'pdf' }, env)).documents;
  expect(diagnostics).toEqual([]);
  const { text, fonts } = await readPdf(readFileSync(path.join(folder, '_build/a.pdf')));
  expect([text, fonts.join()]).toEqual([
    expect.stringMatching(/文\s*字|⽂\s*字/),
    expect.stringContaining('NotoSansSC'),
  ]);
});
