import { entryOf, isObject, type Json, type JsonObject, toList } from '../base/json.js';
import { PANDOC_KEYS, SHORTHAND_KEYS } from '../formats/pandoc-keys.js';
import type { PandocOptions } from '../formats/pandoc-options.js';
import { PATH_KEYS } from '../formats/path-keys.js';
import type { KeyPath } from '../sources/yaml/parse.js';
import type { Assignment } from './assignment.js';
import type { Origin } from './origin.js';
import { readValue } from './pandoc-values.js';
import { expand, type Scope } from './variables.js';

/** The origins of each final value, by key, or by `key.field` in metadata and variables. */
export type Origins = Record<string, Origin[]>;

/** Expands an assignment's variables and checks its value. A switch that is off assigns nothing. */
export function evaluate(assignment: Assignment, scope: Scope): Assignment[] {
  const { key, field, origin, lineOf } = assignment;
  const expandIn = (value: Json | undefined, at: KeyPath): Json => {
    if (typeof value === 'string') {
      if (!value.includes('$')) return value;
      return expand(value, scope, lineOf ? { ...origin, line: lineOf(at) } : origin, Object.hasOwn(PATH_KEYS, key));
    }
    if (Array.isArray(value)) return value.map((item, index) => expandIn(item, [...at, index]));
    if (!isObject(value)) return value ?? null;
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, expandIn(item, [...at, name])]));
  };
  const value = expandIn(assignment.value, []);
  const shorthand = assignment.merge === 'switch' ? entryOf(SHORTHAND_KEYS, key) : undefined;
  if (shorthand) {
    const meant = readValue(key, 'boolean', value ?? false, origin) ? shorthand.on : shorthand.off;
    return meant === undefined
      ? []
      : evaluate({ key: shorthand.key, value: meant, merge: shorthand.merge ?? 'set', origin }, scope);
  }
  const spec = field === undefined && value !== null ? entryOf(PANDOC_KEYS, key) : undefined;
  return [{ ...assignment, value: spec ? readValue(key, spec.type, value, origin) : value }];
}

/** Applies evaluated assignments in order, by pandoc's rules. */
export function merge(
  assignments: readonly Assignment[],
  plain: boolean,
): { options: PandocOptions; origins: Origins } {
  const options: PandocOptions = {};
  const origins: Origins = {};
  for (const { key, field, value, origin, ...assignment } of assignments) {
    const how = plain && assignment.addsWhenPlain ? 'add' : assignment.merge;
    if (field !== undefined) options[key] ??= {};
    const holder = field === undefined ? options : (options[key] as JsonObject);
    const name = field ?? key;
    const old = entryOf(holder, name);
    if (how === 'prepend') holder[name] = [...toList(value), ...toList(old)];
    else if (how === 'append') holder[name] = [...toList(old), ...toList(value)];
    else if (how === 'add' && old !== undefined) holder[name] = [...(Array.isArray(old) ? old : [old]), value];
    else if (value === null && field === undefined) delete holder[name];
    else holder[name] = value;
    const label = field === undefined ? key : `${key}.${field}`;
    origins[label] = how === 'set' ? [origin] : [...(origins[label] ?? []), origin];
  }
  return { options, origins };
}
