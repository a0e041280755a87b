import { rstIdOf } from '../../sources/rst/parts.js';
import { attributeOf, hasClass, idOf, urlOf, withAttr, withUrl } from '../../tree/attributes.js';
import { Link, Plain } from '../../tree/build.js';
import { Ids } from '../../tree/ids.js';
import type { Block, NodeOf } from '../../tree/nodes.js';
import { withIdAtStart } from '../../tree/sections.js';
import { stringify, withoutNotes } from '../../tree/text.js';
import { collect, walk } from '../../tree/walk.js';
import { PENDING_LABEL } from './page.js';

// Gives headings and labels the ids that they have on Sphinx's pages, so that links from elsewhere go on working.

export const LOCAL_CONTENTS = 'panpress-contents';

export function withIdsOfSphinx(blocks: Block[]): Block[] {
  const [ids, renamed] = [new Ids(), new Map<string, string>()];
  const headed = walk(blocks, {
    Header(heading) {
      const id = ids.take(rstIdOf(stringify(heading.c[2])));
      if (!renamed.has(`#${idOf(heading)}`)) renamed.set(`#${idOf(heading)}`, `#${id}`);
      return withAttr(heading, { id });
    },
  });
  for (const div of collect(blocks, 'Div')) if (hasClass(div, PENDING_LABEL)) renamed.delete(`#${idOf(div)}`);
  return walk(headed, {
    Link: (link) =>
      attributeOf(link, 'reference') ? undefined : withUrl(link, renamed.get(urlOf(link)) ?? urlOf(link)),
  });
}

/** The sections below the one that the directive stands in, or all. */
function contentsAt(blocks: readonly Block[], at: number, div: NodeOf<'Div'>): Block[] {
  const headings = (some: readonly Block[]): NodeOf<'Header'>[] => some.filter((block) => block.t === 'Header');
  const isLocal = attributeOf(div, 'local') !== undefined;
  const top = isLocal ? (headings(blocks.slice(0, at)).at(-1)?.c[0] ?? 0) : 0;
  const listOf = (all: NodeOf<'Header'>[], level: number): Block[] => {
    const starts = all.flatMap(({ c }, index) => (c[0] <= level ? index : []));
    const items = starts.map((start, index) => {
      const [own, ...below] = all.slice(start, starts[index + 1]) as [NodeOf<'Header'>];
      const words = walk(withoutNotes(own.c[2]), { Link: ({ c }) => c[1], Span: ({ c }) => c[1] });
      return [Plain([Link(words, `#${idOf(own)}`)]), ...listOf(below, level + 1)];
    });
    return items.length > 0 && level - top <= Number(attributeOf(div, 'depth') ?? 9)
      ? [{ t: 'BulletList', c: items }]
      : [];
  };
  const later = headings(blocks.slice(isLocal ? at : 0));
  const end = later.findIndex(({ c }) => c[0] <= top);
  return listOf(end < 0 ? later : later.slice(0, end), top + 1);
}

export function withLabelsPlaced(all: Block[]): Block[] {
  const taken = new Set(collect(all, 'Header').map(idOf));
  const listed = all.flatMap((block, at) =>
    block.t === 'Div' && hasClass(block, LOCAL_CONTENTS) ? contentsAt(all, at, block) : block,
  );
  const isLabel = (block: Block): block is NodeOf<'Div'> => block.t === 'Div' && hasClass(block, PENDING_LABEL);
  return walk(listed, {
    blocks(given) {
      const blocks = [...given];
      for (let at = blocks.findLastIndex(isLabel); at >= 0; at = blocks.findLastIndex(isLabel)) {
        const [label, ...next] = blocks.slice(at, at + 2) as [NodeOf<'Div'>];
        const isFormula = collect(next, 'Math').some(({ c }) => c[1].includes(`\\label{${idOf(label)}}`));
        blocks.splice(at, 2, ...(isFormula || taken.has(idOf(label)) ? next : withIdAtStart(idOf(label), next)));
      }
      return blocks;
    },
  });
}
