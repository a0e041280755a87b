import { remembered } from '../../base/collections.js';
import type { Part } from '../read/reading.js';
import { type Edit, fingerprintOf, signatureOf, surplus, type ViewDifference } from './edit.js';
import { editsIn, joinSame, type Segment, segmentsBetween, wordsIn } from './excerpt.js';
import { type Hunk, hunksBetween, stretchesOf } from './hunks.js';
import { unifiedLines } from './unified.js';

export interface MarkupEdit extends Edit {
  /** The words that came or went. */
  words: () => string[];
  /** The names of the tags that did. */
  tags: () => string[];
}

export interface MarkupDifference extends ViewDifference {
  edits: MarkupEdit[];
}

type Form = Part['form'] | 'spelling';

const ABSENT: Part = { form: 'text', lines: [] };
/** Attributes that differ from one place to the next, though the same thing happened in both. */
const PARTICULAR = /( (?:[\w]+:)?(?:id|name|href|src|anchor|alt|title|descr|embed|Target|numId|x|y|text))="[^"]*"/g;
const CONTEXT = 3;

/** Many documents share the very same styles, which are then compared once. */
const known = new WeakMap<Part, WeakMap<Part, MarkupDifference | undefined>>();

/** With `byText`, edits with none of the text between them are one. */
export function markupDifference(
  part: string,
  old = ABSENT,
  now = ABSENT,
  byText = false,
): MarkupDifference | undefined {
  if (byText) return differenceOf(part, old.lines, now.lines, old.form, joinedBetweenTexts);
  if (old === now) return undefined;
  const fromOld = remembered(known, old, () => new WeakMap());
  return remembered(fromOld, now, () => {
    const difference = differenceOf(part, old.lines, now.lines, old === ABSENT ? now.form : old.form);
    return difference ?? differenceOf(part, old.spelling?.() ?? [], now.spelling?.() ?? [], 'spelling');
  });
}

function differenceOf(
  part: string,
  old: string[],
  now: string[],
  form: Form,
  find = hunksBetween,
): MarkupDifference | undefined {
  const hunks = find(old, now);
  if (hunks.length === 0) return undefined;
  const edits = hunks.map(({ oldStart, oldEnd, newStart, newEnd }): MarkupEdit => {
    const [removed, added] = [old.slice(oldStart, oldEnd), now.slice(newStart, newEnd)];
    const segments = (): Segment[] => {
      const before = old.slice(Math.max(0, oldStart - CONTEXT), oldStart);
      const after = old.slice(oldEnd, oldEnd + CONTEXT);
      const edited = segmentsBetween(shown(removed, form), shown(added, form));
      return joinSame([shown(before, form), ...edited, shown(after, form)]);
    };
    const traits = form === 'spelling' ? [] : form === 'tags' ? tagTraits(removed, added) : textTraits(removed, added);
    const words = (): string[] => (form === 'spelling' ? [] : changedWords(removed, added, form));
    const namesOf = (lines: string[]): string[] => lines.flatMap((line) => /(?<=^<)\/?[\w:-]+/.exec(line) ?? []);
    const tags = (): string[] => surplus(namesOf(removed), namesOf(added)).map((name) => name.slice(1));
    return { kind: 'markup', part, signature: signatureOf(traits), segments, words, tags };
  });
  return { edits, fingerprint: fingerprintOf(old, now, hunks), unified: (name) => unifiedLines(name, old, now, hunks) };
}

function joinedBetweenTexts(old: readonly string[], now: readonly string[]): Hunk[] {
  const keepsText = (hunk: Hunk): boolean => {
    const [before, after] = stretchesOf(hunk, old, now).map((lines) =>
      lines.flatMap((line) => (line.startsWith('<') ? [] : line.split(/\s+/))).join(''),
    );
    return before !== '' && before === after;
  };
  const joined: Hunk[] = [];
  for (const hunk of hunksBetween(old, now)) {
    const last = joined.at(-1);
    const isNext = last && old.slice(last.oldEnd, hunk.oldStart).every((line) => /^(<|$)/.test(line));
    if (isNext && !keepsText(last) && !keepsText(hunk))
      Object.assign(last, { oldEnd: hunk.oldEnd, newEnd: hunk.newEnd });
    else joined.push(hunk);
  }
  return joined;
}

/** Tags run on, as in their source. */
function shown(lines: string[], form: Form): string {
  const runsOn = (line: string, next = '<'): boolean => line.startsWith('<') || next.startsWith('<');
  return lines.map((line, at) => (form === 'tags' && runsOn(line, lines[at + 1]) ? line : `${line}\n`)).join('');
}

function tagTraits(removed: string[], added: string[]): string[] {
  const shapesOf = (lines: string[]): string[] =>
    lines.filter((line) => line.startsWith('<')).map((tag) => tag.replace(PARTICULAR, '$1'));
  const [old, now] = [shapesOf(removed), shapesOf(added)];
  if (old.length + now.length === 0) return textTraits(removed, added);
  const traits = surplus(old, now);
  return traits.length > 0 ? traits : old;
}

function textTraits(removed: string[], added: string[]): string[] {
  const unwrapped = (lines: string[]): string => lines.join(' ').replace(/\s+/g, ' ').trim();
  return editsIn(segmentsBetween(unwrapped(removed), unwrapped(added))).map((edit) => JSON.stringify(edit));
}

function changedWords(removed: string[], added: string[], form: Part['form']): string[] {
  const between = (keep: (line: string) => boolean): string[] => {
    const wordsOf = (lines: string[]): string[] =>
      wordsIn(lines.filter(keep).join(' ').replaceAll('&lt;', '<').replaceAll('&amp;', '&'));
    return surplus(wordsOf(removed), wordsOf(added)).flatMap((word) => word.slice(1).trim() || []);
  };
  const inText = between((line) => form === 'text' || !line.startsWith('<'));
  return inText.length > 0 ? inText : between(() => true);
}
