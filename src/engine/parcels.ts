// The files that go to bridge.lua and come back from it.

import type { JsonObject } from '../base/json.js';
import { type Conversion, type Converted, type Medium, SCRATCH } from './engine.js';
import { jsonFor } from './joined-words.js';

/** The folder below SCRATCH that holds them. */
export const PARCELS = 'bridge/';
export const TREE_OUT = `${SCRATCH}/${PARCELS}out.json`;

/** Gives a file of that folder. In JSON, it names files as the conversion did. */
export type ParcelReader = (name: string) => Buffer | undefined;

function packed(strings: readonly (string | Uint8Array)[]): Buffer {
  return Buffer.concat(
    strings.flatMap((string) => {
      const bytes = typeof string === 'string' ? Buffer.from(string) : string;
      const length = Buffer.alloc(4);
      length.writeUInt32LE(bytes.length);
      return [length, bytes];
    }),
  );
}

function unpacked(parcel: Buffer): Buffer[] {
  const strings: Buffer[] = [];
  for (let at = 0; at < parcel.length; at += 4 + parcel.readUInt32LE(at)) {
    strings.push(parcel.subarray(at + 4, at + 4 + parcel.readUInt32LE(at)));
  }
  return strings;
}

export function parcelsOf({
  tree,
  givesTree,
  snippets,
}: Pick<Conversion, 'tree' | 'givesTree' | 'snippets'>): Conversion['scratch'] {
  const media = [...(tree?.media ?? [])].flatMap(([name, { type, bytes }]) => [name, type, bytes]);
  return {
    ...((givesTree || media.length > 0) && { [`${PARCELS}media`]: packed(media) }),
    ...(tree && { [`${PARCELS}tree.json`]: tree.json }),
    ...(snippets && { [`${PARCELS}snippets`]: packed(snippets.flatMap(({ text, from }) => [text, from])) }),
  };
}

/** Where a tree takes the sources' place, a filter that opens one finds what is on disk. */
export function replacementsOf({ tree, options, replacements }: Conversion): Conversion['replacements'] {
  const sources = new Set(tree && options['input-files']);
  return Object.fromEntries(Object.entries(replacements).filter(([file]) => !sources.has(file)));
}

/** The conversion as the resident loop takes it. */
export function withParcels(conversion: Conversion, version: string): Conversion {
  const { tree, givesTree, snippets, scratch } = conversion;
  if (!tree && !givesTree && !snippets) return conversion;
  const parcels = parcelsOf({
    snippets,
    givesTree,
    tree: tree && { ...tree, json: jsonFor(conversion, tree.json, version) },
  });
  return { ...conversion, scratch: { ...scratch, ...parcels }, replacements: replacementsOf(conversion) };
}

/** The tree or the snippets that a conversion asked for, or nothing if pandoc did not get so far. */
export function received(
  { options, givesTree, snippets }: Conversion,
  read: ParcelReader,
): Pick<Converted, 'tree' | 'snippets'> | undefined {
  const json = givesTree || snippets ? read('out.json')?.toString().trimEnd() : undefined;
  if (json === undefined) return undefined;
  if (snippets) return { snippets: parted(json, snippets.length) };
  const [folders, ...strings] = unpacked(read('state') ?? Buffer.alloc(0));
  const media = new Map<string, Medium>();
  for (let at = 0; at < strings.length; at += 3) {
    media.set(String(strings[at]), { type: String(strings[at + 1]), bytes: new Uint8Array(strings[at + 2] ?? []) });
  }
  // Pandoc adds the working directory to those of a defaults file.
  const given = ['.', ...(options['resource-path'] ?? [])];
  const isChanged =
    folders &&
    String(folders)
      .split('\n')
      .some((folder) => !given.includes(folder));
  return { tree: { json, media, ...(isChanged && { resourcePath: String(folders).split('\n') }) } };
}

function parted(json: string, count: number): (string | undefined)[] {
  const whole: { meta: Record<string, { c: JsonObject }>; blocks: { c: [[string], unknown] }[] } = JSON.parse(json);
  const snippets = new Array<string | undefined>(count).fill(undefined);
  for (const { c } of whole.blocks) {
    const [[id], blocks] = c;
    snippets[Number(id)] = JSON.stringify({ ...whole, meta: whole.meta[id]?.c ?? {}, blocks });
  }
  return snippets;
}
