// Finds notes and warnings, and settles their label.

import { entryOf } from '../../base/json.js';
import type { Job } from '../../plan/job.js';
import { bringsFilters } from '../../plan/job-traits.js';
import { attributeOf, hasClass } from '../../tree/attributes.js';
import { attr, Para, Plain, wordsOf } from '../../tree/build.js';
import type { Attr, Block, Inline, NodeOf, TreeNode } from '../../tree/nodes.js';
import { inlinesOf, isRaw, isText, stringify } from '../../tree/text.js';
import { walk } from '../../tree/walk.js';
import { NOTE_KINDS, type NoteKind } from './kinds.js';
import type { NoteLook } from './looks.js';

const RELATIVES: Readonly<Record<string, NoteKind>> = {
  hint: 'tip',
  attention: 'warning',
  danger: 'caution',
  error: 'caution',
};

interface Setting {
  look: NoteLook;
  job: Job;
  labelOf(kind: NoteKind): string;
  isBoxedByUser(kind: NoteKind): boolean;
}

const kindNamed = (name = ''): NoteKind | undefined => NOTE_KINDS.find((kind) => kind === name);

export function withNotesSet(blocks: Block[], { look, job, labelOf, isBoxedByUser }: Setting): Block[] {
  const set = (kind: NoteKind, own: Attr, title: Inline[], content: Block[]): Block => {
    // Readers put the English word there by themselves.
    const isOwn = title.length > 0 && stringify(title).toLowerCase() !== kind;
    const usual = opensWithLabel(content[0], [labelOf(kind).toLowerCase(), kind]) ? [] : wordsOf(labelOf(kind));
    return look.set({ kind, own, label: isOwn ? title : usual, blocks: content }, job);
  };
  const ofDiv = (div: NodeOf<'Div'>): Block | undefined => {
    const [own, [first, ...rest]] = div.c;
    const title = first?.t === 'Div' && hasClass(first, 'title') ? inlinesOf(first.c[1]) : undefined;
    const kind = own[1].map((name) => kindNamed(name) ?? (title && entryOf(RELATIVES, name))).find(Boolean);
    // A title that only an attribute holds would be lost.
    const given = attributeOf(div, 'title');
    if (!kind || isStyled(div, look) || (given === undefined && isBoxedByUser(kind))) return undefined;
    return set(kind, own, title ?? wordsOf(given ?? ''), title ? rest : div.c[1]);
  };
  // As on GitHub, the marker has its line to itself.
  const ofQuote = ({ c: [first, ...rest] }: NodeOf<'BlockQuote'>): Block | undefined => {
    const [marker, end, ...line] = isText(first) ? first.c : [];
    const kind = marker?.t === 'Str' ? kindNamed(/^\[!(\w+)\]$/.exec(marker.c)?.[1]?.toLowerCase()) : undefined;
    if (!kind || (end && !isLineEnd(end))) return undefined;
    return set(kind, attr('', [kind]), [], line.length > 0 ? [blockOf(line), ...rest] : rest);
  };
  return walk(blocks, {
    listsWith: ['BlockQuote', 'Div'],
    blocks(list) {
      const made = list.map((block, index) => {
        // A filter may have put its box around the div.
        const isBoxed = (): boolean =>
          bringsFilters(job.pandoc) && opensBox(list[index - 1], look) && list[index + 1]?.t === 'RawBlock';
        return block.t === 'BlockQuote' ? ofQuote(block) : block.t === 'Div' && !isBoxed() ? ofDiv(block) : undefined;
      });
      return made.some(Boolean) ? list.map((block, index) => made[index] ?? block) : undefined;
    },
  });
}

/** The author has typed the label: "**Note:** …", "Note: …", or a line or heading that is the label alone. */
function opensWithLabel(block: Block | undefined, labels: readonly string[]): boolean {
  const inlines = block && (isText(block) || block.t === 'Header') ? inlinesOf([block]) : [];
  const strong = inlines[0]?.t === 'Strong' ? stringify(inlines[0].c) : undefined;
  const bold = strong?.toLowerCase().replace(/[\s:.!]+$/, '');
  const text = stringify(inlines).toLowerCase();
  return labels.some((label) => bold === label || text === label || text.startsWith(`${label}:`));
}

/** The author, or a filter, has given it a look in this format. A page's own tags at both ends are no box. */
function isStyled(div: NodeOf<'Div'>, { raw }: NoteLook): boolean {
  const isRawAt = (end: 0 | -1, node?: TreeNode): boolean => {
    if (isRaw(node)) return raw.includes(node.c[0]);
    return isText(node) ? isRawAt(end, node.c.at(end)) : node?.t === 'Div' && isRawAt(end, node.c[1].at(end));
  };
  const [isLong, opensRaw] = [div.c[1].length > 1, div.c[1][0]?.t === 'RawBlock'];
  const mayBeBox = raw.includes('html') ? isLong && opensRaw : isLong || !opensRaw;
  return (
    (mayBeBox && isRawAt(0, div) && isRawAt(-1, div)) ||
    (raw.includes('openxml') && attributeOf(div, 'custom-style') !== undefined)
  );
}

function opensBox(block: Block | undefined, { raw }: NoteLook): boolean {
  const text = block?.t === 'RawBlock' && raw.includes(block.c[0]) ? block.c[1] : '';
  const name = /\\begin\{(.*?)\}/.exec(text)?.[1];
  return (name !== undefined && !text.includes(`\\end{${name}}`)) || /[[{]\s*$|^<[a-z][^<]*>\s*$/i.test(text);
}

const isLineEnd = ({ t }: Inline): boolean => t === 'SoftBreak' || t === 'LineBreak';

/** Pandoc's Markdown wants a blank line before a list, so one right below the marker has become running text. */
function blockOf(inlines: Inline[]): Block {
  const markerAt = (index: number): string | undefined => {
    const word = inlines[index];
    return word?.t === 'Str' && inlines[index + 1]?.t === 'Space' ? /^([-*+]|\d+[.)])$/.exec(word.c)?.[0] : undefined;
  };
  const first = markerAt(0);
  if (!first) return Para(inlines);
  const starts = [0, ...inlines.flatMap((one, index) => (isLineEnd(one) && markerAt(index + 1) ? index + 1 : []))];
  const items = starts.map((start, index) => [
    Plain(inlines.slice(start + 2, (starts[index + 1] ?? inlines.length + 1) - 1)),
  ]);
  if (!/\d/.test(first)) return { t: 'BulletList', c: items };
  return { t: 'OrderedList', c: [[Number.parseInt(first, 10), { t: 'Decimal' }, { t: 'Period' }], items] };
}
