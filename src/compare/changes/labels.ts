// The numbers that a document gives its own parts, and those by which it refers to them.

import type { Passage } from '../read/reading.js';

export interface Label {
  number: string;
  /** Set where it numbers a part of this block: headings, formulas, or captions of one word. */
  series?: string;
  /** It leads to its part, so it is that part's number, whatever that is now. */
  isLinked?: boolean;
}

const NUMBER = /⟨[^⟩]*⟩|(?<![\w.,])\d{1,3}(?:\.\d{1,3})*(?![\w,]\w|\w)/g;
const GENERATED_TARGET = /^⟨(#?_Toc|#_Ref|(PAGE)?REF |slide\d+\.xml|(text\/)?ch\d+\.xhtml)/;
const CAPTION_WORD = /(\p{L}{3,})\s\d[\d.]*:/gu;
const REFERRING = ['fig', 'tab', 'tbl', 'eq', 'equ', 'sec', 'cha', 'lst', 'lis', 'app', '§'];

const isHeading = ({ place }: Passage): boolean => /\[(heading|title)/.test(place);
export const isBookmark = ({ place }: Passage): boolean => place.includes('[bookmark ');
export const bookmarksIn = ({ place }: Passage): string[] => place.match(/(?<=\[bookmark ).*?(?=\](\[|$))/g) ?? [];
export const endsInInnerLink = ({ text }: Passage): boolean =>
  /⟨(#|slide\d+\.xml|(text\/)?ch\d+\.xhtml)[^⟩]*⟩$/.test(text);

const stemOf = (word: string): string => word.toLowerCase().slice(0, 3);

/** Each block with one sign in the place of its labels, and those labels. */
export function labelsIn(blocks: readonly Passage[]): { block: Passage; labels: Label[] }[] {
  const captions = blocks.flatMap(({ text }) => [...text.matchAll(CAPTION_WORD)].map(([, word = '']) => stemOf(word)));
  const referring = new Set([...REFERRING, ...captions]);
  // A PDF's text does not show where a heading starts. Its bookmarks do.
  const startOf = (heading: string): string | undefined => /^\S+ [\p{L}\p{N}]*/u.exec(heading)?.[0];
  const headings = new Set(blocks.flatMap(bookmarksIn).map(startOf));
  const labelAt = (block: Passage, number: string, before: string, after: string): Label | undefined => {
    const word = stemOf(/([\p{L}§]+)\.?\s$/u.exec(before)?.[1] ?? '');
    if (/⟨(PAGE)?REF [^⟩]*⟩ $/.test(before)) return { number, isLinked: true };
    if (isHeading(block) && before === '' && /^\.? \S/.test(after)) return { number, series: 'heading' };
    if (block.page && after.startsWith(' ') && headings.has(startOf(number + after)))
      return { number, series: 'heading' };
    if (/^\)? ⟨(#|slide\d)/.test(after)) return { number, isLinked: true };
    if (endsInInnerLink(block) && /^(⟨.*⟩ )?$/.test(before)) return { number, isLinked: true };
    if (referring.has(word)) return { number, series: after.startsWith(':') ? word : undefined };
    const brackets = before.slice(-1) + after.slice(0, 1);
    return brackets === '()' || brackets === '[]' ? { number, series: brackets } : undefined;
  };
  return blocks.map((block, at) => {
    const labels: Label[] = [];
    // A PDF's sentence ends after "fig.".
    const lead = block.page && blocks[at - 1] ? `${blocks[at - 1]?.text.slice(-20)} ` : '';
    const text = block.text.replace(NUMBER, (found, index: number) => {
      if (found.startsWith('⟨')) return GENERATED_TARGET.test(found) ? found.replace(/\d+(\.\d+)*/g, '0') : found;
      const before = (lead + block.text.slice(Math.max(0, index - 100), index)).slice(-100);
      const label = labelAt(block, found, before, block.text.slice(index + found.length, index + found.length + 60));
      if (label) labels.push(label);
      return label ? '#' : found;
    });
    return { block: { ...block, text, place: block.place.replace(/(?<=\[bookmark )[\d.]+ /g, '# ') }, labels };
  });
}
