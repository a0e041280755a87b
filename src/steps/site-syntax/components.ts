// Puts the shapes of components into a source, whatever language their tags are in.

import { entryOf } from '../../base/json.js';
import type { ComponentPage, Components, ComponentTag, Shape } from '../../sources/components/shapes.js';
import type { Extent, TextEdit } from '../../sources/edited-text.js';
import { lineStartAt, linesIn, marginAt } from '../../sources/markdown/outline.js';
import { markOf } from './marks.js';
import { openingMarkOf } from './sections.js';

export interface Shaping {
  components: Components;
  page: ComponentPage;
  /** Is told of a tag that no component takes. Its content stays, unless this gives `false`, and the whole tag does. */
  onUnknown(tag: ComponentTag): Shape | false;
}

const endOf = ({ opening, closing }: ComponentTag): number => (closing ?? opening).end;
const BEFORE_BLOCK = /^[\s>]*(?:(?:[-*+]|\d+[.)]) +)*$/;
const indentIn = (line: string): string => /^[ \t]*/.exec(line)?.[0] ?? '';
const widthOf = (indent: string): number => indent.replaceAll('\t', '    ').length;

/** Gives the new margin of a line from its old one. */
type Move = (indent: string) => string;

/** A tag with its shape, and how the lines around it move. */
interface Placed {
  tag: ComponentTag;
  shape: Shape;
  inside: Extent;
  move: Move;
}

export function componentEdits(text: string, found: readonly ComponentTag[], shaping: Shaping): TextEdit[] {
  const shaper = new Shaper(text, found, shaping);
  shaper.within({ start: 0, end: text.length }, (indent) => indent, false);
  return shaper.edits;
}

/**
 * A component's content is indented at will, and Markdown would take that for code. So the lines of one that stands as a
 * block move to the margin that its tag has.
 */
class Shaper {
  readonly edits: TextEdit[] = [];
  private readonly tags: ComponentTag[];
  private next = 0;

  constructor(
    private readonly text: string,
    found: readonly ComponentTag[],
    private readonly shaping: Shaping,
  ) {
    this.tags = found.toSorted((a, b) => a.opening.start - b.opening.start);
  }

  within({ start, end }: Extent, move: Move, isInBlock: boolean): void {
    let done = start;
    for (let tag = this.tags[this.next]; tag && tag.opening.start < end; tag = this.tags[this.next]) {
      this.next++;
      if (tag.opening.start < done) continue;
      this.moveLines({ start: done, end: tag.opening.start }, move);
      const isFirst = isInBlock && /^[ \t]*$/.test(this.text.slice(done, tag.opening.start));
      this.one(tag, move, isFirst ? move('') : undefined, end);
      done = endOf(tag);
    }
    this.moveLines({ start: done, end }, move);
  }

  private moveLines(extent: Extent, move: Move): void {
    for (const { start } of linesIn(this.text, extent).slice(1)) {
      const indent = indentIn(this.text.slice(start, start + 200));
      if (move(indent) !== indent) this.edits.push({ start, end: start + indent.length, text: move(indent) });
    }
  }

  private lineBefore(offset: number): string {
    return this.text.slice(lineStartAt(this.text, offset), offset);
  }

  /** `ownMargin` is that of a tag on the line of its parent's, which is given a line of its own. */
  private one(tag: ComponentTag, move: Move, ownMargin: string | undefined, limit: number): void {
    const { text, shaping } = this;
    const inside = { start: tag.opening.end, end: tag.closing?.start ?? tag.opening.end };
    const content = text.slice(inside.start, inside.end);
    const shape = entryOf(shaping.components, tag.name)?.(tag, content, shaping.page) ?? shaping.onUnknown(tag);
    const before = this.lineBefore(tag.opening.start);
    const rest = text.slice(endOf(tag), limit).split('\n', 1)[0] ?? '';
    const startsLine = ownMargin !== undefined || BEFORE_BLOCK.test(before);
    if (!shape) this.within(inside, move, false);
    else if (!startsLine || (rest.trim() !== '' && !content.includes('\n'))) this.inline({ tag, shape, inside, move });
    else {
      const old = marginAt(text, tag.opening.start);
      const moved = move(indentIn(before)) + ' '.repeat(before.length - indentIn(before).length);
      // After a list's marker, an empty line would end the item.
      const gap = /[^\s>]/.test(before) && ownMargin === undefined ? undefined : '';
      this.block({ tag, shape, inside, move }, ownMargin ?? (old.includes('>') ? old : moved), gap);
    }
  }

  private inline({ tag, shape, inside, move }: Placed): void {
    const { opening, closing } = tag;
    const lead = [shape.title && `**${shape.title}**`, shape.before].filter(Boolean).join(' ');
    if (shape.text !== undefined) {
      const own = shape.text.replaceAll('\n', `\n${move(indentIn(this.lineBefore(opening.start)))}`);
      this.edits.push({ start: opening.start, end: endOf(tag), text: [lead, own].filter(Boolean).join(' ') });
      return;
    }
    this.edits.push({ ...opening, text: lead + (shape.section && lead ? ' ' : '') });
    if (closing) this.edits.push({ ...closing, text: shape.after ?? '' });
    this.within(inside, move, false);
  }

  private block({ tag, shape, inside }: Placed, margin: string, gap: string | undefined): void {
    const { opening, closing } = tag;
    const { section, title, before, after } = shape;
    const asLines = (...parts: (string | false | undefined)[]): string =>
      parts
        .filter((part) => typeof part === 'string')
        .join('\n\n')
        .replaceAll('\n', `\n${margin}`);
    const head = [section !== undefined && openingMarkOf({ name: section, title }), before || undefined];
    const tail = [after || undefined, section !== undefined && markOf(['end'])];
    if (shape.text !== undefined || !closing) {
      const isLine = section === undefined && !shape.text?.includes('\n');
      const whole = isLine ? (shape.text ?? before ?? '') : asLines(gap, ...head, shape.text, ...tail, '');
      this.edits.push({ start: opening.start, end: endOf(tag), text: whole });
      return;
    }
    const [own = '', ...below] = this.text.slice(inside.start, inside.end).split('\n');
    const least = widthOf(indentIn(below.find((line) => line.trim()) ?? ''));
    const first = inside.start + indentIn(own).length;
    this.edits.push({ start: opening.start, end: first, text: asLines(gap, ...head, '') });
    const inner: Move = (indent) =>
      margin.includes('>') ? indent : margin + ' '.repeat(Math.max(0, widthOf(indent) - least));
    const indentOfClosing = this.lineBefore(closing.start);
    const closesAlone = below.length > 0 && indentOfClosing.trim() === '';
    const last = closesAlone ? closing.start - indentOfClosing.length - 1 : closing.start;
    this.within({ start: Math.min(last, first), end: last }, inner, true);
    this.edits.push({ start: last, end: closing.end, text: asLines('', ...tail, '') });
  }
}
