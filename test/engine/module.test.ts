import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { locatePandoc } from '../../src/downloads/locate.js';
import { EMBEDDED_VERSION } from '../../src/downloads/releases/spec.js';
import { memoryOf } from '../../src/engine/embedded/own-memory.js';
import { encodedNumber, withWasmFile } from '../../src/engine/embedded/wasm-file.js';
import { openEngine } from '../../src/engine/open.js';
import { hostIn } from '../support/build.js';
import { folderWith, repository } from '../support/folders.js';
import { conversionIn } from './both-ways.js';

test.each([0, 100, 1_000_000])(
  'a module that ends after %i bytes fails each job, and says what to do',
  async (length) => {
    const host = hostIn(process.cwd());
    const whole = readFileSync(await (await locatePandoc('embedded', {}, host)).modulePath());
    const folder = folderWith({ 'cut.wasm': whole.subarray(0, length), 'a.md': 'a' });
    const modulePath = async () => path.join(folder, 'cut.wasm');
    const engine = openEngine({ kind: 'embedded', version: EMBEDDED_VERSION, modulePath }, host);
    for (const _ of [1, 2]) await expect(engine.convert(conversionIn(folder, {}))).rejects.toThrow('Install it again');
    await engine.close();
  },
);

test('a module whose data are laid out in another way is used as it is', async () => {
  const host = hostIn(process.cwd());
  const file = await (await locatePandoc('embedded', {}, host)).modulePath();
  const whole = readFileSync(file);
  // The first data segment gets the longer of its two valid spellings, which names its memory.
  const pieces = withWasmFile(file, (wasm) => {
    for (wasm.position = 8; ; ) {
      const [start, id, size, body] = [wasm.position, wasm.byte(), wasm.number(), wasm.position];
      if (id === 11 && wasm.number() > 0) {
        const [count, rest] = [whole.subarray(body, wasm.position), whole.subarray(wasm.position + 1)];
        return [whole.subarray(0, start), [id, ...encodedNumber(size + 1)], count, [2, 0], rest];
      }
      wasm.position = body + size;
    }
  });
  const folder = folderWith({ 'other.wasm': Buffer.concat(pieces.map((piece) => Buffer.from(piece))), 'a.md': '*a*' });
  const other = path.join(folder, 'other.wasm');
  expect(memoryOf(other)).toBeUndefined();
  const engine = openEngine({ kind: 'embedded', version: EMBEDDED_VERSION, modulePath: async () => other }, host);
  const { written } = await engine.convert(conversionIn(folder, {})).finally(() => engine.close());
  expect(Buffer.from(written['out/a.x']).toString()).toBe('<p><em>a</em></p>\n');
});

test.each([
  [{}, true],
  [{ ownsProcess: true }, false],
])("with the host %j, a caller's V8 flags stay as they were: %s", (host, stay) => {
  // The tag of V8's code cache is a hash of its flags.
  const script = `import { cachedDataVersionTag as tag } from 'node:v8'; import { build } from './dist/index.js';
    const before = tag();
    await build({ cache: false }, JSON.parse(process.argv[1]));
    console.log(tag() === before);`;
  const args = ['--input-type=module', '-e', script, JSON.stringify({ ...host, cwd: folderWith({ 'a.md': 'a' }) })];
  expect(execFileSync(process.execPath, args, { cwd: repository, encoding: 'utf8' })).toBe(`${stay}\n`);
});
