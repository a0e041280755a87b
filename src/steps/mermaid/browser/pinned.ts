import { createReadStream, createWriteStream } from 'node:fs';
import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createBrotliDecompress } from 'node:zlib';
import type { Host } from '../../../base/host.js';
import { isFile } from '../../../base/paths.js';
import { installFolder } from '../../../downloads/install-folder.js';
import { partsCacheFolder } from '../../../downloads/parts/parts.js';
import { pinnedPart } from '../../../downloads/parts/pins.js';
import { unpackTar } from '../../../downloads/unpack.js';

/** Its graphics, the libraries that a bare system lacks, and a font for one that has none. */
const ARCHIVES = ['swiftshader', 'al2023', 'fonts'];

/** Unpacks the Chromium of the pinned part into the tool cache, and gives the folder of `chromium`, `lib` and `fonts`. */
export async function unpackedBrowser(part: string, host: Host): Promise<string> {
  const folder = path.join(partsCacheFolder('chromium-unpacked', host), pinnedPart('@sparticuz/chromium')[0].version);
  const inflate = (name: string, to: string): Promise<void> =>
    pipeline(
      createReadStream(path.join(part, 'bin', `${name}.br`)),
      createBrotliDecompress({ chunkSize: 2 ** 21 }),
      createWriteStream(to, { mode: 0o755 }),
    );
  await installFolder({
    folder,
    isWhole: () => isFile(path.join(folder, 'chromium')),
    async fill(staged, scratch) {
      await inflate('chromium', path.join(staged, 'chromium'));
      for (const name of ARCHIVES) {
        await inflate(`${name}.tar`, path.join(scratch, name));
        await unpackTar(path.join(scratch, name), staged);
      }
    },
  });
  return folder;
}
