import { type Diagnostic, messageOf, withoutRepeats } from '../../base/diagnostics/diagnostic.js';
import { shortHash } from '../../base/hash.js';
import type { Host } from '../../base/host.js';
import { isDerivedFromPages } from '../../formats/site-marks.js';
import { UnsafeZip } from '../../packages/bounded-zip.js';
import type { Change, ChangeKind } from '../change-report.js';
import { type ReadingAids, readBytes, readOutput } from '../read/read-output.js';
import { type Reading, withLinksAsIn } from '../read/reading.js';
import { failureOf, type Side } from '../sides/side.js';
import { type Difference, differenceAsAWhole, differenceBetween } from './difference.js';
import type { Edit } from './edit.js';
import { editsIn } from './excerpt.js';
import { failureOn } from './failures.js';
import { Recurrences } from './recurrences.js';
import { renamesAmong } from './renames.js';
import { sentenceOf } from './summary.js';

export interface Compared {
  sides: Side[];
  documents: string[];
  changes: Change[];
  recurrences: Recurrences;
  /** The changes that are one edit of words, and nothing else. */
  soleEdits: Set<Change>;
  diagnostics: Diagnostic[];
}

export interface Comparing extends ReadingAids {
  host: Host;
  followsRenames?: boolean;
}

interface Output {
  bytes: Uint8Array;
  read: () => Promise<Reading | undefined>;
}

export const idOfChange = (document: string, kind: ChangeKind, fingerprint: string): string =>
  shortHash(JSON.stringify([document, kind, fingerprint]));

export function nothingCompared(sides: Side[], documents: string[]): Compared {
  return { sides, documents, changes: [], recurrences: new Recurrences(), soleEdits: new Set(), diagnostics: [] };
}

/** Records how a document differs between the side at `step` and the next. */
export function addChange(
  compared: Compared,
  step: number,
  document: string,
  { kind, edits, news, fingerprint, diff, summary }: Difference,
  renamedFrom?: string,
): Change {
  const [from = '', to = ''] = compared.sides.slice(step, step + 2).map(({ name }) => name);
  const told = news?.() ?? edits;
  const change: Change = {
    ...{ document, ...(renamedFrom && { renamedFrom }), from, to, step, kind },
    id: idOfChange(document, kind, fingerprint),
    accepted: false,
    summary: summary ?? sentenceOf(told[0] as Edit),
    diff,
  };
  compared.changes.push(change);
  compared.recurrences.add(change, told);
  if (kind === 'text' && edits.length === 1 && editsIn(edits[0]?.segments() ?? []).length === 1)
    compared.soleEdits.add(change);
  return change;
}

/** Compares each side with the next, one document at a time, so that few outputs are open at once. */
export async function compareSides(sides: Side[], how: Comparing, documents = documentsOf(sides)): Promise<Compared> {
  const compared = nothingCompared(sides, documents);
  const open = (side: Side, document: string): Promise<Output | undefined> =>
    outputOf(side, document, how, compared.diagnostics);
  const renames = how.followsRenames ? await renamesBetween(sides as [Side, Side], open) : new Map<string, string>();
  for (const document of documents) {
    how.host.signal?.throwIfAborted();
    const renamedFrom = renames.get(document);
    const renamedTo = [...renames].find(([, from]) => from === document)?.[0];
    let old: [Side, Output | undefined] | undefined;
    for (const [index, side] of sides.entries()) {
      const now: [Side, Output | undefined] = [side, await open(side, (index === 0 && renamedFrom) || document)];
      let difference = old && (await differenceOf(document, old, now, sides));
      if (old && renamedFrom) difference ??= differenceAsAWhole('added', '', `Renamed from ${renamedFrom}.`);
      if (old && renamedTo) difference = differenceAsAWhole('removed', '', `Renamed to ${renamedTo}.`);
      if (old && difference) addChange(compared, index - 1, document, difference, renamedFrom);
      old = now;
    }
  }
  compared.changes.sort((a, b) => a.step - b.step);
  return { ...compared, diagnostics: withoutRepeats(compared.diagnostics) };
}

function renamesBetween(
  [old, now]: [Side, Side],
  open: (side: Side, document: string) => Promise<Output | undefined>,
): Promise<Map<string, string>> {
  const onlyOn = (side: Side, other: Side): string[] =>
    [...side.files.keys()].filter(
      (name) => !other.files.has(name) && !failureOf(other, side.owners?.get(name) ?? name),
    );
  return renamesAmong(onlyOn(old, now), onlyOn(now, old), async (document, isOld) =>
    (await open(isOld ? old : now, document))?.read(),
  );
}

export function documentsOf(sides: readonly Side[]): string[] {
  return [...new Set(sides.flatMap((side) => [...side.files.keys(), ...(side.failures?.keys() ?? [])]))].sort();
}

async function outputOf(
  side: Side,
  document: string,
  aids: ReadingAids,
  diagnostics: Diagnostic[],
): Promise<Output | undefined> {
  const bytes = await side.files.get(document)?.();
  if (bytes === undefined || isDerivedFromPages(document, bytes)) return undefined;
  const open = async (): Promise<Reading | undefined> => {
    try {
      return await readOutput(document, bytes, { ...aids, expansionLimit: side.expansionLimit });
    } catch (error) {
      const file = `${side.name}/${document}`;
      if (error instanceof UnsafeZip) diagnostics.push({ ...error.diagnostic, file });
      else {
        const message = `It could not be opened, so it was compared by its bytes: ${messageOf(error)}`;
        diagnostics.push({ severity: 'warning', code: 'unreadable-output', message, file });
      }
      return undefined;
    }
  };
  let reading: Promise<Reading | undefined> | undefined;
  return { bytes, read: () => (reading ??= open()) };
}

async function differenceOf(
  document: string,
  [oldSide, old]: [Side, Output | undefined],
  [newSide, now]: [Side, Output | undefined],
  sides: readonly Side[],
): Promise<Difference | undefined> {
  if (old && now) {
    if (Buffer.compare(old.bytes, now.bytes) === 0) return undefined;
    const [left, right] = [await old.read(), await now.read()];
    if (left && right) return differenceBetween(document, left, withLinksAsIn(left, right));
    return differenceBetween(document, readBytes(old.bytes), readBytes(now.bytes));
  }
  // An image that is missing because its page failed is no change of its own.
  const owner = oldSide.owners?.get(document) ?? newSide.owners?.get(document);
  if (owner !== undefined && (failureOf(oldSide, owner) || failureOf(newSide, owner))) return undefined;
  const [failed, fails] = [failureOf(oldSide, document), failureOf(newSide, document)];
  const [before, after] = [sides.slice(0, sides.indexOf(newSide)).reverse(), sides.slice(sides.indexOf(newSide))];
  if (fails) return failed ? undefined : failureOn('fails', document, after);
  if (now) return failed ? failureOn('recovers', document, before) : addition(document, await now.read());
  return old || failed ? differenceAsAWhole('removed', '', 'Only the old side has it.') : undefined;
}

function addition(document: string, reading: Reading | undefined): Difference {
  const summary = 'Only the new side has it.';
  const whole = differenceAsAWhole('added', '', summary);
  const words = reading?.blocks.filter(({ text }) => text) ?? [];
  const content = differenceBetween(document, { blocks: [], parts: new Map() }, { blocks: words, parts: new Map() });
  const edits = content?.edits.map((edit): Edit => ({ ...edit, kind: 'added', place: undefined })) ?? [];
  return { ...whole, diff: content?.diff ?? '', edits: edits.length > 0 ? edits : whole.edits, summary };
}
