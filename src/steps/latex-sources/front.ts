// The title, the authors and the abstract, wherever a class has them stand.

import { toList } from '../../base/json.js';
import { fieldOfBlock } from '../../resources/latex/structure.js';
import { attributeOf } from '../../tree/attributes.js';
import {
  joinedBy,
  LINE_BREAK,
  MetaBlocks,
  MetaInlines,
  MetaList,
  Para,
  SPACE,
  Str,
  Strong,
  wordsOf,
} from '../../tree/build.js';
import { metaValueOf, withMeta } from '../../tree/meta.js';
import type { Block, Document, Inline, MetaValue } from '../../tree/nodes.js';
import { inlinesOf, isSpace, stringify } from '../../tree/text.js';
import { collect, walk } from '../../tree/walk.js';

interface Person {
  name: Inline[];
  marks: string[];
  places: string[];
  email?: string;
}

function linesOf(blocks: readonly Block[]): Inline[][] {
  const lines: Inline[][] = [[]];
  const flat = walk(inlinesOf(walk(blocks, { Table: (table) => collect([table], 'Plain', 'Para') })), {
    Span: ({ c }) => c[1],
  });
  for (const inline of flat)
    if (inline.t === 'LineBreak') lines.push([]);
    else if (!isSpace(inline) || lines.at(-1)?.length) lines.at(-1)?.push(inline);
  return lines.filter((line) => stringify(line).trim() !== '');
}

const textOf = (blocks: readonly Block[]): string =>
  linesOf(blocks)
    .map((line) => stringify(line).trim().replace(/,$/, ''))
    .join(', ');

export function withFrontMatter(document: Document): Document {
  const fields: Record<string, MetaValue> = {};
  const people: Person[] = [];
  const blocks = walk(document.blocks, {
    Div(div) {
      const [name, content, mark] = [fieldOfBlock(div), div.c[1], attributeOf(div, 'mark')];
      if (name === undefined) return undefined;
      const last = people.at(-1);
      if (name === 'author') {
        const [own, ...below] = linesOf(content);
        if (own) people.push({ name: own, marks: mark?.split(/ *, */) ?? [], places: below.map(stringify) });
      } else if (name === 'affiliation' && last) {
        const marked = people.filter(({ marks }) => mark && marks.includes(mark));
        const waiting = people.slice(people.findLastIndex(({ places }) => places.length > 0) + 1);
        for (const person of [marked, waiting, [last]].find((some) => some.length > 0) ?? [])
          person.places.push(textOf(content));
      } else if (name === 'email' && last) last.email = textOf(content);
      else if (name === 'keywords') return Para([Strong([Str('Keywords:')]), SPACE, ...inlinesOf(content, SPACE)]);
      else if (/^(affiliation|email)$/.test(name)) return content;
      else if (content.length > 0)
        fields[name] = name === 'abstract' ? MetaBlocks(content) : MetaInlines(inlinesOf(content));
      return [];
    },
  });
  const author = people.map(({ name, places, email }) => {
    const isPlain = name.every((one) => one.t === 'Str' || isSpace(one));
    const below = [...places, ...toList(email)];
    return isPlain && below.length > 0
      ? metaValueOf({ name: stringify(name).trim(), affiliation: places, email })
      : MetaInlines(joinedBy([LINE_BREAK], [name, ...below.map(wordsOf)]));
  });
  return withMeta({ ...document, blocks }, { ...fields, ...(author.length > 0 && { author: MetaList(author) }) });
}
