import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../base/diagnostics/diagnostic.js';
import { withoutRunnerSecrets } from '../../base/host.js';
import { isFolder } from '../../base/paths.js';
import { redactorFor } from '../../base/secrets.js';
import type { Engine, TypedLine } from '../../engine/engine.js';
import { decodeText } from '../../sources/decoding/decode.js';
import { exactDifference, textOf } from '../exact.js';
import { storeFiles } from '../store.js';
import type { Surroundings } from '../surroundings.js';
import type { Attempt, StoredVariant, Test } from '../test.js';
import { rangesIn } from '../variants.js';
import { type CommandBlock, commandBlocksIn, withVariants } from './blocks.js';
import { pipelineOf } from './pipeline.js';
import { outputByShortcut } from './shortcut.js';

function blocksOf(file: string, cwd: string): CommandBlock[] {
  const isText = /\.(md|markdown|txt|test)$/i.test(file);
  return isText ? commandBlocksIn(decodeText(readFileSync(path.resolve(cwd, file))).text, file) : [];
}

/** A manual that shows a line of pandoc's has no `^D` under it. */
export const holdsCommandTests = (file: string, cwd: string): boolean =>
  blocksOf(file, cwd).some(({ block }) => block.lines.includes('^D'));

/** The command tests of a file, which is relative to `cwd`. `surroundingsOf` is asked only if there are some. */
export async function commandTestsIn(
  file: string,
  cwd: string,
  surroundingsOf: () => Promise<Surroundings>,
): Promise<Test[]> {
  const blocks = blocksOf(file, cwd);
  const surroundings = blocks.length > 0 && (await surroundingsOf());
  return surroundings ? blocks.map((block, index) => testOf(block, index, file, cwd, surroundings)) : [];
}

function testOf(own: CommandBlock, index: number, file: string, cwd: string, around: Surroundings): Test {
  const { line, command, input } = own;
  const { needs, folder } = own.block.attributes;
  const absolute = path.resolve(cwd, file);
  const place = { file, line };
  const start = folder === undefined ? around.settings.cwd : path.resolve(path.dirname(absolute), folder);
  if (!isFolder(start))
    throw new UsageError('bad-test', `"${folder}" is no folder beside this file. Correct "folder".`, place);
  return {
    name: `${file}:${line}`,
    ...place,
    extension: '.txt',
    needs: needs === undefined ? around.needs : rangesIn([needs], place),
    variants: variantsOf(own, file),
    async run({ workers: { engine }, host }, wanted) {
      const pipeline = pipelineOf(command);
      if (typeof pipeline === 'string') return { skipped: 'shell', reason: `it needs a shell for ${pipeline}` };
      const { dataDir, options } = around.settings;
      const env = withoutRunnerSecrets(host.env);
      const setup = { cwd: start, env, dataDir, readPolicy: around.readPolicy, timeoutMs: options.timeout * 1000 };
      const lines = pipeline.map((args) => ({ ...setup, args, input: Buffer.from(input) }));
      if (wanted && (await givesByShortcut(engine, lines, wanted))) return { output: wanted };
      return transcriptOf(engine, lines, redactorFor(host.env), place);
    },
    differenceBetween: async (old, now) => exactDifference(old, now),
    isFault: () => true,
    store(stored) {
      // An earlier test of the file may have grown meanwhile.
      const bytes = readFileSync(absolute);
      if (!isUtf8(bytes)) throw new UsageError('update-refused', '`update` writes UTF-8. Save this file so.', { file });
      const [, mark = '', text = ''] = /^(\ufeff?)(.*)$/s.exec(bytes.toString()) ?? [];
      const block = commandBlocksIn(text, file)[index] as CommandBlock;
      const updated = withVariants(text, block, stored);
      // Not every output can be written into a block, so the verdict is on what is read back.
      this.variants = variantsOf(commandBlocksIn(updated, file)[index] as CommandBlock, file);
      return storeFiles(around.whole, new Map([[absolute, Buffer.from(mark + updated)]]));
    },
  };
}

function variantsOf({ line, expected, others }: CommandBlock, file: string): StoredVariant[] {
  const own = others.map(({ block, on, expected: output }) => {
    const place = { file, line: block.start + 1 };
    return { ranges: rangesIn([on], place), content: Buffer.from(output), place };
  });
  return [{ ranges: [], content: Buffer.from(expected), place: { file, line } }, ...own];
}

async function givesByShortcut(engine: Engine, lines: TypedLine[], wanted: Uint8Array): Promise<boolean> {
  if (/^(2> |=> \d+$)/m.test(textOf(wanted))) return false;
  let output = lines[0]?.input;
  for (const line of lines) output &&= await outputByShortcut(engine, { ...line, input: output });
  return output !== undefined && Buffer.compare(output, wanted) === 0;
}

/** As pandoc's suite writes a result down: the messages, the output, and a status that is not 0. */
async function transcriptOf(
  engine: Engine,
  lines: TypedLine[],
  redact: (text: string) => string,
  place: Pick<Test, 'file' | 'line'>,
): Promise<Attempt> {
  let [output, messages, status] = [lines[0]?.input as Uint8Array, '', 0];
  for (const line of lines) {
    const { stdout, stderr, error, ...result } = await engine.runLine({ ...line, input: output });
    if (error?.cause === 'needs-native') return { skipped: 'native', reason: `${error.text} needs a native pandoc` };
    if (error) {
      const [code, message] =
        error.cause === 'timeout'
          ? ([
              'timeout',
              `The line was stopped after ${line.timeoutMs / 1000} s. Raise "timeout" if it needs more.`,
            ] as const)
          : (['engine-crash', `Pandoc crashed: ${error.text}`] as const);
      return { errors: [{ severity: 'error', code, message, ...place }] };
    }
    [output, messages, status] = [stdout, messages + stderr, result.status];
  }
  const marked = (messages.match(/.*\n|.+/g) ?? []).map((message) => `2> ${message.replace(/\n$/, '')}\n`);
  return { output: Buffer.from(redact(marked.join('') + textOf(output)) + (status === 0 ? '' : `=> ${status}\n`)) };
}
