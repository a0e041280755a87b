// Puts the contents where `\tableofcontents` stands.

import { hasOurLook } from '../../resources/design/fields.js';
import { LISTS, type ListName } from '../../resources/lists.js';
import { termOf } from '../../resources/terms.js';
import type { Draft } from '../../run/draft.js';
import { settingOrField } from '../../run/inputs/template-variables.js';
import { blockMark, isOffice } from '../../run/outputs/office-marks.js';
import { hasClass, idOf } from '../../tree/attributes.js';
import { attr, Div, Link, Para, Plain, RawBlock, Strong, wordsOf } from '../../tree/build.js';
import { metaValueOf, withMeta } from '../../tree/meta.js';
import type { Block, Document, NodeOf } from '../../tree/nodes.js';
import { rawTexOf, withoutNotes } from '../../tree/text.js';
import { collect, walk, walkBody } from '../../tree/walk.js';

const COMMAND = /\\tableofcontents\b(\{\})?/;

export const depthOf = (draft: Draft): number =>
  Number(settingOrField(draft, 'toc-depth')) || (draft.options['toc-depth'] ?? 3);

export const titleOfList = async (draft: Draft, name: ListName): Promise<string> =>
  settingOrField(draft, `${name}-title`) ?? termOf(draft, settingOrField(draft, 'lang'), LISTS[name].term);

export async function withPlacedContents(document: Document, draft: Draft): Promise<Document | undefined> {
  const { job, options } = draft;
  const place = collect(document.blocks, 'RawBlock').find((raw) => COMMAND.test(rawTexOf(raw) ?? ''));
  if (!place || /^(latex|beamer)$/.test(job.writer)) return undefined;
  const depth = depthOf(draft);
  const title = await titleOfList(draft, 'toc');
  const contents = isOffice(job)
    ? [blockMark(job, 'contents')]
    : job.writer === 'typst'
      ? forTypst(draft, depth)
      : asList(document, title, depth);
  if (!isOffice(job)) options['table-of-contents'] = false;
  const [before = '', , after = ''] = place.c[1].split(COMMAND);
  const rest = (tex: string): Block[] => (tex.trim() ? [RawBlock(place.c[0], tex.trim())] : []);
  const placed = walkBody(document, {
    RawBlock: (raw) => (raw === place ? [...rest(before), ...contents, ...rest(after)] : undefined),
  });
  return withMeta(placed, { toc: isOffice(job) ? metaValueOf(true) : undefined });
}

function forTypst(draft: Draft, depth: number): Block[] {
  const title = settingOrField(draft, 'toc-title');
  const given = title ? `, title: ${JSON.stringify(title)}` : '';
  return [RawBlock('typst', `#${hasOurLook(draft) ? 'contents' : 'outline'}(depth: ${depth}${given})`)];
}

function asList({ blocks }: Document, title: string, depth: number): Block[] {
  const isListed = (one: NodeOf<'Header'>): boolean =>
    one.c[0] <= depth && idOf(one) !== '' && !hasClass(one, 'unlisted');
  const listOf = (headings: readonly NodeOf<'Header'>[]): Block[] => {
    const items: Block[][] = [];
    for (let rest = headings; rest[0]; ) {
      const [first] = rest;
      const end = rest.findIndex((one) => one !== first && one.c[0] <= first.c[0]);
      const words = walk(withoutNotes(first.c[2]), { Link: ({ c }) => c[1] });
      items.push([Plain([Link(words, `#${idOf(first)}`)]), ...listOf(rest.slice(1, end < 0 ? undefined : end))]);
      rest = end < 0 ? [] : rest.slice(end);
    }
    return items.length > 0 ? [{ t: 'BulletList', c: items }] : [];
  };
  return [
    Div(
      [Para([Strong(wordsOf(title))]), ...listOf(collect(blocks, 'Header').filter(isListed))],
      attr('', ['contents']),
    ),
  ];
}
