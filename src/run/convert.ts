import path from 'node:path';
import { Failure } from '../base/diagnostics/diagnostic.js';
import { isFile, relativeTo } from '../base/paths.js';
import { type Conversion, type Converted, isScratch, SCRATCH } from '../engine/engine.js';
import type { Filter, PandocOptions } from '../formats/pandoc-options.js';
import { translateOptions } from '../formats/translation/translate.js';
import type { Draft } from './draft.js';
import { filterAround, filterOf, type LuaStep } from './lua/filter.js';
import { type LuaRecord, takeRecords } from './lua/records.js';

export interface Attempt extends Converted {
  records: LuaRecord[];
}

/**
 * Runs pandoc for a draft, and records what that depended on. A step may call it with options and Lua of its own, for
 * a conversion on the side; the draft's outputs, log and records stay as they are.
 */
export async function convert(draft: Draft, given: PandocOptions, lua: readonly LuaStep[] = []): Promise<Attempt> {
  const { engine, job } = draft;
  const scratch = { ...draft.scratch };
  // We judge warnings ourselves, once they have their places.
  const { 'fail-if-warnings': _, ...wanted } = given;
  const wrappers = new Map<string, string>();
  const filters = wrapped(draft, given, scratch, wrappers);
  const { options, diagnostics } = translateOptions(
    { ...wanted, filters, ...withOurFilters(draft, { filters }, lua, scratch) },
    engine.version,
  );
  const refusal = diagnostics.find(({ severity }) => severity === 'error');
  if (refusal) throw new Failure(refusal.code, refusal.message, { file: job.sources[0] });
  draft.diagnostics.push(...diagnostics);
  const converted = unwrapped(await draft.runPandoc(options, scratch), wrappers);
  const printed = takeRecords(converted.printed);
  const complaint = takeRecords(converted.error?.text ?? '');
  // A native pandoc's complaint is its whole error stream, records and all.
  const records = complaint.records.length > 0 ? complaint.records : printed.records;

  for (const { kind, data } of converted.observations ? [] : records) {
    if (kind === 'probe' || kind === 'read') draft.observe((data as { path: string }).path);
  }
  return {
    ...converted,
    records,
    printed: printed.rest,
    error: converted.error && { ...converted.error, text: complaint.rest },
  };
}

/** The job's filters. Where pandoc gets other files than the sources, those in Lua run inside one that hides this. */
function wrapped(
  draft: Draft,
  options: PandocOptions,
  scratch: Conversion['scratch'],
  wrappers: Map<string, string>,
): Filter[] | undefined {
  const { job, engine, replacements } = draft;
  const files = options['input-files'] ?? [];
  const isStaged = (file: string): boolean => engine.kind === 'native' && Object.hasOwn(replacements, file);
  if (!files.some((file) => isScratch(file) || isStaged(file))) return options.filters;
  return options.filters?.map((filter, index) => {
    if (filter.type !== 'lua' || isStaged(filter.path) || !isFile(draft.absolute(filter.path))) return filter;
    const name = `filter-${index + 1}.lua`;
    // The embedded pandoc knows no drives.
    const loadable =
      path.isAbsolute(filter.path) && path.sep !== '/' ? relativeTo(draft.cwd, filter.path) : filter.path;
    scratch[name] = filterAround(filter.path, loadable, job.pandoc['input-files'] ?? []);
    wrappers.set(`${SCRATCH}/${name}`, filter.path);
    return { type: 'lua', path: `${SCRATCH}/${name}` };
  });
}

function unwrapped(converted: Converted, wrappers: ReadonlyMap<string, string>): Converted {
  if (wrappers.size === 0) return converted;
  const named = (text: string): string =>
    [...wrappers].reduce((all, [ours, theirs]) => all.replaceAll(ours, () => theirs), text);
  const { log, error } = converted;
  return {
    ...converted,
    log: JSON.parse(JSON.stringify(log), (_key, value) => (typeof value === 'string' ? named(value) : value)),
    error: error && { ...error, text: named(error.text) },
  };
}

/** Puts our Lua around the user's filters: as one filter where there are none, since each costs a fresh Lua state. */
function withOurFilters(
  { job }: Draft,
  { filters = [] }: PandocOptions,
  lua: readonly LuaStep[],
  scratch: Conversion['scratch'],
): PandocOptions {
  if (lua.length === 0) return {};
  const { format, writer } = job;
  const ours = (name: string, steps: readonly LuaStep[]): Filter[] => {
    if (steps.length === 0) return [];
    scratch[name] = filterOf({ format, writer }, steps);
    return [{ type: 'lua', path: `${SCRATCH}/${name}` }];
  };
  const at = (position: LuaStep['position']): LuaStep[] => lua.filter((step) => step.position === position);
  const [before, after] = [at('before'), [...at(filters.length), ...at('after')]];
  if (filters.length === 0)
    return { filters: ours('panpress.lua', [...before, ...lua.filter((one) => !before.includes(one))]) };
  const between = filters.flatMap((filter, index) => [...ours(`panpress-${index}.lua`, at(index)), filter]);
  return { filters: [...ours('panpress-before.lua', before), ...between, ...ours('panpress-after.lua', after)] };
}
