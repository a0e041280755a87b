import { describeDiagnostic } from '../../base/diagnostics/diagnostic.js';
import { toList } from '../../base/json.js';
import { CHANGE_KINDS, type Change, type ChangeReport } from '../change-report.js';
import type { Compared } from '../changes/compare-sides.js';
import {
  blameOf,
  causeOf,
  editCountsOf,
  type Group,
  pageOf,
  type Recurrence,
  type Sample,
} from '../changes/recurrences.js';
import { sentenceOf } from '../changes/summary.js';
import type { View } from '../pictures/views.js';
import { failureOf } from '../sides/side.js';
import { labelsOf, notesOf, verdictOf } from './wording.js';

const MOST_MARKUP_EDITS = 40;
const MOST_DIAGNOSTICS = 50;
const MOST_WARNINGS = 500;
/** The characters of samples after which each group keeps only its first. */
const SAMPLE_BUDGET = 2_000_000;

/** What the scripts in `browser/` show. Documents and changes are referred to by their index. */
export function pageData(
  report: ChangeReport,
  { sides }: Compared,
  groups: Group[],
  views: ReadonlyMap<Change, View>,
): { verdict: string; [part: string]: unknown } {
  const documentIndex = new Map(report.documents.map((document, index) => [document, index]));
  const changeIndex = new Map(report.changes.map((change, index) => [change, index]));
  const indexes = (changes: Iterable<Change>): number[] => [...changes].map((change) => changeIndex.get(change) ?? 0);
  const byIndex = (values: ReadonlyMap<Change, unknown>): unknown[][] =>
    [...values].map(([change, value]) => [changeIndex.get(change), ...toList(value)]);
  let [budget, wholeBudget] = [SAMPLE_BUDGET, SAMPLE_BUDGET];
  const editsOf = (group: Group): object[] =>
    shownOf(group).flatMap((recurrence, rank) => {
      const samples = [...recurrence.samples.values()].filter(({ excerpt }, at) => {
        budget -= JSON.stringify(excerpt).length;
        return budget > 0 || rank + at === 0;
      });
      if (samples.length === 0) return [];
      const { part, count, changes, weight } = recurrence;
      const wholeOf = ({ whole }: Sample): Sample['whole'] => {
        const size = JSON.stringify(whole ?? '').length;
        if (size > wholeBudget) return undefined;
        wholeBudget -= size;
        return whole;
      };
      return {
        ...{ part, cause: blameOf(changes.keys()) ?? causeOf(changes.keys()), isInWords: weight !== undefined },
        said: group.kind === 'markup' ? sentenceOf({ part, segments: () => [] }) : undefined,
        // Left out where it is the whole group's, once each.
        counts: count === group.changes.length && changes.size === count ? undefined : byIndex(changes),
        samples: samples.map((sample) => ({
          excerpt: sample.excerpt,
          whole: wholeOf(sample),
          places: byIndex(sample.places),
        })),
      };
    });
  const gravestFirst = groups.toSorted((a, b) => CHANGE_KINDS.indexOf(a.kind) - CHANGE_KINDS.indexOf(b.kind));
  return {
    verdict: verdictOf(report),
    notes: notesOf(report),
    kinds: CHANGE_KINDS,
    sides: labelsOf(report.sides),
    found: report.bisect?.found,
    // A document is its page, then its extension, a letter for each side (built, failed or absent), and its sources.
    documents: report.documents.map((document) => [
      pageOf(document),
      document.slice(pageOf(document).length),
      sides.map((side) => (side.files.has(document) ? 'b' : failureOf(side, document) ? 'f' : 'a')).join(''),
      [...new Set(sides.flatMap(({ sources }) => sources?.get(document) ?? []))].join('\n'),
    ]),
    changes: report.changes.map((change) => [
      documentIndex.get(change.document),
      change.step,
      change.kind,
      change.id,
      Number(change.accepted),
      views.get(change),
      change.renamedFrom,
    ]),
    warnings:
      report.warnings
        ?.slice(0, MOST_WARNINGS)
        .map((one) => [
          one.step,
          one.change,
          describeDiagnostic(one),
          one.documents.flatMap((name) => documentIndex.get(name) ?? []),
        ]) ?? [],
    groups: gravestFirst.map((group) => ({
      ...{
        step: group.step,
        kind: group.kind,
        where: group.where,
        cause: blameOf(group.changes) ?? causeOf(group.changes),
      },
      changes: indexes(group.changes),
      editCount: group.recurrences.length,
      editCounts: byIndex(editCountsOf(group)),
      edits: editsOf(group),
    })),
    diagnostics: report.diagnostics.slice(0, MOST_DIAGNOSTICS).map(describeDiagnostic),
  };
}

/** Of markup, the most widespread edits, and one at least for each document. */
function shownOf({ kind, recurrences }: Group): Recurrence[] {
  const covered = new Set<Change>();
  const inWords = recurrences.filter(({ weight }) => weight !== undefined).length;
  return recurrences.filter(({ changes }, at) => {
    const rank = at < inWords ? at : at - inWords;
    const before = covered.size;
    for (const change of changes.keys()) covered.add(change);
    return kind !== 'markup' || rank < MOST_MARKUP_EDITS || covered.size > before;
  });
}
