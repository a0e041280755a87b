// What the survey of a site leaves of its numbers, and how a page shows that of its title.

import { groupBy } from '../../base/collections.js';
import { isWebPage } from '../../plan/job-traits.js';
import { type FarLabel, type GivenNumber, leaveShares, type PageNumbers } from '../../resources/survey.js';
import type { Draft } from '../../run/draft.js';
import { attr, MetaInlines, MetaString, SPACE, Span, Str } from '../../tree/build.js';
import { partedHeading, withContent } from '../../tree/headings.js';
import { fieldText, inlinesOfField, withMeta } from '../../tree/meta.js';
import type { Document, Inline } from '../../tree/nodes.js';
import { stringify } from '../../tree/text.js';
import { type Numbering, titleHeadingOf } from './numbering.js';
import type { Numbered } from './targets.js';

const givenOf = ({ text, own, count, chapter }: Numbered): GivenNumber => ({ text, own, count, chapter });

export function leaveNumbers({ draft, targets, isNumbered, numbersCaptions }: Numbering): void {
  const bySource = groupBy(targets.counted, ({ source }) => source);
  const numbersOf = (source: string): PageNumbers => {
    const kinds = groupBy(bySource.get(source) ?? [], ({ kind = '' }) => kind);
    // Numbers that no heading shows would rebuild a page for nothing, unless a label has them.
    const isUsed = ({ kind, id, isName }: Numbered): boolean =>
      !isName && (kind !== 'sec' || isNumbered || id !== undefined);
    const byKind = [...kinds].map(([kind, all]) => [kind, all.map((one) => (isUsed(one) ? givenOf(one) : null))]);
    return { showsSections: isNumbered, numbersCaptions, byKind: Object.fromEntries(byKind) };
  };
  leaveShares(draft, 'numbers', Object.fromEntries(draft.job.sources.map((source) => [source, numbersOf(source)])));
  const labels = [...targets.byLabel].map(([label, target]): [string, FarLabel] => {
    const { source = '', id, kind, name, isName, isChapter } = target.whole ?? target;
    return [
      label,
      { ...givenOf(target.whole ?? target), source, id, kind, name, isName, isChapter, letter: target.letter },
    ];
  });
  leaveShares(draft, 'labels', Object.fromEntries(labels));
}

/** The tab keeps the bare title. */
export function withTitleNumber(document: Document, { job }: Draft, number: string): Document {
  const { meta, blocks } = document;
  const numbered = (inlines: Inline[]): Inline[] => [
    Span([Str(number)], attr('', ['header-section-number'])),
    SPACE,
    ...inlines,
  ];
  const [heading, title] = [titleHeadingOf(document), fieldText(meta.title)];
  const name = title ?? (heading && stringify(partedHeading(heading.c[2]).words));
  const headed = blocks.map((block) => (block === heading ? withContent(heading, numbered(heading.c[2])) : block));
  const fields = {
    ...(title && { title: MetaInlines(numbered(inlinesOfField(meta.title))) }),
    ...(isWebPage(job) && !meta.pagetitle && name && { pagetitle: MetaString(name) }),
  };
  return withMeta({ ...document, blocks: headed }, fields);
}
