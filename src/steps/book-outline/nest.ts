// Gives each page of a combined document the place that the navigation has for it.

import { groupBy } from '../../base/collections.js';
import { toList } from '../../base/json.js';
import { type BookChapter, isPart } from '../../project/chapters.js';
import { classesOf, hasClass, idOf, TAGS_WITH_ATTR, withAttr } from '../../tree/attributes.js';
import { attr, Header, wordsOf } from '../../tree/build.js';
import { sourceAt } from '../../tree/chapters.js';
import { GROUP_CLASS, hasWords, isLogo, saysLabel } from '../../tree/headings.js';
import { Ids, pandocId } from '../../tree/ids.js';
import type { Block, NodeOf } from '../../tree/nodes.js';
import { isInvisible } from '../../tree/text.js';
import { collect, walk } from '../../tree/walk.js';

/** What is known of a page beside its blocks. */
export interface PageHead {
  /** The heading that it gets, if it has none of its own. */
  name: string;
  /** Whether something names the page as a whole, so that several headings of the first level are its sections. */
  isOne: boolean;
  /** Whether that name was given to it, so that a lower heading which says something else is a section. */
  isNamed: boolean;
}

/** Where `numbersPagesAlone` is set, the sections within a page get no number. */
export function nested(
  blocks: readonly Block[],
  chapters: readonly BookChapter[],
  headOf: (chapter: BookChapter) => PageHead,
  numbersPagesAlone: boolean,
): Block[] | undefined {
  let source: string | undefined;
  const pages = groupBy(blocks, (block) => (source = sourceAt(block) ?? source));
  if (chapters.some((chapter) => chapter.source !== undefined && !pages.has(chapter.source))) return undefined;
  const ids = new Ids();
  for (const node of collect(blocks, ...TAGS_WITH_ATTR)) ids.take(idOf(node));
  const headingFor = (name: string, level: number, classes: string[] = []): Heading =>
    Header(level, wordsOf(name), attr(ids.take(`${pandocId(name)}-heading`), classes));
  let unnumberedBelow = Number.POSITIVE_INFINITY;
  const made = chapters.flatMap((chapter): Block[] => {
    const { level, role } = chapter;
    const classes = isPart(chapter) ? ['part', ...(role === 'appendices' ? [role] : [])] : [];
    const [mark, ...own] = chapter.source === undefined ? [] : (pages.get(chapter.source) as Block[]);
    const head = headOf(chapter);
    const title = ownHeadingOf(own, head);
    const heading = title ?? headingFor(head.name, level, mark ? [] : [GROUP_CLASS]);
    const isUnnumbered = role === 'unnumbered' || hasClass(heading, 'unnumbered') || level > unnumberedBelow;
    if (level <= unnumberedBelow) unnumberedBelow = isUnnumbered && !isPart(chapter) ? level : Number.POSITIVE_INFINITY;
    const placed = withClasses(
      atLevel(heading, level),
      isUnnumbered || isPart(chapter) ? [...classes, 'unnumbered'] : [],
    );
    const sections = sectionHeadingsOf(own).filter((one) => one !== title);
    const highest = Math.min(...sections.map(({ c }) => c[0]));
    const areSiblings = title && !head.isOne && highest === title.c[0];
    const shift = sections.length > 0 ? level + Number(!areSiblings) - highest : level - (title?.c[0] ?? 1);
    // Those before a second heading of the title's rank are the title's own sections.
    const second = title && !areSiblings ? sections.findIndex(({ c }) => c[0] <= title.c[0]) : 0;
    const inner = sections.slice(0, Math.max(0, second));
    const shiftOf = (one: Heading): number =>
      inner.includes(one) ? level + 1 - Math.min(...inner.map(({ c }) => c[0])) : shift;
    const body = walk(own, {
      Header(one) {
        if (one === title) return placed;
        if (!sections.includes(one)) return asAside(one, Math.max(level + 1, one.c[0] + shift));
        const isBare = (isUnnumbered && !areSiblings) || numbersPagesAlone || isPart(chapter);
        // The text of a part's own page has no chapters.
        return withClasses(atLevel(one, one.c[0] + shiftOf(one) + Number(isPart(chapter))), [
          ...(isBare ? ['unnumbered'] : []),
          ...(isPart(chapter) ? ['unlisted'] : []),
        ]);
      },
    });
    // A logo above the heading would be left on the page before.
    return [...toList(mark), placed, ...body.filter((block) => block !== placed)];
  });
  return [...(pages.get(undefined) ?? []), ...made];
}

type Heading = NodeOf<'Header'>;

const atLevel = ({ c: [, own, content] }: Heading, level: number): Heading => Header(Math.min(level, 6), content, own);

const withClasses = (heading: Heading, classes: string[]): Heading =>
  withAttr(heading, { classes: [...new Set([...classesOf(heading), ...classes])] });

/** A heading in a quotation, a note or a list, or one in HTML, is no section of the book. */
export const asAside = (heading: Heading, level: number): Heading =>
  withClasses(atLevel(heading, level), ['unnumbered', 'unlisted']);

const BOXES = /^(note|tip|important|warning|caution|tab|details|callout.*)$/;

function sectionHeadingsOf(blocks: readonly Block[]): Heading[] {
  return blocks.flatMap((block) => {
    if (block.t === 'Div' && !classesOf(block).some((name) => BOXES.test(name))) return sectionHeadingsOf(block.c[1]);
    return block.t === 'Header' ? block : [];
  });
}

/** It stands above all other headings, and only one of the first level may follow some text. */
function ownHeadingOf(blocks: readonly Block[], { name, isNamed }: PageHead): Heading | undefined {
  const [first, ...others] = sectionHeadingsOf(blocks);
  if (!first || !blocks.includes(first) || !hasWords(first.c[2])) return undefined;
  const isAlone = others.every(({ c: [level] }) => level > first.c[0]);
  const isLeading = blocks.slice(0, blocks.indexOf(first)).every((block) => isInvisible(block) || isLogo(block));
  return (first.c[0] === 1 ? isAlone || isLeading : isLeading && (isNamed ? saysLabel(first, name) : isAlone))
    ? first
    : undefined;
}
