// npm run bench -- [CASE…] [--cli dist/cli.js] [--pandoc PATH] [--runs 3] [--pages N]
// Prints the table of docs/speed.md. It needs sh and xargs; memory and processor time are read on Linux alone.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { which } from '@actions/io';
import { codeFolder } from '../src/base/assets.js';
import { messageOf } from '../src/base/diagnostics/diagnostic.js';
import { CASES, withYardsticks } from './bench/cases.js';
import type { Measurement } from './bench/measure.js';
import { tableOf } from './bench/table.js';
import { Workbench } from './bench/workbench.js';

function countOf(flag: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${flag} takes a whole number above 0, not "${text}".`);
  return Number(text);
}

async function bench(folder: string): Promise<string> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      cli: { type: 'string', default: path.join(codeFolder, '..', 'dist', 'cli.js') },
      pandoc: { type: 'string', default: 'pandoc' },
      runs: { type: 'string', default: '3' },
      pages: { type: 'string' },
    },
  });
  const cases = withYardsticks(positionals.length > 0 ? positionals : CASES.map(({ name }) => name));
  const runs = countOf('runs', values.runs);
  const pandoc = path.resolve(await which(values.pandoc, true));
  const pages = values.pages === undefined ? undefined : countOf('pages', values.pages);
  const workbench = new Workbench(folder, path.resolve(values.cli), pandoc, pages);
  const results = new Map(cases.map((one) => [one, [] as Measurement[]]));
  // The cases take turns, so that a slow minute of the machine falls on all alike.
  for (let round = 0; round < runs; round++) {
    for (const [one, measurements] of results) {
      if (round > 0 && one.once) continue;
      const measurement = await one.run(workbench);
      measurements.push(measurement);
      console.error(`${one.name}: ${measurement.seconds.toFixed(2)} s`);
    }
  }
  const [release] = execFileSync(pandoc, ['--version'], { encoding: 'utf8' }).split('\n');
  const machine = `${availableParallelism()} cores, ${process.platform}, Node ${process.versions.node}`;
  return `${workbench.pages.length} pages; ${machine}; native ${release}.\n\n${tableOf(results)}`;
}

const folder = mkdtempSync(path.join(tmpdir(), 'panpress-bench-'));
try {
  console.log(await bench(folder));
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
