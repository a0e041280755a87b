// Keeps the entries alive that were accepted before a reading was corrected.

import type { Diagnostic } from '../base/diagnostics/diagnostic.js';
import type { Acceptance } from './accepted.js';
import type { Change } from './change-report.js';
import { type Compared, idOfChange } from './changes/compare-sides.js';
import { differenceBetween } from './changes/difference.js';
import type { Side } from './sides/side.js';

/** For each change that an entry accepts under an earlier id, that id. */
export async function earlierIdsOf(
  { changes, sides, diagnostics }: Compared,
  entries: readonly Acceptance[],
): Promise<Map<Change, string>> {
  const unmatched = new Set(entries.map(({ id }) => id));
  for (const { id } of changes) unmatched.delete(id);
  const ids = new Map<Change, string>();
  for (const change of unmatched.size > 0 ? changes : []) {
    const isUnreadable = diagnostics.some(({ file }) => file?.endsWith(`/${change.document}`));
    const id = (isUnreadable ? [] : await idsAsReleased(change, sides)).find((one) => unmatched.has(one));
    if (id) ids.set(change, id);
  }
  return ids;
}

async function idsAsReleased({ document, step, renamedFrom }: Change, sides: readonly Side[]): Promise<string[]> {
  if (renamedFrom) return [idOfChange(document, 'added', '')];
  if (!document.endsWith('.pdf')) return [];
  const [old, now] = await Promise.all(sides.slice(step, step + 2).map((side) => side.files.get(document)?.()));
  if (!old || !now) return [];
  const { readPdfAsReleased: read } = await import('./read/pdf-as-released.js');
  const ids: string[] = [];
  for (const seesFonts of [true, false]) {
    const difference = differenceBetween(document, await read(old, seesFonts), await read(now, seesFonts));
    if (difference) ids.push(idOfChange(document, difference.kind, difference.fingerprint));
  }
  return ids;
}

/** Names each entry that matches nothing while its document has a change that is not accepted. */
export function outdatedEntries(file: string, unused: readonly Acceptance[], changes: readonly Change[]): Diagnostic[] {
  return unused.flatMap(({ id, document, line }) => {
    const open = changes.find((change) => change.document === document && !change.accepted);
    const message = `The entry ${id} for ${document} does not match its change, which is now ${open?.id}: the document changed further, or panpress now reads more of it. Review the change, then put in that id or run with \`update\`.`;
    return open ? [{ severity: 'warning' as const, code: 'outdated-acceptance' as const, message, file, line }] : [];
  });
}
