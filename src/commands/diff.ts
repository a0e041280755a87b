import { existsSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from '../base/diagnostics/diagnostic.js';
import type { Host } from '../base/host.js';
import { relativeTo } from '../base/paths.js';
import type { Comparison } from '../compare/change-report.js';
import { compareSides } from '../compare/changes/compare-sides.js';
import { comparingOf } from '../compare/comparing.js';
import { conclude, earlierAcceptances } from '../compare/conclude.js';
import { checkGolden, updateGolden } from '../compare/golden.js';
import type { Side } from '../compare/sides/side.js';
import { documentSides, storedSide } from '../compare/sides/stored.js';
import type { Settings } from '../settings/settings.js';

/** Compares two folders or zips of outputs, or two documents. */
export async function runDiff(settings: Settings, host: Host): Promise<Comparison> {
  const { cwd, options } = settings;
  const { old, new: now } = options;
  if (old === undefined || now === undefined) {
    throw new UsageError('nothing-to-compare', '`diff` needs two folders, zips or documents, the old and the new.');
  }
  const updatesGolden = options.update && options.accept === undefined;
  const earlier = updatesGolden ? [] : earlierAcceptances(settings);
  if (updatesGolden) checkGolden(cwd, old, now);

  const how = comparingOf(settings, host);
  const documents = updatesGolden ? undefined : documentSides(cwd, old, now);
  if (documents) return conclude(settings, how, await compareSides(documents, how), earlier, {});

  const diagnostics = [...settings.diagnostics];
  const skipped = [options.report, options.accept, old, now].flatMap((file) => (file ? path.resolve(cwd, file) : []));
  const isFirstUpdate = updatesGolden && !existsSync(path.resolve(cwd, old));
  const oldSide: Side = isFirstUpdate
    ? { name: relativeTo(cwd, old), files: new Map() }
    : await storedSide(cwd, old, skipped, diagnostics);
  const newSide = await storedSide(cwd, now, skipped, diagnostics);
  if (newSide.files.size === 0 && (updatesGolden || oldSide.files.size === 0)) {
    throw new UsageError('nothing-to-compare', 'There are no outputs here. Build them first.', { file: newSide.name });
  }

  const compared = await compareSides([oldSide, newSide], how);
  compared.diagnostics.unshift(...diagnostics);
  if (!updatesGolden || compared.diagnostics.some(({ severity }) => severity === 'error')) {
    return conclude(settings, how, compared, earlier, {});
  }
  // The report shows what the old side held before it was updated.
  const files = new Map(oldSide.files);
  for (const { document } of compared.changes) {
    const bytes = await files.get(document)?.();
    if (bytes) files.set(document, async () => bytes);
  }
  const updated = await updateGolden(cwd, oldSide, newSide, compared.changes, compared.diagnostics);
  return conclude(settings, how, { ...compared, sides: [{ ...oldSide, files }, newSide] }, earlier, { updated });
}
