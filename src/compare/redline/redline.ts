import path from 'node:path';
import { shortHash } from '../../base/hash.js';
import { Archive } from '../../packages/archive.js';
import { settingOf } from '../../packages/docx-styles.js';
import { IMAGE_RELATION, resolvePart } from '../../packages/parts.js';
import { append, escapeXml, insertAt, nodesIn, remove } from '../../packages/xml-edits.js';
import { byAttribute, childAt, descendants, type Element, elementsIn, findAll, textIn } from '../../sources/markup.js';
import { overlapOf, wordsIn } from '../changes/excerpt.js';
import { hunksBetween, stretchesOf } from '../changes/hunks.js';
import { isMath, piecesIn, splitRuns, Tracker } from './tracking.js';

const BLOCKS = /^w:(p|tbl|tr|tc|sdt|sdtContent)$/;
const RELATIONSHIPS = 'word/_rels/document.xml.rels';
/** Paragraphs that share less of their words are shown as one deleted and one inserted. */
const LEAST_SHARE = 0.4;
const FARTHEST = 20;

interface Opened {
  archive: Archive;
  notes: Map<string | undefined, Element>;
  /** By the id of its relationship. */
  pictures: Map<string | undefined, { name: string; bytes: Uint8Array; hash: string }>;
}

async function open(bytes: Uint8Array): Promise<Opened> {
  const archive = await Archive.open(bytes);
  const pictures: Opened['pictures'] = new Map();
  for (const { attributes } of elementsIn(await archive.tree(RELATIONSHIPS))) {
    const name = resolvePart('word', attributes.Target ?? '');
    const content = attributes.Type?.endsWith('/image') ? await archive.bytes(name) : undefined;
    if (content) pictures.set(attributes.Id, { name, bytes: content, hash: shortHash(content) });
  }
  const notes = byAttribute(elementsIn(await archive.tree('word/footnotes.xml'), 'w:footnote'), 'w:id');
  return { archive, notes, pictures };
}

/** The new document with the changes since the old one tracked. Without an old one, all of it is inserted. */
export async function redline(oldBytes: Uint8Array | undefined, newBytes: Uint8Array): Promise<Uint8Array> {
  const [old, now] = [await open(oldBytes ?? newBytes), await open(newBytes)];
  const relationships = await now.archive.tree(RELATIONSHIPS);
  const types = await now.archive.tree('[Content_Types].xml');
  const footnotes = await now.archive.tree('word/footnotes.xml');
  const numbering = await now.archive.tree('word/numbering.xml');
  const oldTypes = elementsIn(await old.archive.tree('[Content_Types].xml'));
  const lists = new Set(elementsIn(numbering, 'w:num').map(({ attributes }) => attributes['w:numId']));
  let lastId = 700_000_000;

  const adoptPicture = (id: string): string => {
    const picture = old.pictures.get(id);
    if (!picture) return id;
    const name = `media/old-${picture.hash}${path.posix.extname(picture.name)}`;
    if (now.archive.names.includes(`word/${name}`)) return `old-${picture.hash}`;
    now.archive.write(`word/${name}`, picture.bytes);
    const type = oldTypes.find(
      ({ attributes }) => attributes.PartName === `/${picture.name}` || name.endsWith(`.${attributes.Extension}`),
    );
    const mediaType = escapeXml(type?.attributes.ContentType ?? 'image/png');
    append(types, `<Override PartName="/word/${escapeXml(name)}" ContentType="${mediaType}"/>`);
    append(
      relationships,
      `<Relationship Id="old-${picture.hash}" Type="${IMAGE_RELATION}" Target="${escapeXml(name)}"/>`,
    );
    return `old-${picture.hash}`;
  };
  const adopt = (copy: Element): void => {
    for (const element of descendants(copy)) {
      const { name, attributes } = element;
      if (attributes['r:embed']) attributes['r:embed'] = adoptPicture(attributes['r:embed']);
      if (name === 'wp:docPr') attributes.id = String(++lastId);
      const isOfLostList = name === 'w:numPr' && !lists.has(settingOf(element, 'w:numId'));
      if (name === 'a:hlinkClick' || isOfLostList) remove(element);
      const note = name === 'w:footnoteReference' && old.notes.get(attributes['w:id']);
      if (!note) continue;
      const ids = elementsIn(footnotes, 'w:footnote').map((one) => Number(one.attributes['w:id']));
      attributes['w:id'] = String(Math.max(0, ...ids) + 1);
      const [added] = append(footnotes, `<w:footnote w:id="${attributes['w:id']}"/>`) as [Element];
      const deleted = blocksIn(note).flatMap((block) => tracker.deleted(block));
      append(added, deleted);
    }
  };
  const tracker: Tracker = new Tracker(adopt, ({ attributes }) => {
    for (const block of blocksIn(now.notes.get(attributes['w:id']))) tracker.insert(block);
  });
  const body = async ({ archive }: Opened): Promise<Element> =>
    childAt(await archive.tree('word/document.xml'), 'w:body') as Element;
  new Merger(old, now, tracker).blocks(oldBytes && (await body(old)), await body(now));
  return now.archive.pack();
}

const blocksIn = (parent: Element | undefined): Element[] => elementsIn(parent).filter(({ name }) => BLOCKS.test(name));

class Merger {
  constructor(
    private readonly old: Opened,
    private readonly now: Opened,
    private readonly tracker: Tracker,
  ) {}

  blocks(oldParent: Element | undefined, parent: Element): void {
    const [before, after] = [blocksIn(oldParent), blocksIn(parent)];
    const oldKeys = before.map((one) => keyOf(one, this.old, true));
    const newKeys = after.map((one) => keyOf(one, this.now, true));
    for (const { oldStart, oldEnd, newStart, newEnd } of hunksBetween(oldKeys, newKeys)) {
      let next = oldStart;
      const deleteUpTo = (end: number, place: Element | undefined): void => {
        for (; next < end; next++)
          putBefore(place ?? childAt(parent, 'w:sectPr'), parent, this.tracker.deleted(before[next] as Element));
      };
      for (let at = newStart; at < newEnd; at++) {
        const block = after[at] as Element;
        const isAlone = oldEnd - oldStart === 1 && newEnd - newStart === 1;
        const isAlike = (index: number): boolean =>
          isAlone || block.name === 'w:tc' || shareOf(oldKeys[index] ?? '', newKeys[at] ?? '') >= LEAST_SHARE;
        const near = before.slice(next, Math.min(oldEnd, next + FARTHEST));
        const offset = near.findIndex((one, index) => isKin(one, block) && isAlike(next + index));
        if (offset < 0) {
          this.tracker.insert(block);
          continue;
        }
        deleteUpTo(next + offset, block);
        const counterpart = before[next++] as Element;
        if (block.name === 'w:p') this.words(counterpart, block);
        else this.blocks(counterpart, block);
      }
      deleteUpTo(oldEnd, after[newEnd]);
    }
  }

  private words(oldParagraph: Element, paragraph: Element): void {
    const [before, after] = [keyedWordsOf(oldParagraph, this.old), keyedWordsOf(paragraph, this.now)];
    const keysOf = (list: typeof before): string[] => list.map(({ key }) => key);
    const hunks = hunksBetween(keysOf(before), keysOf(after));
    const changed = new Set(hunks.flatMap((hunk) => stretchesOf(hunk, before, after).flat()));
    const keptNotes = (list: typeof before): Element[] =>
      list.filter((one) => !changed.has(one)).flatMap(({ piece }) => findAll(piece, 'w:footnoteReference'));
    const oldNotes = keptNotes(before);
    for (const [at, { attributes }] of keptNotes(after).entries()) {
      const note = this.now.notes.get(attributes['w:id']);
      if (note) this.blocks(this.old.notes.get(oldNotes[at]?.attributes['w:id']), note);
    }
    for (const { oldStart, oldEnd, newStart, newEnd } of hunks) {
      const place = after[newStart]?.piece;
      const gone = before.slice(oldStart, oldEnd).flatMap(({ piece }) => this.tracker.deleted(piece));
      // One deletion, and not one for each word.
      const [first, ...others] = gone;
      if (first) append(first, others.flatMap(nodesIn));
      putBefore(place?.parent?.name === 'w:ins' ? place.parent : place, paragraph, first ? [first] : []);
      for (const { piece } of after.slice(newStart, newEnd)) this.tracker.insert(piece);
    }
  }
}

function keyedWordsOf(paragraph: Element, document: Opened): { piece: Element; key: string }[] {
  splitRuns(paragraph);
  const keyed = piecesIn(paragraph).map((piece) => ({ piece, key: keyOf(piece, document, false) }));
  return keyed.filter(({ key }) => key !== '');
}

function putBefore(place: Element | undefined, parent: Element, nodes: Element[]): void {
  if (place?.parent) insertAt(place.parent, place.parent.children.indexOf(place), nodes);
  else append(parent, nodes);
}

/** What a reader gets of an element. Fields count by what they show. */
function keyOf(element: Element, document: Opened, withNotes: boolean): string {
  const { name, attributes } = element;
  if (name === 'w:t') return textIn(element);
  const signOf = (one: Element): string => (/^m:(f|sup|sub|rad|d|e)$/.test(one.name) ? one.name : '');
  const spelled = (one: Element): string => (one.name === 'm:t' ? textIn(one) : signOf(one));
  if (isMath(element)) return `\0${descendants(element).map(spelled).join('')}`;
  if (name === 'w:drawing')
    return `\0${document.pictures.get(findAll(element, 'a:blip')[0]?.attributes['r:embed'])?.hash}`;
  if (/^w:(br|tab|noBreakHyphen|pict)$/.test(name)) return `\0${name}`;
  const note = name === 'w:footnoteReference' && document.notes.get(attributes['w:id']);
  if (note) return `\0note ${withNotes ? keyOf(note, document, false) : ''}`;
  if (/^w:(del|\w+Pr)$/.test(name)) return '';
  const inner = elementsIn(element).map((child) => keyOf(child, document, withNotes));
  return inner.join('') + (BLOCKS.test(name) ? '\n' : '');
}

/** Word tracks no column, so a table or a row with other columns is another one. */
function isKin(one: Element, other: Element): boolean {
  const columnsOf = (element: Element): number => elementsIn(childAt(element, 'w:tr') ?? element, 'w:tc').length;
  return one.name === other.name && columnsOf(one) === columnsOf(other);
}

function shareOf(one: string, other: string): number {
  const setOf = (text: string): Set<string> => new Set(wordsIn(text).filter((word) => word.trim()));
  return overlapOf(setOf(one), setOf(other));
}
