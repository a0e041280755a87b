// npm run bench -- [CASE…] [FLAG…]
// Prints the figures of docs/speed.md. bench/README.md lists the flags.
// It needs sh and xargs; memory and processor time are read on Linux alone.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { which } from '@actions/io';
import { codeFolder } from '../src/base/assets.js';
import { messageOf } from '../src/base/diagnostics/diagnostic.js';
import { casesNamed } from './bench/cases.js';
import { costsOfStarting } from './bench/starts.js';
import { type Runs, tableOf } from './bench/table.js';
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
      released: { type: 'string' },
      book: { type: 'string' },
      site: { type: 'string' },
      suite: { type: 'string' },
      mdbook: { type: 'string' },
      mkdocs: { type: 'string' },
    },
  });
  const runs = countOf('runs', values.runs);
  const program = async (name: string): Promise<string> => path.resolve(await which(name, true));
  const given = {
    pandoc: await program(values.pandoc),
    pages: values.pages === undefined ? undefined : countOf('pages', values.pages),
    ...{ book: values.book && path.resolve(values.book), site: values.site && path.resolve(values.site) },
    suite: values.suite && path.resolve(values.suite),
    mdbook: values.mdbook && (await program(values.mdbook)),
    mkdocs: values.mkdocs && (await program(values.mkdocs)),
  };
  const workbenchOf = (cli: string): Workbench =>
    new Workbench(mkdtempSync(path.join(folder, 'bundle-')), path.resolve(cli), given);
  const sides = { own: workbenchOf(values.cli), released: values.released ? workbenchOf(values.released) : undefined };
  const results = new Map(casesNamed(positionals, given).map((one) => [one, { own: [], released: [] } as Runs]));
  const starts = costsOfStarting(given.pandoc);
  // The cases take turns, so that a slow minute of the machine falls on all alike.
  for (let round = 0; round < runs; round++) {
    for (const [one, measurements] of results) {
      for (const side of ['own', 'released'] as const) {
        const workbench = sides[side];
        if (!workbench || (round > 0 && one.once) || (side === 'released' && one.isPeer)) continue;
        const label = side === 'own' ? one.name : `${one.name}, released`;
        try {
          const measurement = await one.run(workbench);
          measurements[side].push(measurement);
          console.error(`${label}: ${measurement.seconds.toFixed(2)} s`);
        } catch (error) {
          // The other cases have taken minutes, and their figures still hold.
          console.error(`${label} failed: ${messageOf(error)}`);
          process.exitCode = 1;
        }
      }
    }
  }
  const [release] = execFileSync(given.pandoc, ['--version'], { encoding: 'utf8' }).split('\n');
  const machine = `${availableParallelism()} cores, ${process.platform}, Node ${process.versions.node}`;
  return `${sides.own.pages.length} pages; ${machine}; native ${release}. ${starts}\n\n${tableOf(new Map([...results].filter(([, { own }]) => own.length > 0)))}`;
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
