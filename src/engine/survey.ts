import type { Host } from '../base/host.js';
import { words } from '../base/json.js';
import type { Engine } from './engine.js';

export interface Survey {
  reads: string[];
  writes: string[];
  /** By format, then by extension: whether it is on by default. */
  extensions: Record<string, Record<string, boolean>>;
}

const ASKS_AT_ONCE = 8;

/** What a release can read and write. Extensions take a native pandoc a run for each format, so `asksOf` chooses. */
export async function surveyFormats(engine: Engine, asksOf: (format: string) => boolean, host: Host): Promise<Survey> {
  const linesOf = async (flag: string): Promise<string[]> => words(await engine.ask([flag]));
  const [reads, writes] = await Promise.all([linesOf('--list-input-formats'), linesOf('--list-output-formats')]);
  const extensions: Survey['extensions'] = {};
  const askFor = async (format: string): Promise<void> => {
    const lines = await linesOf(`--list-extensions=${format}`);
    extensions[format] = Object.fromEntries(lines.map((line) => [line.slice(1), line.startsWith('+')]));
  };
  // A PDF has the extensions of the format that it is made from, and none of its own.
  const waiting = [...new Set([...reads, ...writes])].filter((format) => format !== 'pdf' && asksOf(format));
  while (waiting.length > 0) {
    host.signal?.throwIfAborted();
    await Promise.all(waiting.splice(0, ASKS_AT_ONCE).map(askFor));
  }
  return { reads, writes, extensions };
}
