// Pandoc's own command tests, for `panpress test` and for a shell.

import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { namesIn } from '../../src/base/paths.js';
import { commandBlocksIn } from '../../src/testing/command/blocks.js';

/** Writes a script for each test, and tells their paths. A script compares nothing. */
export function writeScripts(suite: string, folder: string): string[] {
  mkdirSync(folder, { recursive: true });
  const files = namesIn(path.join(suite, 'command')).filter((name) => name.endsWith('.md'));
  return files
    .flatMap((name) => commandBlocksIn(readFileSync(path.join(suite, 'command', name), 'utf8'), name))
    .map(({ command, input }, at) => {
      const script = path.join(folder, `${at}.sh`);
      writeFileSync(`${script}.in`, input);
      writeFileSync(script, `(${command}) <"$0.in" >"$0.out" 2>&1\nexit 0\n`);
      return script;
    });
}
