import { readsMarkdown } from '../../plan/job-traits.js';
import { type BookChapter, isPart } from '../../project/chapters.js';
import { GENERATORS } from '../../project/generators/index.js';
import { nameOfFile } from '../../project/page-order.js';
import { phrasesFor } from '../../resources/phrases.js';
import type { Draft } from '../../run/draft.js';
import { frontMatterOf } from '../../run/inputs/metadata-blocks.js';
import { settingOrField } from '../../run/inputs/template-variables.js';
import type { Step } from '../../run/step.js';
import { attributeOf, hasClass, idOf } from '../../tree/attributes.js';
import { Header, MetaInlines, wordsOf } from '../../tree/build.js';
import { leadingHeadingOf } from '../../tree/headings.js';
import { fieldText, withMeta } from '../../tree/meta.js';
import type { NodeOf } from '../../tree/nodes.js';
import { stringify } from '../../tree/text.js';
import { collect, walkBody } from '../../tree/walk.js';
import { asAside, nested, type PageHead } from './nest.js';

const keyOf = (heading: NodeOf<'Header'>): string => idOf(heading) || `${heading.c[0]} ${stringify(heading.c[2])}`;

/** The keys of the headings that have been given their place. */
const placed = new WeakMap<Draft, Set<string>>();

/**
 * A combined document has its project's name. Where it follows a navigation, it has that one's parts, and a nested page
 * is a section of its parent. The plan orders the sources.
 */
export const bookOutline: Step = {
  name: 'book-outline',
  applies: (job) => (job.sources.length > 1 || job.chapters !== undefined) && !job.isPasted,
  before(document, draft) {
    const name = fieldText(document.meta['site-title']) ?? draft.ask('about', draft.job.sources[0] ?? '')?.name;
    const isNamed = settingOrField(draft, 'title') || (!draft.job.chapters && leadingHeadingOf(document.blocks));
    return name && !isNamed ? withMeta(document, { title: MetaInlines(wordsOf(name)) }) : undefined;
  },
  meaning(document, draft) {
    const { chapters, pandoc, options, sources } = draft.job;
    if (!chapters || draft.hasLostStarts) return undefined;
    const numbersPagesAlone =
      options.book && !pandoc['number-sections'] && draft.ask('about', sources[0] ?? '')?.numbers === 'pages';
    const blocks = nested(document.blocks, chapters, (chapter) => headOf(chapter, draft), numbersPagesAlone);
    if (!blocks) return undefined;
    placed.set(draft, new Set(collect(blocks, 'Header').map(keyOf)));
    return { ...document, blocks };
  },
  // Headings in HTML, and that of the references, have come since.
  format(document, draft) {
    const known = placed.get(draft);
    if (!known) return undefined;
    const top = draft.job.chapters?.some(isPart) ? 2 : 1;
    let level = top;
    return walkBody(document, {
      Header(heading) {
        if (known.has(keyOf(heading)) || attributeOf(heading, 'number'))
          level = hasClass(heading, 'unlisted') ? level : heading.c[0];
        else if (idOf(heading) === 'bibliography') return Header(top, heading.c[2], heading.c[1]);
        else if (!hasClass(heading, 'unnumbered')) return asAside(heading, Math.max(level + 1, heading.c[0]));
        return undefined;
      },
    });
  },
};

function headOf({ source, title }: BookChapter, draft: Draft): PageHead {
  if (source === undefined)
    return { name: title ?? phrasesFor(settingOrField(draft, 'lang')).otherPages, isOne: true, isNamed: true };
  const { name: generator } = draft.generatorOf(source);
  const isTitled = readsMarkdown(draft.job, source) && frontMatterOf(draft, source).values.title !== undefined;
  return {
    name: title ?? nameOfFile(draft.absolute(source), generator),
    isOne: title !== undefined || isTitled,
    isNamed: title !== undefined || (generator !== 'none' && GENERATORS[generator].headsPages === true),
  };
}
