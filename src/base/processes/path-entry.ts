import { copyFileSync, mkdtempSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { Environment } from '../host.js';
import { namesIn } from '../paths.js';

/** A folder for PATH that offers this pandoc and no other program. Its own may be `/usr/bin`. */
export function folderOffering(binary: string, env: Environment): string {
  const [folder, name] = [path.dirname(binary), process.platform === 'win32' ? 'pandoc.exe' : 'pandoc'];
  const isAlone = namesIn(folder).every((other) => other.startsWith('pandoc') || /\.(txt|html|rtf|md)$/i.test(other));
  if (isAlone && path.basename(binary) === name) return folder;
  const own = mkdtempSync(path.join(env.RUNNER_TEMP ?? tmpdir(), 'panpress-pandoc-'));
  // On Windows a link needs rights that a runner may lack.
  (process.platform === 'win32' ? copyFileSync : symlinkSync)(binary, path.join(own, name));
  return own;
}
