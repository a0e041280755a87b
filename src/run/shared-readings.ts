// Each text is read once: for all targets of its sources, and where nothing else counts, for later builds too.

import { deserialize, serialize } from 'node:v8';
import { remembered } from '../base/collections.js';
import { sha256 } from '../base/hash.js';
import { codeHash } from '../base/version.js';
import { type Conversion, type Converted, isScratch, SCRATCH, type Snippet } from '../engine/engine.js';
import type { Block, Document } from '../tree/nodes.js';
import { documentOf, type Parsed } from '../tree/versions.js';
import { forRelease, PandocFailure } from './convert.js';
import type { Draft } from './draft.js';

/** A run of a reader, with what it gave as trees. Nothing stands for a snippet that could not be read. */
interface Read {
  converted: Converted;
  parsed: (Parsed | undefined)[];
}

type Request = Pick<Conversion, 'options'> & Partial<Pick<Conversion, 'snippets' | 'replacements' | 'scratch'>>;

/** The readings of the sources that were used last. Targets of the same sources are built one after the other. */
function shelfOf({ services }: Draft, name: string): Map<string, Promise<Read>> {
  const shelves = services.remember('readings', () => new Map<string, Map<string, Promise<Read>>>());
  const shelf = shelves.get(name) ?? new Map();
  shelves.delete(name);
  for (const old of [...shelves.keys()].slice(0, -services.width - 1)) shelves.delete(old);
  shelves.set(name, shelf);
  return shelf;
}

/** `isClosed` says that the reader opens nothing but its input, so that the result is worth the build cache. */
export async function readShared(draft: Draft, request: Request, shelfName: string, isClosed = false): Promise<Read> {
  const { services, epoch } = draft;
  const options = forRelease(draft, request.options);
  const { replacements = {}, scratch = draft.scratch, snippets } = request;
  const contents = [...(options['input-files'] ?? []), ...(options['metadata-files'] ?? [])].map((file) =>
    sha256(
      (isScratch(file) ? scratch[file.slice(SCRATCH.length + 1)] : (replacements[file] ?? draft.read(file))) ?? '',
    ),
  );
  const shaping = isClosed ? { ...options, 'data-dir': null } : [options, draft.job.options.encoding];
  const key = sha256(JSON.stringify([codeHash(), services.engineIdentity, epoch, shaping, contents, snippets]));
  const isKept = isClosed && draft.job.options.cache;
  // A book's chapters are read side by side.
  const apart = draft.job.sources.length > 1 && { lane: undefined };
  const read = async (): Promise<Read> => {
    const kept = isKept ? services.cache.keptCopy(key) : undefined;
    const converted = kept
      ? (deserialize(kept.bytes) as Converted)
      : await draft.runPandoc({ options, replacements, scratch, snippets, givesTree: !snippets, ...apart });
    if (isKept && !kept && !converted.error)
      services.cache.keepCopy(key, { bytes: serialize({ ...converted, observations: [] }), facts: {} });
    const { tree, snippets: texts = [tree?.json], ...rest } = converted;
    const parsed = texts.map((json) => (json === undefined ? undefined : documentOf(json, tree?.media)));
    return { converted: { ...rest, tree: tree && { ...tree, json: '' } }, parsed };
  };
  const shelf = shelfOf(draft, shelfName);
  const done = await (shelf.has(key) ? draft.waitFor(shelf.get(key) as Promise<Read>) : remembered(shelf, key, read));
  draft.noteReadsOf(done.converted);
  return done;
}

/** Reads pieces of text in one run of pandoc. Nothing stands for one that its reader refuses. */
export async function parse(draft: Draft, snippets: readonly Snippet[]): Promise<(Document | undefined)[]> {
  if (snippets.length === 0) return [];
  const { sources, pandoc } = draft.job;
  const request = { options: { 'data-dir': pandoc['data-dir'] }, snippets, scratch: {} };
  const isClosed = sources.length > 1 && snippets.every(({ from }) => from.startsWith('html'));
  const { converted, parsed } = await readShared(draft, request, sources.join('\n'), isClosed);
  if (converted.error) throw new PandocFailure(converted.error);
  return parsed.map((one) => one?.document);
}

/** The same, for texts of one format that may repeat. */
export async function parseEach(draft: Draft, texts: readonly string[], from: string): Promise<Map<string, Block[]>> {
  const distinct = [...new Set(texts)];
  const snippets = distinct.map((text) => ({ text, from }));
  const documents = await parse(draft, snippets);
  return new Map(
    documents.flatMap((document, index) => (document ? [[distinct[index] as string, document.blocks]] : [])),
  );
}
