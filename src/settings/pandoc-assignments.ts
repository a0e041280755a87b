import { entryOf, type Json, type JsonObject, toList } from '../base/json.js';
import { KEY_ALIASES, PANDOC_KEYS, SHORTHAND_KEYS } from '../formats/pandoc-keys.js';
import type { Assignment } from './assignment.js';
import type { OriginOf } from './origin.js';
import { readValue } from './pandoc-values.js';

export const isPandocKey = (name: string): boolean =>
  [PANDOC_KEYS, KEY_ALIASES, SHORTHAND_KEYS].some((table) => Object.hasOwn(table, name));

/** What the keys of a defaults file assign. Pandoc applies them in alphabetical order. */
export function assignmentsIn(keys: JsonObject, originAt: OriginOf): Assignment[] {
  return Object.keys(keys)
    .sort()
    .flatMap((key) => assignmentsOf(key, keys[key] ?? null, originAt));
}

function assignmentsOf(typed: string, value: Json, originAt: OriginOf): Assignment[] {
  const origin = originAt(typed);
  const part = (...at: (string | number)[]): Pick<Assignment, 'origin' | 'lineOf'> => ({
    origin: originAt(typed, ...at),
    lineOf: (keys) => originAt(typed, ...at, ...keys).line ?? 1,
  });
  if (entryOf(SHORTHAND_KEYS, typed)) return [{ key: typed, value, merge: 'switch', origin }];
  // An empty style is how releases before 3.8 turn highlighting off.
  if (typed === 'highlight-style' && value === null)
    return [{ key: 'syntax-highlighting', value: 'none', merge: 'set', origin }];
  const key = entryOf(KEY_ALIASES, typed) ?? typed;
  const spec = entryOf(PANDOC_KEYS, key);
  if (!spec) return [{ key, value, merge: 'set', unknown: typed, ...part() }];
  if (spec.merge === 'by-field') {
    const fields = Object.entries(readValue(key, 'map', value ?? {}, origin) as Record<string, Json>);
    return fields.map(([field, item]) => ({ key, field, value: item, merge: 'set', ...part(field) }));
  }
  if (spec.merge === 'append')
    return toList(value).map((item, index) => ({ key, value: item, merge: 'append', ...part(index) }));
  const own: Assignment = { key, value, merge: spec.merge ?? 'set', ...part() };
  return key === 'title-prefix' ? [own, { key: 'standalone', value: true, merge: 'set', origin }] : [own];
}
