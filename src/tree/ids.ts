// The ids that GitHub and pandoc's Markdown make of a heading's words.

import { idOf } from './attributes.js';
import type { Document, NodeOf } from './nodes.js';
import { stringify } from './text.js';
import { collect } from './walk.js';

export function githubId(text: string): string {
  return text
    .toLowerCase()
    .replace(/[ \u00a0]/g, '-')
    .replace(/[^\p{L}\p{M}\p{N}_-]/gu, '');
}

export function pandocId(text: string): string {
  const kept = text.toLowerCase().replace(/--+|\.\.\.|[^\p{L}\p{N}\s_.-]/gu, '');
  const fromFirstLetter = kept.replace(/^\P{L}+/u, '');
  return fromFirstLetter.trim().replace(/\s+/g, '-') || 'section';
}

/** What each reader would make of a heading. Pandoc's Markdown has made dashes of its hyphens, and GitHub does not. */
export function idsFor({ c: [, , content] }: NodeOf<'Header'>): string[] {
  const text = stringify(content);
  return [githubId(text), pandocId(text), githubId(text.replaceAll('—', '---').replaceAll('–', '--'))];
}

/** The id without its count, where a reader made it of the heading's words. Nothing where the author chose it. */
export function madeUpIdOf(heading: NodeOf<'Header'>, candidates = idsFor(heading)): string | undefined {
  const id = idOf(heading);
  const known = [id, id.replace(/-\d+$/, '')].find((one) => candidates.includes(one));
  // Readers differ in what they make of emoji and accents.
  return id === '' ? undefined : (known ?? (/\P{ASCII}/u.test(stringify(heading.c[2])) ? id : undefined));
}

/** Gives out ids as readers do: one that is taken gets the first free count. */
export class Ids {
  private readonly counts = new Map<string, number>();

  take(base: string): string {
    let id = base;
    for (let count = this.counts.get(base) ?? 0; this.counts.has(id); id = `${base}-${count}`)
      this.counts.set(base, ++count);
    this.counts.set(id, 0);
    return id;
  }
}

/** The labels that this writer passes on in raw LaTeX, in mathematics and in raw Typst, which are no node's id. */
export function rawLabelsOf(document: Document, writer: string, commands = 'label'): Set<string> {
  const inLatex = new RegExp(`\\\\(?:${commands})\\s*\\{(.*?)\\}`, 'g');
  const labels = collect(document, 'RawInline', 'RawBlock', 'Math').flatMap(({ c: [format, text] }) => {
    if (/^(latex|beamer)$/.test(writer)) return [...text.matchAll(inLatex)];
    return format === 'typst' && writer === 'typst' ? [...text.matchAll(/<([\w:.-]+)>/g)] : [];
  });
  return new Set(labels.map(([, label = '']) => label));
}
