// Tells pandoc's own changes from those that only the user's filters or our fixes bring about.

import type { Job } from '../plan/job.js';
import { type Blame, CHANGE_KINDS, type Change, type Setup } from './change-report.js';
import { type Compared, type Comparing, compareSides } from './changes/compare-sides.js';
import type { BuiltSide } from './sides/built.js';
import type { Side } from './sides/side.js';

/** Takes one party out of a job. */
const WITHOUT: Readonly<Record<Blame, (job: Job) => void>> = {
  filters(job) {
    job.pandoc = { ...job.pandoc, filters: job.pandoc.filters?.filter(({ type }) => type === 'citeproc') };
  },
  fixes(job) {
    job.options = { ...job.options, plain: true };
  },
};

export function setupOf(sides: readonly Pick<BuiltSide, 'setup'>[]): Setup {
  const all = (part: keyof Setup): string[] => [...new Set(sides.flatMap(({ setup }) => setup[part]))].sort();
  return { readers: all('readers'), filters: all('filters'), fixes: all('fixes'), without: all('without') };
}

/** Builds what changed again without each party. If no change as grave is left, that party is to blame. */
export async function addBlame({ changes }: Compared, sides: readonly BuiltSide[], how: Comparing): Promise<void> {
  const gravity = ({ kind }: Change): number => CHANGE_KINDS.indexOf(kind);
  for (const party of ['filters', 'fixes'] as const) {
    const open = changes.filter(({ blame, kind }) => !blame && kind !== 'added' && kind !== 'removed');
    if (setupOf(sides)[party].length === 0 || open.length === 0) continue;
    const isAskedOf = (index: number): string[] =>
      open.filter(({ step }) => step === index || step === index - 1).map(({ document }) => document);
    const rebuilt = await rebuiltWithout(party, sides, isAskedOf);
    for (const change of open) {
      const pair = rebuilt.slice(change.step, change.step + 2);
      if (!pair.every(({ files }) => files.has(change.document))) continue;
      const [left] = (await compareSides(pair, how, [change.document])).changes;
      const isFailure = change.kind === 'fails' || change.kind === 'recovers';
      if (!left || isFailure || gravity(left) > gravity(change)) change.blame = party;
    }
  }
}

/** Whether pandoc's own output differs between two sides, though ours may not. */
export async function differsWhenPlain(sides: readonly BuiltSide[], how: Comparing): Promise<boolean> {
  if (setupOf(sides).fixes.length === 0) return false;
  const rebuilt = await rebuiltWithout('fixes', sides, (index) => [...(sides[index]?.files.keys() ?? [])]);
  return (await compareSides(rebuilt, how)).changes.length > 0;
}

async function rebuiltWithout(
  party: Blame,
  sides: readonly BuiltSide[],
  documentsOf: (index: number) => string[],
): Promise<Side[]> {
  const rebuilt: Side[] = [];
  for (const [index, { name, rebuild }] of sides.entries()) {
    const documents = new Set(documentsOf(index));
    rebuilt.push({ name, files: rebuild && documents.size > 0 ? await rebuild(WITHOUT[party], documents) : new Map() });
  }
  return rebuilt;
}
