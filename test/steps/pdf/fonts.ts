import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { filesBelow } from '../../../src/base/paths.js';
import { systemFontFolders } from '../../../src/resources/fonts/system-folders.js';
import { buildFiles, buildIn } from '../../support/build.js';
import { folderWith, writeFiles } from '../../support/folders.js';
import { testWith } from '../../support/tools.js';
import { findingsOf, messagesOf, quickEngine, readPdf } from './reading.js';

const installed = systemFontFolders(process.env).flatMap((folder) =>
  filesBelow(folder).map((name) => path.join(folder, name)),
);
const [cjk, emoji, serif] = [/NotoSansCJK-Regular/, /NotoColorEmoji/, /LiberationSerif-Regular/].map((name) =>
  installed.find((file) => name.test(file)),
);
const hasFontconfig = process.platform === 'linux';
const PDF = { ...quickEngine, to: 'pdf' };

/** A machine whose only fonts are those put into `folder`. */
function bareMachine() {
  const home = folderWith({ 'fonts.conf': '<fontconfig><dir>fonts</dir></fontconfig>' });
  return { folder: path.join(home, 'fonts'), env: { FONTCONFIG_FILE: path.join(home, 'fonts.conf') } };
}

testWith(hasFontconfig)('a character that no font has is reported with its line and the cure', async () => {
  const files = {
    'a.md': 'Grüße, λ, Ж\n\n文字\n\n`😉`\n\n- [ ] a task',
    'font.md': '---\nmainfont: No Such\n---\nText',
  };
  const built = await buildFiles(files, { ...PDF, without: 'fetched-fonts' }, bareMachine().env);
  expect(findingsOf(built, 'a.md')).toEqual(['a.md:3 warning missing-glyph', 'a.md:5 warning missing-glyph']);
  expect(messagesOf(built, 'a.md')).toMatch(
    /文 \(U\+6587\), 字.*fonts-noto-cjk.*\n.*😉 \(U\+1F609\).*fonts-noto-color-emoji/,
  );
  expect(findingsOf(built, 'font.md')).toEqual(['font.md:2 warning missing-font']);
});

testWith(hasFontconfig)('a machine without them gets the pinned fonts of the language', async () => {
  const files = { 'zh.md': '文字 😉', 'ja.md': '文字です', 'ko.md': '한글' };
  const built = await buildFiles(files, PDF, bareMachine().env);
  expect(built.diagnostics).toEqual([]);
  const fontsOf = async (stem) => (await readPdf(built.bytes(`_build/${stem}.pdf`))).fonts.join();
  expect(await Promise.all(['zh', 'ja', 'ko'].map(fontsOf))).toEqual(
    ['SC', 'JP', 'KR'].map((form) => expect.stringContaining(`NotoSans${form}`)),
  );
  expect((await readPdf(built.bytes('_build/zh.pdf'))).text).toMatch(/文字 ?😉/);
});

testWith(hasFontconfig)('letters that join get a font for text, and never the one for mathematics', async () => {
  const files = { 'a.md': "क्षत्रिय مرحبا `'्'`" };
  const built = await buildFiles(files, PDF, bareMachine().env);
  const { fonts } = await readPdf(built.bytes('_build/a.pdf'));
  expect([[...new Set(fonts)].filter((name) => !/Libertinus|DejaVu/.test(name)).sort(), built.diagnostics]).toEqual([
    ['NotoNaskhArabic', 'NotoSansDevanagari'],
    [],
  ]);
  const bare = await buildFiles(files, { ...PDF, without: 'fetched-fonts' }, bareMachine().env);
  expect(messagesOf(bare, 'a.md')).toContain('U+0915');
});

testWith(cjk, emoji)('with Noto installed, those characters print', async () => {
  const built = await buildFiles({ 'a.md': '文 😉' }, PDF);
  expect(built.diagnostics).toEqual([]);
  const { text, fonts } = await readPdf(built.bytes('_build/a.pdf'));
  expect(text).toMatch(/文 ?😉/);
  expect(fonts.join()).toMatch(/Noto\w+CJK/);
});

testWith(hasFontconfig, serif)("the cache sees the fonts folder, the system's fonts and what Typst reads", async () => {
  const machine = bareMachine();
  const source = '---\nmainfont: Liberation Serif\n---\n`#read("word.txt")`{=typst}';
  const folder = folderWith({ 'a.md': source, 'word.txt': 'one' });
  const options = { ...PDF, cache: true, cacheDir: folderWith() };
  const build = async () => {
    const built = await buildIn(folder, options, machine.env);
    const { fonts, text } = await readPdf(built.bytes('_build/a.pdf'));
    return [built.report.documents[0].status, fonts[0], text];
  };
  expect(await build()).toEqual(['built', 'LibertinusSerif', 'one 1']);
  expect(await build()).toEqual(['cached', 'LibertinusSerif', 'one 1']);
  writeFiles(folder, { 'word.txt': 'two' });
  expect(await build()).toEqual(['built', 'LibertinusSerif', 'two 1']);
  writeFiles(folder, { 'fonts/brand/serif.ttf': readFileSync(serif) });
  expect(await build()).toEqual(['built', 'LiberationSerif', 'two 1']);
  rmSync(path.join(folder, 'fonts'), { recursive: true });
  expect((await build())[1]).toBe('LibertinusSerif');
  writeFiles(machine.folder, { 'serif.ttf': readFileSync(serif) });
  expect(await build()).toEqual(['built', 'LiberationSerif', 'two 1']);
});

test("fontconfig's includes are followed, once each", () => {
  const home = folderWith({
    'fonts.conf': '<dir>~/a</dir><!-- <dir>old</dir> --><dir prefix="xdg">b</dir><include>conf.d</include>',
    'conf.d/1.conf': '<dir prefix="relative">c</dir><include>../fonts.conf</include>',
  });
  const folders = systemFontFolders({ HOME: home, FONTCONFIG_FILE: path.join(home, 'fonts.conf') }, 'linux');
  expect(folders).toEqual(['a', '.local/share/b', 'conf.d/c'].map((name) => path.join(home, name)));
});
