import path from 'node:path';
import type { Host } from '../../base/host.js';
import { stemOf } from '../../base/paths.js';
import { EMBEDDED_VERSION } from '../../downloads/releases/spec.js';
import { baseFormat, isLuaFormat } from '../../formats/spec.js';
import { extensionOf, formatOfOutput } from '../../formats/table.js';
import { outlineOfTarget } from '../../plan/outline.js';
import { resolveSettings, type Settings } from '../../settings/settings.js';
import { literal, type Surroundings } from '../surroundings.js';

export const isDefaultsFile = (file: string): boolean => /\.ya?ml$/i.test(file);

export interface TestBuild {
  settings: Settings;
  /** Of the output. */
  extension: string;
}

/** The settings that make one document of a source or a defaults file. `extension` is its expected file's, if it has one. */
export async function buildOf(file: string, extension: string, around: Surroundings, host: Host): Promise<TestBuild> {
  const { entry, whole } = around;
  const given = isDefaultsFile(file)
    ? { ...around.given, defaults: [around.given.defaults ?? [], literal(file)].flat() }
    : { ...around.given, files: [literal(file)] };
  const first = await resolveSettings(given, host, entry);
  const { to, format } = targetFor(extension, first, whole);
  const own = extension || `.${extensionOf(format)}`;
  // One name for the output also makes one document of a defaults file's sources.
  const output = literal(path.join(first.options.outputDir, stemOf(file) + own));
  const args = { items: [...(entry.args?.items ?? []), `--output=${output}`], origin: entry.args?.origin ?? {} };
  const plain = first.layer.plain ? first.options.plain : true;
  // A test's own settings are in `tests`, so an entry that sets nothing takes the place of the build's `overrides`.
  const alone = { to: [to], plain, cache: false, site: false, shard: '1/1', overrides: [{ files: [literal(file)] }] };
  return { settings: await resolveSettings({ ...given, ...alone }, host, { ...entry, args }), extension: own };
}

/** The test's own `to`, else the target that gives such a file, else the format that the extension names. */
function targetFor(extension: string, { targets, cwd }: Settings, whole: Settings): { to: string; format: string } {
  const outlines = targets.map((target) => outlineOfTarget(target, EMBEDDED_VERSION));
  const shared = whole.targets.flatMap(({ defaultsFiles }) => defaultsFiles);
  const isOwn = (file?: string): boolean => file !== undefined && !shared.includes(path.resolve(cwd, file));
  const own = targets[0]?.assignments.findLast(({ key, origin }) => key === 'to' && isOwn(origin.file));
  if (typeof own?.value === 'string' && !targets[0]?.file) return { to: own.value, format: baseFormat(own.value) };
  const byExtension = formatOfOutput(`a${extension}`);
  const named = outlines.flatMap(({ target, to, format }) =>
    target.file || to ? { to: target.file ?? to?.value ?? '', format } : [],
  );
  const fits = ({ format }: { format: string }): boolean =>
    [format, extensionOf(format)].includes(extension.slice(1)) ||
    (byExtension !== undefined && extensionOf(byExtension) === extensionOf(format));
  const anyName = !byExtension || extension === '.txt' ? named[0] : named.find(({ format }) => isLuaFormat(format));
  return named.find(fits) ?? anyName ?? { to: byExtension ?? 'html', format: byExtension ?? 'html' };
}
