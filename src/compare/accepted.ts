import { readFileSync } from 'node:fs';
import path from 'node:path';
import { isMap, isSeq, LineCounter, parseDocument, stringify } from 'yaml';
import { UsageError } from '../base/diagnostics/diagnostic.js';
import { isFile, relativeTo } from '../base/paths.js';
import { compareReleases } from '../formats/version-order.js';
import { decodeText } from '../sources/decoding/decode.js';
import type { Change } from './change-report.js';
import type { Compared } from './changes/compare-sides.js';

/** Raised with each release whose outputs, or whose reading of them, give a change another id. */
export const EDITION = 3;

/** The `id` decides, and between releases also the step. The rest is for whoever reviews the file. */
export interface Acceptance {
  document?: string | undefined;
  from?: string | undefined;
  to?: string | undefined;
  kind?: string | undefined;
  summary?: string | undefined;
  note?: string | undefined;
  id: string;
  /** Where the file has it. */
  line?: number;
  /** The file's. The first two wrote none. */
  edition: number;
}

const HEADING =
  '# Changes that were reviewed, and fail no comparison. `update` writes this list, and keeps each `note`.\n';

/** @param mayBeMissing Set where the file is about to be written. */
export function readAccepted(cwd: string, given: string, mayBeMissing: boolean): Acceptance[] {
  const file = relativeTo(cwd, given);
  const lineCounter = new LineCounter();
  const lineOf = (offset: number): number => lineCounter.linePos(offset).line;
  const fault = (message: string, offset?: number): UsageError =>
    new UsageError('bad-accept-file', message, { file, line: offset === undefined ? undefined : lineOf(offset) });
  if (!isFile(path.resolve(cwd, given))) {
    if (mayBeMissing) return [];
    throw fault('The file of accepted changes does not exist. Write it with `update`, and commit it.');
  }
  // Every scalar is read as text: an id can look like a number.
  const { text } = decodeText(readFileSync(path.resolve(cwd, given)));
  const yaml = parseDocument(text, { schema: 'failsafe', lineCounter, prettyErrors: false });
  if (yaml.errors[0]) throw fault(`This is not valid YAML: ${yaml.errors[0].message}.`, yaml.errors[0].pos[0]);
  if (yaml.contents === null) return [];
  const [version, changes] = isMap(yaml.contents) ? [yaml.get('version'), yaml.get('changes')] : [];
  if (typeof version !== 'string' || !(isSeq(changes) || changes === '')) {
    throw fault('A file of accepted changes has `version: 1` and a list of `changes`. Name another file.');
  }
  if (version !== '1') throw fault(`This panpress reads version 1 of the format, not ${version}. Update panpress.`);
  const edition = Number(yaml.get('edition')) || 1;
  return (isSeq(changes) ? changes.items : []).map((item) => {
    const field = (name: string): string | undefined => {
      const value = isMap(item) ? item.get(name) : undefined;
      return typeof value === 'string' ? value : undefined;
    };
    const id = field('id') ?? '';
    const offset = (item as { range?: number[] } | null)?.range?.[0];
    if (!/^[\da-f]{16}$/.test(id)) {
      throw fault('Each change needs an `id` of 16 hexadecimal digits, as the report gives it.', offset);
    }
    const [document, from, to, kind, summary, note] = ['document', 'from', 'to', 'kind', 'summary', 'note'].map(field);
    return { document, from, to, kind, summary, note, id, line: lineOf(offset ?? 0), edition };
  });
}

type Step = Pick<Acceptance, 'from' | 'to'>;

const isBetweenReleases = ({ from = '', to = '' }: Step): boolean =>
  [from, to].every((side) => /^\d+(\.\d+)+(-|$)/.test(side));

/** Steps need only overlap, since `latest` moves on, and a release may be put between two others. */
function isSameStep(one: Step, other: Step): boolean {
  if (!isBetweenReleases(one) || !isBetweenReleases(other)) return true;
  const startsBefore = ({ from = '' }: Step, { to = '' }: Step): boolean => compareReleases(from, to) < 0;
  return (one.from === other.from && one.to === other.to) || (startsBefore(one, other) && startsBefore(other, one));
}

export function accepts(entry: Acceptance, change: Change): boolean {
  return entry.id === change.id && isSameStep(entry, change);
}

/** Whether a comparison has looked where the entry's change would be. */
export function wasLookedFor({ documents, sides }: Compared): (entry: Acceptance) => boolean {
  const [compared, whole] = [new Set(documents), { from: sides[0]?.name, to: sides.at(-1)?.name }];
  return (entry) => (entry.document === undefined || compared.has(entry.document)) && isSameStep(entry, whole);
}

/**
 * The file that accepts these changes. Earlier entries for documents and releases that were not compared stay, so that
 * a run on some of them undoes no review of the others.
 */
export function acceptedText(
  earlier: Acceptance[],
  compared: Compared,
  earlierIds: ReadonlyMap<Change, string>,
): string {
  const isCompared = wasLookedFor(compared);
  const kept = earlier.filter((entry) => !isCompared(entry));
  const keyOf = ({ document, id, from }: Omit<Acceptance, 'edition'>): string => `${document}\0${id}\0${from}`;
  const edition = kept[0]?.edition ?? EDITION;
  const notes = new Map(earlier.map(({ id, note }) => [id, note]));
  const entries = new Map<string, Omit<Acceptance, 'edition'>>(
    [
      ...kept.map(({ line: _, edition: __, ...entry }) => entry),
      ...compared.changes.map((change) => {
        const { document, from, to, kind, summary, id } = change;
        // A corrected reading gives the same edit another id.
        const same = earlier.find((entry) => entry.document === document && entry.summary === summary);
        const step = isBetweenReleases(change) && { from, to };
        return { document, ...step, kind, summary, note: notes.get(earlierIds.get(change) ?? id) ?? same?.note, id };
      }),
    ].map((entry) => [keyOf(entry), entry]),
  );
  const sorted = [...entries.values()].sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1));
  return HEADING + stringify({ edition, version: 1, changes: sorted }, { lineWidth: 0 });
}
