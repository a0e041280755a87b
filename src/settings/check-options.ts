import path from 'node:path';
import { CODES } from '../base/diagnostics/codes.js';
import { type Diagnostic, placeOf, UsageError } from '../base/diagnostics/diagnostic.js';
import { cureForList } from '../base/diagnostics/list-cure.js';
import { didYouMean } from '../base/diagnostics/nearest.js';
import { statIfAny } from '../base/paths.js';
import { OPTION_TABLE, type OptionName, type Options } from './option-table.js';
import { badValue, type OptionLayer } from './read-options.js';

export interface Shard {
  /** From 1. */
  index: number;
  count: number;
}

export function parseShard(text: string): Shard | undefined {
  const [index = 0, count = 0] = /^(\d+)\s*\/\s*(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  return index >= 1 && index <= count ? { index, count } : undefined;
}

/** The checks that a type alone cannot make. */
export function checkOptions(options: Options, layer: OptionLayer): Options {
  if (options.shard !== undefined && !parseShard(options.shard)) {
    throw badValue(
      'shard',
      `"${options.shard}"`,
      'the number of this shard and the count, such as 2/8',
      layer.shard?.origin ?? {},
    );
  }
  const lists = [
    ['fail-on', options.failOn, ['error', 'warning', ...CODES]],
    ['ignore', options.ignore, CODES],
  ] as const;
  for (const [name, items, known] of lists) {
    const wrong = items.find((item) => !known.includes(item));
    if (wrong === undefined) continue;
    const message = `"${name}" names "${wrong}", which is no diagnostic code.${cureForList(wrong, 'commas') || didYouMean(wrong, known)} docs/diagnostics.md lists them.`;
    throw new UsageError('bad-value', message, layer[name]?.origin);
  }
  return options;
}

/** The lists in which a mistyped item is no error, but does nothing. */
export function warnOfMistypedLists(layer: OptionLayer, cwd: string): Diagnostic[] {
  return (['metadata', 'variables', 'fonts', 'allow-read', 'request-hosts'] as const).flatMap((name) => {
    const { items = [], origin = {} } = layer[name] ?? {};
    const { type } = OPTION_TABLE[name];
    return items.flatMap((item): Diagnostic[] => {
      // A value may hold anything, and so may the name of a file that is there.
      const typed = type === 'pairs' ? (item.split(/[:=]/)[0] ?? '').replace(/(?<=\w)\s+/g, '') : item;
      const isMeant = type === 'lines' && (item.includes('$') || statIfAny(path.resolve(cwd, item)));
      const cure = isMeant ? '' : cureForList(typed, type === 'list' ? 'commas' : 'lines');
      const message = `"${name}" has the item ${JSON.stringify(typed)}, which names nothing.${cure}`;
      return cure ? [{ severity: 'warning', code: 'bad-value', message, ...placeOf(origin) }] : [];
    });
  });
}

/** `panpress build --report docs/*.md` takes the first source for the report's path. */
export function refuseHarmfulReports(options: Options, cwd: string): void {
  for (const [name, extension] of [
    ['report', '.json'],
    ['junit', '.xml'],
  ] as const) {
    const file = options[name] ?? '';
    const existing = file && statIfAny(path.resolve(cwd, file));
    if (!existing || (existing.isFile() && (existing.size === 0 || file.toLowerCase().endsWith(extension)))) continue;
    const message = `The report would replace ${file}. Give "${name}" the path of a ${extension} file.`;
    throw new UsageError('output-conflict', message);
  }
}

const OF_THE_WHOLE_RUN: readonly OptionName[] = [
  'pandoc-version',
  'mirror',
  'checksum',
  'jobs',
  'shard',
  'cache-dir',
  'report',
  'upload',
  'artifact-name',
  'retention-days',
  'overwrite',
];

/** One target or plugin cannot choose these for itself, and must not seem to. */
export function refuseRunOptionsIn(own: OptionLayer, whole: OptionLayer): void {
  const name = OF_THE_WHOLE_RUN.find((each) => String(own[each]?.items) !== String(whole[each]?.items));
  if (name === undefined) return;
  const message = `"${name}" holds for the whole run, so one target or plugin cannot set it. Move it to the shared defaults file, or build this target in a step of its own with "defaults".`;
  throw new UsageError('bad-value', message, own[name]?.origin);
}
