// The titles and the order of a site's pages.

import { stemOf } from '../../base/paths.js';
import type { Job } from '../../plan/job.js';
import { bringsFilters, readsMarkdown } from '../../plan/job-traits.js';
import { inReadingOrder } from '../../project/navigation.js';
import type { NavItem } from '../../project/page-tree.js';
import type { RunView } from '../../run/services.js';
import { frontMatterFieldsIn, frontMatterIn } from '../../sources/front-matter.js';
import type { PageFacts } from './page.js';

export type SiteItem = NavItem<Job> & { number?: string };

/** Text that every reader of Markdown takes as it stands. */
const PLAIN_TITLE = /^(?!.*(--|\.\.|:\S))[\p{L}\p{N}][\p{L}\p{M}\p{N} ,.:;?!()/+-]*$/u;

/** From the source where that is plain, so that a shard converts few pages of the others. */
export async function titleOf(page: Job, run: RunView): Promise<string> {
  const [source = ''] = page.sources;
  const isSimple = readsMarkdown(page) && page.sources.length === 1 && !bringsFilters(page.pandoc);
  const text = (isSimple && run.readText(source, page.options.encoding)) || '';
  const heading = /^\s*# +(.*)/.exec(text.slice(frontMatterIn(text)?.end))?.[1]?.trim();
  const given = frontMatterIn(text) ? frontMatterFieldsIn(text, source).values.title : undefined;
  const title = given ?? heading;
  if (typeof title === 'string' && PLAIN_TITLE.test(title)) return title;
  return ((await run.produceAhead(page)).facts.page as PageFacts | undefined)?.title || stemOf(page.output);
}

/** The pages that a reader turns through, each once. */
export function sequenceOf(items: readonly SiteItem[]): SiteItem[] {
  const seen = new Set<Job>();
  return inReadingOrder(items).filter(({ page }) => page && !seen.has(page) && seen.add(page));
}
