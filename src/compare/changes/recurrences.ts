import path from 'node:path';
import { countOneMore, remembered } from '../../base/collections.js';
import { fileTypeOf } from '../../base/paths.js';
import { type Blame, type Cause, CHANGE_KINDS, type Change, type ChangeKind } from '../change-report.js';
import type { Edit } from './edit.js';
import { editsIn, editsInContext, type Segment } from './excerpt.js';

/** One edit, with every change of a step that has it. */
export interface Recurrence {
  kind: ChangeKind;
  part: string;
  /** How often each has it. */
  changes: Map<Change, number>;
  /** How often it occurs in all. */
  count: number;
  /** Set where it is said in words. */
  weight?: number;
  /** Different places where it occurs, by their JSON. */
  samples: Map<string, Sample>;
}

export interface Sample {
  excerpt: Segment[];
  /** All of the edit, where the excerpt cuts it. */
  whole?: Segment[];
  /** The changes that have it, each with its section and page there. */
  places: Map<Change, string | undefined>;
}

/** The recurrences that the report tells together. */
export interface Group {
  step: number;
  kind: ChangeKind;
  where?: string;
  changes: Change[];
  /** Those in words first, the most visible at the top. Then the most widespread. */
  recurrences: Recurrence[];
}

/** Every document gets a few samples of its own for what a reader sees. Of markup it gets one, of its first few edits. */
const SAMPLES_A_DOCUMENT = 3;
const MARKUP_A_DOCUMENT = 6;

export class Recurrences {
  private readonly found = new Map<string, Recurrence>();

  add(change: Change, edits: readonly Edit[]): void {
    let ofMarkup = 0;
    for (const { kind, part = '', signature, segments, weight, place } of edits) {
      const family = part.replace(/^(media\/|formula-)\w+/, '$1*').replace(/(?<=[a-z])\d+(?=\.)/g, '*');
      const format = kind === 'markup' && fileTypeOf(change.document);
      const key = JSON.stringify([change.step, kind, format, family, signature]);
      const fresh = (): Recurrence => ({ kind, part: family, changes: new Map(), count: 0, samples: new Map() });
      const recurrence = remembered(this.found, key, fresh);
      const nth = countOneMore(recurrence.changes, change);
      recurrence.count++;
      if (weight !== undefined) recurrence.weight = (recurrence.weight ?? 0) + weight;
      if (nth > (kind === 'markup' ? 1 : SAMPLES_A_DOCUMENT)) continue;
      if (kind === 'markup' && weight === undefined && ++ofMarkup > MARKUP_A_DOCUMENT && recurrence.count > 1) continue;
      const all = segments();
      const excerpt = editsInContext(all);
      const isCut = kind !== 'markup' && JSON.stringify(editsIn(all)) !== JSON.stringify(editsIn(excerpt));
      const sample: Sample = { excerpt, whole: isCut ? all : undefined, places: new Map() };
      const { places } = remembered(recurrence.samples, JSON.stringify(isCut ? all : excerpt), () => sample);
      if (!places.has(change)) places.set(change, place);
    }
  }

  /** By step, then gravest and most widespread first. */
  groups(): Group[] {
    const groups = new Map<string, Group>();
    const widestFirst = [...this.found.values()].sort(
      (a, b) => (b.weight ?? 0) - (a.weight ?? 0) || b.changes.size - a.changes.size || b.count - a.count,
    );
    for (const recurrence of widestFirst) {
      const { kind } = recurrence;
      const changes = [...recurrence.changes.keys()];
      const { step = 0, document = '' } = changes[0] ?? {};
      const where = kind === 'markup' ? fileTypeOf(document) || 'other' : undefined;
      // Markup is told by format. The rest is told by the pages that have it, in whatever formats.
      const pages = [...new Set(changes.map((change) => pageOf(change.document)))];
      const key = JSON.stringify([step, kind, where ?? (pages.length === 1 ? pages : groups.size)]);
      const start = { step, kind, ...(where && { where }) };
      const group = remembered(groups, key, () => ({ ...start, changes: [], recurrences: [] }));
      group.recurrences.push(recurrence);
    }
    for (const group of groups.values())
      group.changes = [...new Set(group.recurrences.flatMap(({ changes }) => [...changes.keys()]))];
    return [...groups.values()].sort(
      (a, b) =>
        a.step - b.step ||
        CHANGE_KINDS.indexOf(a.kind) - CHANGE_KINDS.indexOf(b.kind) ||
        (b.recurrences[0]?.weight ?? 0) - (a.recurrences[0]?.weight ?? 0) ||
        b.changes.length - a.changes.length,
    );
  }
}

/** How many different edits of a group each change has. */
export function editCountsOf({ recurrences }: Group): Map<Change, number> {
  const counts = new Map<Change, number>();
  for (const { changes } of recurrences) for (const change of changes.keys()) countOneMore(counts, change);
  return counts;
}

/** What the outputs of one source have in common: `docs/a` for `docs/a.html` and `docs/a.docx`. */
export function pageOf(document: string): string {
  return document.slice(0, document.length - path.posix.extname(document).length);
}

/** An edit that also occurs where the parsed document is the same comes from the writer. */
export function causeOf(changes: Iterable<Change>): Cause | undefined {
  const causes = [...changes].map(({ cause }) => cause);
  return causes.includes('writer') ? 'writer' : causes.find(Boolean);
}

/** An edit that pandoc also makes by itself somewhere is pandoc's. */
export function blameOf(changes: Iterable<Change>): Blame | undefined {
  const [only, ...others] = new Set([...changes].map(({ blame }) => blame));
  return others.length === 0 ? only : undefined;
}
