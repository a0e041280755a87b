import { toList } from '../../base/json.js';
import { readsMarkdown } from '../../plan/job-traits.js';
import type { Draft } from '../../run/draft.js';
import { FOR_GITHUB_FRONT_MATTER, takesFrontMatter } from '../../run/inputs/metadata-blocks.js';
import { readerInUse, textForPandoc } from '../../run/inputs/source-text.js';
import { parse } from '../../run/shared-readings.js';
import { frontMatterFieldsIn, frontMatterIn, TITLE_BLOCK } from '../../sources/front-matter.js';
import type { Meta, NodeOf } from '../../tree/nodes.js';

/** The metadata that a Markdown source starts with: front matter, a `% Title` block, or nothing. */
export interface Opening {
  source: string;
  text: string;
  /** As Markdown. */
  title?: string;
}

export interface Chapter {
  source: string;
  meta: Meta;
  /** Its title, read as a heading: as a field, "2. Setup" would be a list, and lose its number. */
  heading?: NodeOf<'Header'>;
}

export function openingOf(draft: Draft, source: string): Opening {
  if (!readsMarkdown(draft.job, source) || !takesFrontMatter(draft)) return { source, text: '' };
  const whole = textForPandoc(draft, source);
  const takesTitleBlock = readerInUse(draft) === 'markdown' && !draft.options.from?.includes('-pandoc_title_block');
  const titleBlock = takesTitleBlock && TITLE_BLOCK.exec(whole)?.[0];
  const title = titleBlock
    ? /^%(.*(?:\n[ \t].*)*)/.exec(titleBlock)?.[1]
    : frontMatterFieldsIn(whole, source).values.title;
  const text = titleBlock || whole.slice(0, frontMatterIn(whole)?.end ?? 0);
  const joined = toList(title).join(', ').trim();
  return { source, text, title: joined.replace(/\s*\n\s*/g, ' ') };
}

/** Each source with its own metadata. Where pandoc has read several as one, their openings are read once more. */
export async function chaptersOf(draft: Draft, titled: readonly Opening[], isAlways: boolean): Promise<Chapter[]> {
  const { job, options, fieldsOfSources } = draft;
  const from = options.from && readsMarkdown(job) ? options.from : 'markdown';
  // Not every release takes YAML in CommonMark.
  const fieldsFrom = from.startsWith('markdown') ? from : FOR_GITHUB_FRONT_MATTER;
  const openingFor = (source: string): Opening =>
    titled.find((one) => one.source === source) ?? openingOf(draft, source);
  const openings = titled.length + fieldsOfSources.size < 2 && !isAlways ? [] : job.sources.map(openingFor);
  const unread = openings.filter(({ source, text }) => text && (!fieldsOfSources.has(source) || text.startsWith('%')));
  const parsed = await parse(draft, [
    ...unread.map(({ text }) => ({ text: `${text.replaceAll('\t', '    ')}\n`, from: fieldsFrom })),
    ...(openings.length > 0 ? titled : []).map(({ title }) => ({ text: `# ${title} #\n`, from })),
  ]);
  return openings.map((opening) => {
    const heading = titled.includes(opening) ? parsed[unread.length + titled.indexOf(opening)]?.blocks[0] : undefined;
    const meta = parsed[unread.indexOf(opening)]?.meta ?? fieldsOfSources.get(opening.source) ?? {};
    return { source: opening.source, meta, heading: heading?.t === 'Header' ? heading : undefined };
  });
}
