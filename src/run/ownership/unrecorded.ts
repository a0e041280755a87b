// What an output folder holds that no record knows: a record can be lost, and another machine has none.

import { lstatSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { orNothing } from '../../base/or-nothing.js';
import { isInside, namesIn, realPath } from '../../base/paths.js';
import type { Job } from '../../plan/job.js';
import { isConversion, isWebPage } from '../../plan/job-traits.js';
import { urlOfPath } from '../../sources/address.js';
import type { Run } from '../run.js';
import { PAGE, PANDOC_STAMP } from './committed.js';
import type { Ledger } from './ledger.js';
import { keyOfPath } from './records.js';

/** An output folder may be a whole home folder. */
const MOST_ENTRIES = 20_000;
const LARGEST_PAGE = 16 * 2 ** 20;

/** Those of these files whose name stands in a page of the folder, other than the `known` ones. */
export function shownByPages(files: readonly string[], folder: string, known: ReadonlySet<string>): Set<string> {
  const shown = new Set<string>();
  for (const page of files.length > 0 ? visibleFilesIn(folder) : []) {
    const text = PAGE.test(page) && !known.has(page) ? textOf(page) : '';
    for (const file of text ? files : []) {
      const name = path.basename(file);
      if ([name, urlOfPath(name), encodeURIComponent(name)].some((spelling) => text.includes(spelling)))
        shown.add(file);
    }
  }
  return shown;
}

/** Files that look like this build's documents, in a folder that is there for outputs, and that nobody claims. */
export function unknownDocuments({ shardJobs, cwd, plan }: Run, ledger: Ledger): string[] {
  const holdsRoot = (job: Job): boolean => isInside(path.resolve(cwd, job.outputDir), path.resolve(cwd, job.root));
  const jobs = shardJobs.filter((job) => !job.origins['output-file'] && !isConversion(job) && !holdsRoot(job));
  const extensions = new Set(jobs.map(({ output }) => path.extname(output)).filter(Boolean));
  const written = new Set(ledger.written.flatMap(({ files }) => files.map(({ file }) => keyOfPath(file))));
  const page = jobs.find(isWebPage);
  const areStamped = page !== undefined && PANDOC_STAMP.test(textOf(ledger.resolve(page.output)));
  return (extensions.size > 0 ? visibleFilesIn(realPath(path.resolve(cwd, plan.outputDir))) : [])
    .filter((file) => extensions.has(path.extname(file)) && !ledger.isPlanned(file) && !written.has(keyOfPath(file)))
    .filter((file) => ledger.claimsOn(file).length === 0 && !file.endsWith('.redline.docx'))
    .filter((file) => !areStamped || !file.endsWith('.html') || PANDOC_STAMP.test(textOf(file)));
}

function textOf(file: string): string {
  return orNothing(() => (statSync(file).size > LARGEST_PAGE ? '' : readFileSync(file, 'utf8'))) ?? '';
}

function visibleFilesIn(top: string): string[] {
  const [folders, files] = [[top], [] as string[]];
  for (const folder of folders) {
    if (folders.length + files.length > MOST_ENTRIES) break;
    for (const name of namesIn(folder).filter((each) => !/^(\.|node_modules$|panpress-(sides|changes))/.test(each))) {
      const entry = lstatSync(path.join(folder, name), { throwIfNoEntry: false });
      if (entry?.isDirectory()) folders.push(path.join(folder, name));
      else if (entry?.isFile()) files.push(path.join(folder, name));
    }
  }
  return files;
}
