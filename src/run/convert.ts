import { Failure } from '../base/diagnostics/diagnostic.js';
import { type Conversion, type Converted, SCRATCH } from '../engine/engine.js';
import type { Filter, PandocOptions } from '../formats/pandoc-options.js';
import { translateOptions } from '../formats/translation/translate.js';
import type { Draft } from './draft.js';
import { filterOf, type LuaStep } from './lua/filter.js';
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
  const { options, diagnostics } = translateOptions(
    { ...wanted, ...withOurFilters(draft, given, lua, scratch) },
    engine.version,
  );
  const refusal = diagnostics.find(({ severity }) => severity === 'error');
  if (refusal) throw new Failure(refusal.code, refusal.message, { file: job.sources[0] });
  draft.diagnostics.push(...diagnostics);
  const converted = await draft.runPandoc(options, scratch);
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
  const [before = [], after = []] = ['before', 'after'].map((position) =>
    lua.filter((step) => step.position === position),
  );
  if (filters.length === 0) return { filters: ours('panpress.lua', [...before, ...after]) };
  return { filters: [...ours('panpress-before.lua', before), ...filters, ...ours('panpress-after.lua', after)] };
}
