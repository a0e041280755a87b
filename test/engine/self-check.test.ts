import { chmodSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from '@jest/globals';
import { folderWith, writeFiles } from '../support/folders.js';
import { fixedNative, oldestNative, testWith } from '../support/tools.js';
import { conversionIn, openFresh } from './both-ways.js';

const folder = folderWith({ 'a.md': 'one', 'own.lua': 'io.open("runs.txt", "a"):write("x"):close()' });
const cache = folderWith();
const onPosix = process.platform !== 'win32';

/** Starts a real pandoc, and notes how. With `flags`, its command line does what its Lua does not. */
function launcherOf({ binary }, flags = '') {
  const script = `#!/bin/sh\necho "$@" >> "${folder}/starts.txt"\ncase "$*" in *--defaults*) exec "${binary}" "$@" ${flags};; esac\nexec "${binary}" "$@"\n`;
  writeFiles(folder, { pandoc: script, 'starts.txt': '' });
  chmodSync(path.join(folder, 'pandoc'), 0o755);
  return path.join(folder, 'pandoc');
}

async function convertOn(spec, options = {}) {
  const engine = await openFresh(spec, { XDG_CACHE_HOME: cache });
  const { resident, written } = await engine.convert(conversionIn(folder, options)).finally(() => engine.close());
  return [resident, Buffer.from(written['out/a.x']).toString()];
}

const loneRuns = () => readFileSync(path.join(folder, 'starts.txt'), 'utf8').split('--defaults').length - 1;

testWith(fixedNative, onPosix)('a binary is checked once, and another in its place anew', async () => {
  const binary = launcherOf(fixedNative);
  for (const _ of [1, 2]) expect([await convertOn(binary), loneRuns()]).toEqual([[true, '<p>one</p>\n'], 1]);
  launcherOf(fixedNative, '--eol=crlf');
  expect(await convertOn(binary)).toEqual([undefined, '<p>one</p>\r\n']);
});

testWith(oldestNative)('a release whose Lua cannot run the loop converts on its own', async () => {
  expect(await convertOn(oldestNative.binary)).toEqual([undefined, '<p>one</p>\n']);
});

testWith(fixedNative)('a filter that writes a file does so once', async () => {
  await convertOn(fixedNative.binary, { filters: [{ type: 'lua', path: 'own.lua' }] });
  expect(readFileSync(path.join(folder, 'runs.txt'), 'utf8')).toBe('x');
});
