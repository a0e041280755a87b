import { type Diagnostic, placeOf, withoutRepeats } from '../base/diagnostics/diagnostic.js';
import { relativeTo } from '../base/paths.js';
import type { ChangedWarning } from './change-report.js';
import { type Compared, type Comparing, compareSides, documentsOf } from './changes/compare-sides.js';
import type { BuiltSide, Warning } from './sides/built.js';
import { failureOf } from './sides/side.js';

/** Settings that no side takes are wrong usage, and no result. */
export function refuseIfAllBroken(sides: BuiltSide[]): void {
  if (sides.every(({ broken }) => broken)) throw sides.at(-1)?.broken;
}

/** Compares sides that we built, and reports what none of them could build. */
export async function compareBuilt(
  sides: BuiltSide[],
  how: Comparing,
  documents = documentsOf(sides),
): Promise<Compared> {
  const compared = await compareSides(sides, how, documents);
  const hopeless = documentsOf(sides).flatMap((document): Diagnostic[] => {
    const reasons = sides.map((side) => failureOf(side, document)?.[0]);
    const last = reasons.every(Boolean) && reasons.at(-1);
    if (!last) return [];
    const message = `${document} fails on every side. ${last.message}`;
    return [{ ...placeOf(last), severity: 'error', code: 'fails-on-every-side', message }];
  });
  const diagnostics = withoutRepeats([...(sides.at(-1)?.diagnostics ?? []), ...hopeless, ...compared.diagnostics]);
  return { ...compared, diagnostics };
}

/** Asks each side's reader about the documents that changed, and no others. */
export async function addCauses({ changes }: Compared, sides: BuiltSide[]): Promise<void> {
  const edited = changes.filter(({ kind }) => kind === 'text' || kind === 'structure' || kind === 'markup');
  const parsed: Map<string, string>[] = [];
  for (const [index, side] of sides.entries()) {
    const documents = edited.filter(({ step }) => step === index || step === index - 1).map(({ document }) => document);
    parsed.push(documents.length === 0 ? new Map() : await side.parse(new Set(documents)));
  }
  for (const change of edited) {
    const [old, now] = [change.step, change.step + 1].map((index) => parsed[index]?.get(change.document));
    if (old !== undefined && now !== undefined) change.cause = old === now ? 'writer' : 'reader';
  }
}

/** The warnings that each side brings and cures. An edit above one moves its line, so lines do not count. */
export function changedWarnings(sides: readonly BuiltSide[], { changes }: Compared): ChangedWarning[] {
  const isRenamed = changes.some(({ renamedFrom }) => renamedFrom);
  const keyOf = ({ code, message, file }: Diagnostic): string => JSON.stringify([code, message, !isRenamed && file]);
  const onlyIn = (own: BuiltSide, other: BuiltSide): Warning[] => {
    const left = other.warnings.map(keyOf);
    return own.warnings.filter((one) => !left.includes(keyOf(one)) || !left.splice(left.indexOf(keyOf(one)), 1));
  };
  return sides.slice(1).flatMap((now, step) => {
    const old = sides[step] as BuiltSide;
    if (old.broken || now.broken) return [];
    return [
      ...onlyIn(now, old).map((one) => ({ ...one, step, change: 'new' as const })),
      ...onlyIn(old, now).map((one) => ({ ...one, step, change: 'cured' as const })),
    ];
  });
}

export function filesOf(sides: BuiltSide[], cwd: string): string[] {
  return sides.flatMap(({ folder, files }) =>
    [...files.keys()].sort().map((file) => relativeTo(cwd, `${folder}/${file}`)),
  );
}
