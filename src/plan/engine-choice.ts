import { Failure, placeOf } from '../base/diagnostics/diagnostic.js';
import type { Host } from '../base/host.js';
import { toList } from '../base/json.js';
import { binaryOf, type PandocLocation } from '../downloads/locate.js';
import { EMBEDDED_VERSION } from '../downloads/releases/spec.js';
import type { Filter } from '../formats/pandoc-options.js';
import { usualPdfEngine } from '../formats/table.js';
import { evaluate } from '../settings/merge.js';
import type { Origin } from '../settings/origin.js';
import { searchFor } from '../settings/setting-files.js';
import type { Settings } from '../settings/settings.js';
import type { Target } from '../settings/target.js';
import { withAnySource } from '../settings/variables.js';
import { outlineOfTarget } from './outline.js';
import { isCrossref, isProgramThere } from './programs.js';

interface Need {
  /** Starts a sentence. */
  what: string;
  origin: Origin;
}

/**
 * The pandoc for these settings. Where they name no release but a program, which the embedded engine cannot start, it is
 * the native build of the same release. No document has a say, since a native pandoc is no sandbox.
 */
export async function pandocFor(settings: Settings, host: Host): Promise<PandocLocation> {
  const { allTargets: targets, diagnostics, cwd } = settings;
  if (targets.some(({ layer }) => layer['pandoc-version'])) return settings.pandoc();
  // Planning reports the settings that are wrong.
  const needs = await Promise.all(targets.map((target) => needOf(target, { ...host, cwd }).catch(() => undefined)));
  const need = needs.find(Boolean);
  if (!need) return settings.pandoc();
  const place = { code: 'native-pandoc', ...placeOf(need.origin) } as const;
  try {
    const location = await settings.pandoc(EMBEDDED_VERSION);
    if (location.kind === 'native') await binaryOf(location);
    const message = `${need.what} is a program, so the native pandoc ${EMBEDDED_VERSION} is used, which is no sandbox. Set "pandoc-version" to choose another.`;
    diagnostics.push({ severity: 'notice', message, ...place });
    return location;
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    const message = `${need.what} needs a native pandoc, and none could be had: ${error.message} With pandoc-version: system, the one on PATH is used.`;
    diagnostics.push({ severity: 'warning', message, ...place });
    return settings.pandoc();
  }
}

async function needOf(target: Target, host: Host): Promise<Need | undefined> {
  const quiet = { ...target, scope: { ...target.scope, warn() {} } };
  const { format, writer, pdfEngine, scope } = outlineOfTarget(quiet, EMBEDDED_VERSION);
  const program = pdfEngine ?? usualPdfEngine(writer, EMBEDDED_VERSION);
  // Without the program, the build stops and says how to get it.
  if (format === 'pdf' && program !== 'typst' && (await isProgramThere(program, host))) {
    const setting = target.assignments.findLast(({ key }) => key === (pdfEngine ? 'pdf-engine' : 'template'));
    return { what: `The PDF engine ${program}`, origin: setting?.origin ?? {} };
  }
  const forAnyJob = withAnySource(scope);
  const standsIn = !target.options.plain && !target.options.without.includes('numbered-references');
  for (const { value, origin } of target.assignments
    .filter(({ key }) => key === 'filters')
    .flatMap((one) => evaluate(one, forAnyJob))) {
    for (const filter of toList(value) as Filter[]) {
      if (filter.type !== 'json') continue;
      const file = searchFor({ names: [filter.path], subfolders: ['filters'], origin }, target.places);
      if (standsIn && isCrossref(filter) && !(await isProgramThere(file ?? filter.path, host))) continue;
      return { what: `The filter ${filter.path}`, origin };
    }
  }
  return undefined;
}
