import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import type { Diagnostic } from '../../base/diagnostics/diagnostic.js';
import { sha256 } from '../../base/hash.js';
import { isFile, isInside, isUrl, realPath, relativeTo, removeEmptyFolders, statIfAny } from '../../base/paths.js';
import { environmentForGit, isInRepository } from '../../base/processes/git.js';
import { identityOf, inputsOf } from '../../plan/conflicts.js';
import type { Run } from '../run.js';
import type { Claim, Ledger } from './ledger.js';
import { type DocumentRecord, type FileRecord, keyOfPath } from './records.js';
import { shownByPages, unknownDocuments } from './unrecorded.js';

const MESSAGES = {
  removed: 'This file was removed: an earlier build of this step wrote it, and this one no longer does.',
  converted: 'This document is no longer built, but was kept, since it may have replaced its source. Remove it if not.',
  lastCopy:
    'No page uses this copy any more, but it was kept, since its original is gone. Remove it if it is not needed.',
  unproven:
    'No page uses this file any more. It was kept, since the history that is here does not show it as a copy. Remove it if it is not needed.',
  edited: 'This document is no longer built, but was kept, since it has changed. Remove it if it is not needed.',
  shared:
    'This document is no longer built, but was kept, since a build with other inputs wrote it too. Remove it if that build is over.',
  locked: 'This file is no longer built, but could not be removed. Close it in other programs, and remove it.',
  others:
    'An earlier build with other inputs wrote this document, and this build does not. Remove it if it is not needed.',
  unknown:
    'No source of this build makes this file, and no record shows who wrote it. Remove it if an earlier build left it.',
} as const;

type Verdict = keyof typeof MESSAGES;

/**
 * Removes what this step wrote and no longer makes, says so, and closes the ledger. What is left over and cannot safely
 * go is named once.
 */
export function settleLeftovers(run: Run, ledger: Ledger): Diagnostic[] {
  ledger.refresh();
  const { own, written } = ledger;
  const verdicts = new Map<string, Verdict>();
  const rebuilt = new Set(written.filter(isWhole).map(({ output }) => keyOfPath(output)));
  const presentSources = new Set(written.filter(isWhole).map(({ sourceHash }) => sourceHash));
  const isConverted = ({ output, isConversion, sourceHash }: DocumentRecord): boolean =>
    isConversion && !ledger.isPlanned(output) && !presentSources.has(sourceHash) && statIfAny(output) !== undefined;
  const earlier = own.documents.filter(({ output }) => !rebuilt.has(keyOfPath(output)));
  const converted = earlier.filter(isConverted);
  for (const { output } of converted) verdicts.set(output, 'converted');
  // A document that failed, or that another shard builds, stays as it was.
  const kept = [...written, ...earlier.filter(({ output }) => ledger.isPlanned(output)), ...converted];
  const documents = [...new Map(kept.map((document) => [JSON.stringify(document), document])).values()];

  const stillOurs = removeStale(run, ledger, documents, verdicts);
  for (const output of leftByOthers(ledger)) if (!verdicts.has(output)) verdicts.set(output, 'others');
  for (const file of own.hasEnded ? [] : unknownDocuments(run, ledger)) verdicts.set(file, 'unknown');
  const staying = [...verdicts].flatMap(([file, verdict]) => (['converted', 'lastCopy'].includes(verdict) ? file : []));
  ledger.close([...documents, ...stillOurs], staying);
  for (const file of staying) if (own.reported.includes(file)) verdicts.delete(file);

  const cwd = realPath(run.cwd);
  return [...verdicts]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([file, verdict]) => ({
      severity: 'notice',
      code: verdict === 'removed' ? 'output-removed' : 'output-left-over',
      message: MESSAGES[verdict],
      file: relativeTo(cwd, file),
    }));
}

/** A failed job may have written files that show why, but not its document. */
function isWhole({ output, files }: DocumentRecord): boolean {
  return files.some(({ file }) => isInside(output, file));
}

/** Returns the records of the files that have to stay for now, for the next build to judge again. */
function removeStale(
  run: Run,
  ledger: Ledger,
  kept: readonly DocumentRecord[],
  verdicts: Map<string, Verdict>,
): DocumentRecord[] {
  const used = new Set(kept.flatMap(({ files }) => files.map(({ file }) => keyOfPath(file))));
  const unused = [...new Set(ledger.own.documents.flatMap(({ files }) => files.map(({ file }) => file)))].filter(
    (file) => !used.has(keyOfPath(file)) && !ledger.isPlanned(file) && isFile(file),
  );
  const isUnrecorded = (file: string): boolean =>
    !used.has(keyOfPath(file)) && !ledger.isPlanned(file) && ledger.claimsOn(file).length === 0 && isFile(file);
  const unrecorded = run.hasChangedFiles ? [...ledger.committed.files].filter(isUnrecorded) : [];
  if (unused.length + unrecorded.length === 0) return [];
  const inputs = inputsOf(run.allJobs, run.settings);
  const keptHashes = new Set(kept.flatMap(({ files }) => files.map(({ hash }) => hash)));
  const copies = new Set(
    kept.flatMap(({ files }) => files.flatMap(({ file, hash, copyOf }) => (copyOf ? [file, hash] : []))),
  );
  const isNoInput = (file: string): boolean => !inputs.has(identityOf(run.cwd, file));
  const judged = [
    ...unused.filter(isNoInput).map((file) => ({ file, verdict: judge(file, ledger, keptHashes, run) })),
    ...unrecorded.filter(isNoInput).map((file) => ({ file, verdict: ledger.committed.judgeUnused(file, copies) })),
  ];
  const doomed = judged.filter(({ verdict }) => verdict === 'removed').map(({ file }) => file);
  const isDocument = (file: string): boolean =>
    ledger.claimsOn(file).some(({ document }) => isInside(document.output, file));
  const known = new Set([...doomed, ...ledger.written.flatMap(({ files }) => files.map(({ file }) => file))]);
  const outputDir = realPath(path.resolve(run.cwd, run.plan.outputDir));
  const doubtful = judged.filter(({ verdict }) => verdict === 'unproven').map(({ file }) => file);
  const companions = doomed.filter((file) => !isDocument(file));
  const shown = shownByPages([...companions, ...doubtful], outputDir, known);
  for (const { file, verdict } of judged)
    if (verdict && verdict !== 'removed' && !shown.has(file)) verdicts.set(file, verdict);
  for (const file of doomed.filter((each) => !shown.has(each))) {
    try {
      rmSync(file);
      removeEmptyFolders(path.dirname(file), outputDir);
      verdicts.set(file, 'removed');
    } catch {
      verdicts.set(file, 'locked');
    }
  }
  const stays = ({ file }: FileRecord): boolean => ['locked', 'lastCopy'].includes(verdicts.get(file) ?? '');
  return ledger.own.documents
    .map((document) => ({ ...document, files: document.files.filter(stays) }))
    .filter(({ files }) => files.length > 0);
}

/** What becomes of a file that this step no longer makes. With no verdict it is somebody else's, and stays unmentioned. */
function judge(file: string, ledger: Ledger, keptHashes: ReadonlySet<string>, run: Run): Verdict | undefined {
  const content = readFileSync(file);
  const hash = sha256(content);
  const claims = ledger.claimsOn(file);
  const others = claims.filter((claim) => ledger.isOthers(claim));
  const own = claims.find((claim) => claim.step === ledger.own && claim.isOurs && claim.hash === hash);
  if (claims.some(({ step, document }) => step === ledger.own && document.output === file)) {
    if (!own) return others.some((claim) => claim.hash === hash) ? undefined : 'edited';
    return others.some((claim) => claim.hash === hash && claim.document.sources.every(isFile)) ? 'shared' : 'removed';
  }
  // Another step's claim counts, unless it is for the very page that goes with its source.
  const isStillNeeded = (claim: Claim): boolean =>
    claim.document.sources.every(isFile) || claim.document.output !== own?.document.output;
  if (!own || others.some(isStillNeeded)) return undefined;
  const hasOriginal = own.copyOf === undefined || isFile(own.copyOf) || keptHashes.has(hash);
  return hasOriginal || isInRepository(content, run.cwd, environmentForGit(run.host.env)) ? 'removed' : 'lastCopy';
}

/**
 * The documents of earlier builds from this working directory, where their source is gone or this build has taken over
 * the rest. Other flags make another step, so they are not ours to remove.
 */
function leftByOthers(ledger: Ledger): string[] {
  // A document may have become a folder's index, or a redirect.
  const written = new Set(ledger.written.flatMap(({ files }) => files.map(({ file }) => keyOfPath(file))));
  return ledger.neighbours
    .filter(({ cwd }) => cwd === ledger.own.cwd)
    .flatMap((step) => {
      const isTakenOver = step.documents.some(({ output }) => ledger.isPlanned(output));
      const left = step.documents
        .filter(({ sources }) => isTakenOver || !sources.every((source) => isUrl(source) || isFile(source)))
        .filter(
          ({ output }) =>
            !ledger.isPlanned(output) && !written.has(keyOfPath(output)) && !step.reported.includes(output),
        )
        .filter(({ output, files }) => files.some(({ file }) => isInside(output, file) && isFile(file)))
        .map(({ output }) => output);
      for (const output of new Set(left)) ledger.noteReported(step, output);
      return left;
    });
}
