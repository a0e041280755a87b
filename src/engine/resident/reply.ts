import type { PandocOptions } from '../../formats/pandoc-options.js';
import type { LogEntry } from '../engine.js';
import { hasFullLua } from './order.js';

/** loop.lua ends what it prints for an order with its reply, between two of these. JSON never holds one. */
const MARK = '\x1d';

type Reply = { setup: LogEntry[]; log: LogEntry[] } | { declined: string };

export function endsInReply(printed: string): boolean {
  return printed.endsWith(`}${MARK}`);
}

/** The log and the printed text of an order, or nothing if the job must go to a pandoc of its own. */
export function readReply(
  text: string,
  options: PandocOptions,
  version: string,
): { log: LogEntry[]; printed: string } | undefined {
  const [printed = '', json, rest] = text.split(MARK);
  if (json === undefined || rest !== '') return undefined;
  const reply = JSON.parse(json) as Reply;
  if ('declined' in reply) return undefined;
  const full = hasFullLua(version);
  const { setup, log } = reply;
  // These were sought in the working directory alone.
  const unguided = full ? setup : [...setup, ...log];
  if (unguided.some((entry) => needsResourcePath(entry, options['resource-path']))) return undefined;
  const source = options['input-files']?.[0] ?? '';
  return { printed, log: [...setup, ...log].map((entry) => (entry.source === '' ? { ...entry, source } : entry)) };
}

function needsResourcePath(entry: LogEntry, folders: readonly string[] = ['.']): boolean {
  if (folders.join() === '.') return false;
  if (entry.type === 'LoadedResource') return folders[0] !== '.' && !String(entry.for).startsWith('/');
  return entry.type === 'CouldNotFetchResource';
}
