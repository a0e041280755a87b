import { readAsset } from '../../base/assets.js';
import type { Json, JsonObject } from '../../base/json.js';

export interface LuaStep {
  /** Whether it runs before the user's filters and citeproc, after them, or right before the one of this index. */
  position: 'before' | 'after' | number;
  asset: string;
  config: JsonObject;
}

function luaLiteral(value: Json | undefined): string {
  if (value === null || value === undefined) return 'nil';
  if (typeof value === 'string')
    return `"${value.replace(/[^ !#-[\]-\u{10ffff}]/gu, (character) => `\\${String(character.charCodeAt(0)).padStart(3, '0')}`)}"`;
  if (typeof value !== 'object') return String(value);
  if (Array.isArray(value)) return `{${value.map(luaLiteral).join(',')}}`;
  return `{${Object.entries(value)
    .map(([key, item]) => `[${luaLiteral(key)}]=${luaLiteral(item)}`)
    .join(',')}}`;
}

const literals = new Map<string, string>();

function sourceLiteral(asset: string): string {
  const literal = literals.get(asset) ?? luaLiteral(readAsset(asset));
  literals.set(asset, literal);
  return literal;
}

/** The text of one filter that runs these steps. It stands alone, so it needs no search path on any engine. */
export function filterOf(job: JsonObject, steps: readonly LuaStep[]): string {
  const assets = new Set(steps.map(({ asset }) => asset));
  for (const asset of assets) {
    for (const [, required = ''] of readAsset(asset).matchAll(/job\.require\('([^']+)'\)/g)) assets.add(required);
  }
  const sources = [...assets].map((asset) => `[${luaLiteral(asset)}]=${sourceLiteral(asset)}`).join(',\n');
  return [
    `local job = ${luaLiteral(job)}`,
    `job.scratch = PANDOC_SCRIPT_FILE:match('^(.*)[/\\\\]')`,
    `local join = load(${sourceLiteral('run/lua/runtime.lua')}, '=panpress/runtime.lua')()`,
    `return join(job, ${luaLiteral(steps.map(({ asset, config }) => ({ asset, config })))}, {${sources}})`,
  ].join('\n');
}

/** The text of a filter that runs the user's `script`, found at `loadable`, and tells it of these sources. */
export function filterAround(script: string, loadable: string, sources: readonly string[]): string {
  const values = [script, loadable, [...sources]].map(luaLiteral).join(', ');
  return `return load(${sourceLiteral('run/lua/user-filter.lua')}, '=panpress/user-filter.lua')(${values})`;
}
