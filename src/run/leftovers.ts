import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { writeAtomically } from '../base/atomic-write.js';
import { sha256 } from '../base/hash.js';
import { isFile, isUrl, removeEmptyFolders } from '../base/paths.js';
import { identityOf, inputsOf } from '../plan/conflicts.js';
import type { Target } from '../settings/target.js';
import type { DocumentReport } from './report.js';
import type { Run } from './run.js';
import type { Writer } from './writer.js';

interface Made {
  sources: string[];
  /** Where the settings sent outputs then. A build to another place, such as a golden folder, is left alone. */
  places: string[];
  /** The hash of each file that we wrote for it. */
  files: Record<string, string>;
}

/** What earlier runs in this working directory wrote, by output. */
type Ledger = Record<string, Made>;

/**
 * Removes the outputs of deleted sources, and the files that a rebuilt document no longer has. A file goes only if the
 * ledger shows that we wrote it and it is unchanged since; without a ledger, nothing goes.
 */
export function removeLeftovers(run: Run, documents: readonly DocumentReport[], writer: Writer): void {
  const { cwd, targets } = run.settings;
  // Beside the store, and not in the output folder, where it would be published.
  const ledgerFile = path.join(run.cache.store.folder, 'ledgers', sha256(cwd));
  const before = readLedger(ledgerFile);
  const ours = new Map(Object.values(before).flatMap(({ files }) => Object.entries(files)));
  const places = [...new Set(targets.map(placeOf))];
  const isOrphan = ({ sources, places: then }: Made): boolean =>
    then.some((place) => places.includes(place)) &&
    !sources.some((source) => isUrl(source) || isFile(path.resolve(cwd, source)));
  const after = Object.fromEntries(Object.entries(before).filter(([, made]) => !isOrphan(made)));
  for (const { output, sources, files, bytes } of documents) {
    // A file that was right already may be the user's own, such as an image that pandoc extracts onto itself.
    const written = files.flatMap((file) => {
      const hash = writer.changed.get(file) ?? ours.get(file);
      return hash === undefined ? [] : [[file, hash]];
    });
    const keepsOldOutput = bytes === 0 && !files.includes(output);
    after[output] = {
      sources,
      places,
      files: { ...(keepsOldOutput && before[output]?.files), ...Object.fromEntries(written) },
    };
  }
  const kept = new Set([
    ...run.plan.allJobs.map(({ output }) => output),
    ...Object.values(after).flatMap(({ files }) => Object.keys(files)),
  ]);
  removeUnchanged(
    [...ours].filter(([file]) => !kept.has(file)),
    run,
  );
  if (JSON.stringify(after) !== JSON.stringify(before)) writeAtomically([[ledgerFile, JSON.stringify(after)]]);
}

function placeOf({ layer, assignments, options }: Target): string {
  const outputFile = assignments.findLast(({ key }) => key === 'output-file')?.value;
  return sha256(
    JSON.stringify(
      [options.outputDir, layer['output-dir']?.items.filter((item) => item.includes('$')), outputFile].map((part) =>
        String(part ?? ''),
      ),
    ),
  );
}

function removeUnchanged(stale: readonly [file: string, hash: string][], { plan, settings }: Run): void {
  const { cwd } = settings;
  const inputs = stale.length > 0 ? inputsOf(plan.allJobs, settings) : new Set();
  for (const [file, hash] of stale) {
    const absolute = path.resolve(cwd, file);
    if (inputs.has(identityOf(cwd, file)) || !isFile(absolute) || sha256(readFileSync(absolute)) !== hash) continue;
    rmSync(absolute);
    removeEmptyFolders(path.dirname(absolute), path.resolve(cwd, settings.options.outputDir));
  }
}

function readLedger(file: string): Ledger {
  try {
    const ledger = JSON.parse(readFileSync(file, 'utf8')) as Ledger;
    return Object.values(ledger).every(
      ({ sources, places, files }) => Array.isArray(sources) && Array.isArray(places) && files,
    )
      ? ledger
      : {};
  } catch {
    return {};
  }
}
