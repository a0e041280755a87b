import path from 'node:path';
import { COMMENT, type Element } from '../sources/markup.js';
import type { Archive } from './archive.js';
import { faultInXml } from './well-formed.js';
import { parseNodes, xmlOf } from './xml-edits.js';

/** Gives the root element of an entry, or an empty element where the archive has no such entry. */
export type OpenPart = (name: string) => Promise<Element>;

/** Lets `change` work on XML entries, and saves them. `refuse` makes the error for one that is not well-formed. */
export async function editParts(
  archive: Archive,
  change: (open: OpenPart) => Promise<void>,
  refuse: (name: string, fault: string) => Error,
): Promise<void> {
  const opened = new Map<string, { prolog: string; root: Element }>();
  await change(async (name) => {
    const text = opened.has(name) ? undefined : (await archive.text(name))?.replace(/^\uFEFF/, '');
    const fault = text && faultInXml(text);
    if (fault) throw refuse(name, fault);
    const root = parseNodes(text ?? '').find((node) => node.name !== '' && node.name !== COMMENT);
    if (text && root) opened.set(name, { prolog: text.slice(0, root.span?.[0]), root });
    return opened.get(name)?.root ?? { name: 'missing', attributes: {}, children: [] };
  });
  for (const [name, { prolog, root }] of opened) await archive.edit(name, () => prolog + xmlOf(root));
}

/** The entry that a reference leads to, from a part in this folder. */
export function resolvePart(folder: string, target: string): string {
  return path.posix.join(target.startsWith('/') ? '/' : `/${folder}`, target).slice(1);
}

/** The entry that lists what a part of a docx or pptx refers to. */
export function relationshipsOf(part: string): string {
  return part.replace(/[^/]+$/, '_rels/$&.rels');
}
