import { type Diagnostic, placeOf, withoutRepeats } from '../base/diagnostics/diagnostic.js';
import type { Host } from '../base/host.js';
import { relativeTo } from '../base/paths.js';
import { type Compared, compareSides, documentsOf } from './changes/compare-sides.js';
import type { BuiltSide } from './sides/built.js';
import { failureOf } from './sides/side.js';

/** Settings that no side takes are wrong usage, and no result. */
export function refuseIfAllBroken(sides: BuiltSide[]): void {
  if (sides.every(({ broken }) => broken)) throw sides.at(-1)?.broken;
}

/** Compares sides that we built, and reports what none of them could build. */
export async function compareBuilt(sides: BuiltSide[], host: Host, documents = documentsOf(sides)): Promise<Compared> {
  const compared = await compareSides(sides, host, documents);
  const hopeless = documentsOf(sides).flatMap((document): Diagnostic[] => {
    const reasons = sides.map((side) => failureOf(side, document)?.[0]);
    const last = reasons.every(Boolean) && reasons.at(-1);
    if (!last) return [];
    return [
      {
        ...placeOf(last),
        severity: 'error',
        code: 'fails-on-every-side',
        message: `${document} fails on every side. ${last.message}`,
      },
    ];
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

export function filesOf(sides: BuiltSide[], cwd: string): string[] {
  return sides.flatMap(({ folder, files }) =>
    [...files.keys()].sort().map((file) => relativeTo(cwd, `${folder}/${file}`)),
  );
}
