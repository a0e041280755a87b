import { counted } from '../../run/tally.js';
import {
  type Bisection,
  CHANGE_KINDS,
  type Change,
  type ChangedWarning,
  type ChangeReport,
  type Finding,
} from '../change-report.js';
import { UNSEEN_CHANGE } from '../changes/summary.js';

/** The sides' names, told apart where one stands twice. */
export function labelsOf(sides: readonly string[]): string[] {
  return sides.map((side, index) => {
    const earlier = sides.slice(0, index).filter((other) => other === side).length;
    return earlier === 0 ? side : `${side} (${earlier + 1})`;
  });
}

export function stepsOf({
  sides,
  changes,
  findings,
  warnings = [],
}: ChangeReport): { title: string; changes: Change[]; findings: Finding[]; warnings: ChangedWarning[] }[] {
  const labels = labelsOf(sides);
  return labels.slice(1).map((label, step) => ({
    title: `${labels[step]} → ${label}`,
    changes: changes.filter((change) => change.step === step),
    findings: findings.filter((finding) => finding.step === step),
    warnings: warnings.filter((warning) => warning.step === step),
  }));
}

/** Such as `3 text, 88 markup, 2 accepted`. */
export function tally(changes: readonly Change[]): string {
  const counts = [...CHANGE_KINDS, 'accepted'].map((name) => {
    const count = changes.filter(({ kind, accepted }) => (accepted ? 'accepted' : kind) === name).length;
    return count > 0 && `${count} ${name}`;
  });
  return counts.filter(Boolean).join(', ') || 'no changes';
}

export function verdictOf({ documents, changes, bisect, sides, diagnostics }: ChangeReport): string {
  if (bisect !== undefined) {
    const { found, contains, releases } = bisect;
    const built = `Built ${bisect.tried.length} of ${counted(releases.length, 'release')}.`;
    if (bisect.test !== undefined) return `${verdictOnTest(bisect, changes)} ${built}`;
    const subject = contains === undefined ? 'The output' : JSON.stringify(contains);
    if (found) return `${subject} ${found.text ?? 'changed'} between ${found.from} and ${found.to}. ${built}`;
    return `${subject} ${contains === undefined ? 'is the same on' : 'neither came nor went between'} ${releases[0]} and ${releases.at(-1)}. ${built}`;
  }
  const unbuilt = diagnostics.filter(({ code }) => code === 'fails-on-every-side').length;
  const failure = unbuilt > 0 ? `${counted(unbuilt, 'document')} could not be built on any side. ` : '';
  if (unbuilt >= documents.length && failure) return failure.trim();
  if (changes.length === 0)
    return `${failure}No changes in ${counted(documents.length - unbuilt, failure ? 'other document' : 'document')}.`;
  const changed = new Set(changes.map(({ document }) => document)).size;
  const steps = sides.length > 2 ? `, with ${counted(changes.length, 'change')} in ${sides.length - 1} steps` : '';
  return `${failure}${changed} of ${counted(documents.length, 'document')} changed${steps}: ${tally(changes)}.`;
}

function verdictOnTest({ test, found, releases }: Bisection, changes: readonly Change[]): string {
  if (!found)
    return `${test} ${changes.length > 0 ? 'fails' : 'passes'} on both ${releases[0]} and ${releases.at(-1)}.`;
  const [before, after] = found.test === 'fails' ? ['passes', 'fails'] : ['fails', 'passes'];
  return `${test} ${before} on ${found.from} and ${after} on ${found.to}.`;
}

const MOST_NAMED = 5;

/** Whose work the outputs are besides pandoc's, so that nobody reports our change or a filter's to pandoc. */
export function notesOf({ setup, bisect }: ChangeReport): string[] {
  if (!setup || setup.readers.length === 0) return [];
  const listed = (names: string[]): string =>
    names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '');
  const filters = setup.filters.length > 0 ? `, filtered by ${listed(setup.filters)}` : '';
  const but = setup.without.length > 0 ? ` but ${listed(setup.without)}` : '';
  const fixes = setup.fixes.length > 0 ? `all of panpress's fixes${but}` : 'no fixes';
  const note = `Read as ${listed(setup.readers)}${filters}, with ${fixes}.`;
  const hidden = `Pandoc's own output does differ, and that reader or a fix evens it out. Set "plain" to find where.`;
  return bisect?.differsWhenPlain ? [note, hidden] : [note];
}

/** Such as `a.html and 90 more (writer)`. */
export function reachOf({ documents, cause, blame, place }: Finding): string {
  const listed = documents.length > 3 ? `${documents[0]} and ${documents.length - 1} more` : documents.join(', ');
  const names = place && documents.length <= 3 ? `${listed}: ${place}` : listed;
  if (blame) return `${names} (only with ${blame === 'fixes' ? "panpress's fixes" : 'the filters'})`;
  return cause === undefined ? names : `${names} (${cause})`;
}

const MOST_LOOKS = 5;

/** The lines that tell a finding, and what is left out. */
export function linesOfFinding({ summary, looks, edits }: Finding): { lines: string[]; rest: string } {
  const lines = looks?.slice(0, MOST_LOOKS) ?? [summary];
  const left = (looks?.length ?? (summary.startsWith(UNSEEN_CHANGE) ? 1 : edits)) - lines.length;
  return { lines, rest: left > 0 ? ` and ${counted(left, 'other edit')}` : '' };
}

/** Shows control characters, and those that turn text around, by their numbers. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu,
    (sign) => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
