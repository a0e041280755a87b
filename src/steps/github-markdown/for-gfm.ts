// Pandoc's `gfm` is not quite GitHub's. These edits close the gap.

import { isAtLeast } from '../../formats/version-order.js';
import { filled, insertion, isWithin, spanOf, type TextEdit } from '../../sources/edited-text.js';
import { frontMatterIn } from '../../sources/front-matter.js';
import { attributeListsIn } from '../../sources/markdown/attributes.js';
import { blocksOfKind, linesIn, type MarkdownOutline, marginAt } from '../../sources/markdown/outline.js';
import type { Extension } from './extensions.js';

const ADDRESS_MARK = /(?<=\b(?:https?|ftp|mailto)):|(?<=\bwww)\.|(?<=\w)@/g;
const SWALLOWING_TAG = /^<(title|textarea|style|xmp|iframe|noembed|noframes|script|plaintext)[\s>]/i;

const hasLabel = ({ kind }: { kind: string }): boolean => kind === 'link' || kind === 'image';

export function editsForGfm(outline: MarkdownOutline, extensions: ReadonlySet<Extension>, version: string): TextEdit[] {
  return [
    ...leadingRule(outline),
    ...tables(outline),
    ...addressesInLinks(outline),
    ...spacesAfterAddresses(outline),
    ...imageQueries(outline),
    ...singleTildes(outline),
    ...unclosedTags(outline),
    ...(extensions.has('tex_math_dollars') ? mathematics(outline, version) : []),
    ...(extensions.has('attributes') ? attributes(outline) : []),
  ];
}

/** Pandoc would drop all up to the next rule, as front matter. */
function leadingRule({ text }: MarkdownOutline): TextEdit[] {
  return /^---[ \t]*\n/.test(text) && !frontMatterIn(text) ? [{ start: 0, end: 3, text: '***' }] : [];
}

/** On GitHub a table may follow a paragraph at once, and a row needs no bar. */
function tables(outline: MarkdownOutline): TextEdit[] {
  const { text } = outline;
  return blocksOfKind(outline, 'table').flatMap((table) => [
    ...(table.interrupts ? [insertion(table.start, `\n${marginAt(text, table.start)}`)] : []),
    ...linesIn(text, table)
      .filter(({ start, end }) => !/(?<!\\)\|/.test(text.slice(start, end)))
      .map(({ end }) => insertion(end, ' |')),
  ]);
}

/** Some releases make a link of a bare address inside a link's text, and one takes the closing bracket into it. */
function addressesInLinks({ text, inlines }: MarkdownOutline): TextEdit[] {
  const marks = inlines
    .filter(hasLabel)
    .flatMap(({ start, labelEnd }) =>
      Array.from(text.slice(start, labelEnd).matchAll(ADDRESS_MARK), ({ index }) => start + index),
    );
  if (marks.length === 0) return [];
  const literal = inlines.map((one) => (hasLabel(one) ? { start: one.labelEnd, end: one.end } : one));
  literal.sort((a, b) => a.start - b.start);
  // A link such as `[www.a.org]` is its own label, which must stay as it is defined.
  const ownLabels = inlines
    .filter(({ labelEnd, end }) => /^\](\[\])?$/.test(text.slice(labelEnd, end)))
    .map(({ start, labelEnd }) => ({ start: start + 1, end: labelEnd }));
  const live = filled(text, literal);
  return [...new Set(marks)]
    .filter((at) => live[at] !== ' ' && !isWithin(ownLabels, at))
    .map((at) => insertion(at, '\\'));
}

/** Newer releases take `[text](address )` for no link. */
function spacesAfterAddresses({ text, inlines }: MarkdownOutline): TextEdit[] {
  return inlines.filter(hasLabel).flatMap(({ labelEnd, end }) => {
    const spaces = /(?<=\S)\s+(?=\)$)/.exec(text.slice(labelEnd, end))?.[0];
    return spaces ? [{ start: end - 1 - spaces.length, end: end - 1, text: '' }] : [];
  });
}

/** Pandoc takes the badge `a.svg?of=package.json` for a JSON file, and embeds it. An escaped dot means the same. */
function imageQueries({ text, inlines }: MarkdownOutline): TextEdit[] {
  return inlines.flatMap(({ kind, url, labelEnd }) => {
    const dot = kind === 'image' ? url.search(/(?<=^https?:.*\?.*)\.\w+$/) : -1;
    const start = dot < 0 ? -1 : text.indexOf(url, labelEnd);
    return start < 0 ? [] : [{ start: start + dot, end: start + dot + 1, text: '%2E' }];
  });
}

function singleTildes({ prose }: MarkdownOutline): TextEdit[] {
  const struck = [...prose.matchAll(/(?<=^|[\s(*_|])~(?![\s~/])[^~\n|]*(?<!\s)~(?=$|[\s).,;:!?*_|])/gm)].map(spanOf);
  return struck.flatMap(({ start, end }) => [insertion(start, '~'), insertion(end, '~')]);
}

/** GitHub prints these tags. In a browser, one that is never closed hides the rest of the page. */
function unclosedTags({ text, inlines }: MarkdownOutline): TextEdit[] {
  const lastClosings = new Map(Array.from(text.matchAll(/<\/(\w+)/g), ({ 1: name, index }) => [name, index]));
  return inlines.flatMap(({ kind, start }) => {
    const name = kind === 'html' && SWALLOWING_TAG.exec(text.slice(start, start + 12))?.[1];
    return name && (lastClosings.get(name) ?? -1) < start ? [insertion(start, '\\')] : [];
  });
}

function mathematics(outline: MarkdownOutline, version: string): TextEdit[] {
  const { text, running, formulas, mathLines } = outline;
  const edits = [
    ...Array.from(running.matchAll(/\$/g), ({ index }) => insertion(index, '\\')),
    // No list and no heading starts so far in.
    ...mathLines.map((start) => insertion(start, '    ')),
  ];
  if (isAtLeast(version, '3.1.9')) return edits;
  const quoted = formulas.filter(({ start, end }) => /^\$`.*`\$$/s.test(text.slice(start, end)));
  const fences = blocksOfKind(outline, 'fence').filter(({ info }) => info.trim() === 'math');
  return [
    ...edits,
    ...quoted.map(({ start, end }) => ({ start, end, text: `$${text.slice(start + 2, end - 2).trim()}$` })),
    ...fences.map(({ start, end, content }) => {
      const margin = `\n${marginAt(text, start)}`;
      const formula = content.trim().split(/\n\s*/).join(`${margin}    `);
      return { start, end, text: `${margin}$$${formula}$$${margin}` };
    }),
  ];
}

function attributes(outline: MarkdownOutline): TextEdit[] {
  return attributeListsIn(outline).flatMap(({ owner, start, end, items }) => {
    if (owner === 'text') return [insertion(start, '\\')];
    // This reader takes a value between double quotes only.
    return outline.text.slice(start, end).includes("='") ? [{ start, end, text: `{${items.join(' ')}}` }] : [];
  });
}
