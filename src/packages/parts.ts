import path from 'node:path';

export const IMAGE_RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/image';

/** The entry that a reference leads to, from a part in this folder. */
export function resolvePart(folder: string, target: string): string {
  return path.posix.join(target.startsWith('/') ? '/' : `/${folder}`, target).slice(1);
}

/** The entry that lists what a part of a docx or pptx refers to. */
export function relationshipsOf(part: string): string {
  return part.replace(/[^/]+$/, '_rels/$&.rels');
}
