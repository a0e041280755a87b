// A survey reads the pages of a site as one book, as far as their numbers and citations are settled, and writes nothing.

import path from 'node:path';
import { remembered } from '../base/collections.js';
import { isUrl } from '../base/paths.js';
import { type BookChapter, chaptersAmong } from '../project/chapters.js';
import type { Job, Plan } from './job.js';
import { isFixOn, runsCiteproc } from './job-traits.js';

/** Whatever may be a label, or a reference to one. A false alarm costs only time. */
const MAY_NUMBER =
  /[#@](?:fig|tbl|eq|lst|sec)[:-]|\\(?:appendix|listof|label\{)|^bibliography:|[:{](?:numref|eq)[:}]`/im;

export class Surveys {
  private readonly known = new Map<string, Job | undefined>();

  constructor(
    private readonly plan: Plan,
    private readonly read: (source: string) => Buffer | undefined,
  ) {}

  /** It follows the book that the page is in, so that both have the same numbers, and else the navigation. */
  of(page: Job, withOptional: boolean): Job | undefined {
    if (!isPageOfSite(page)) return undefined;
    const book = this.plan.project.pagesOf(page.sources[0] ?? '').find((job) => job.sources.length > 1 || job.chapters);
    return remembered(this.known, `${page.target} ${book?.output} ${withOptional}`, () =>
      this.jobFor(page, book, withOptional),
    );
  }

  private jobFor(page: Job, book: Job | undefined, withOptional: boolean): Job | undefined {
    const all = this.plan.allJobs.filter((job) => job.target === page.target && isPageOfSite(job));
    const usual = all.filter(({ isOptional }) => !isOptional);
    if (!withOptional && (book || usual.length === all.length)) return undefined;
    const pages = withOptional ? all : usual;
    const model = usual.find(({ overrides }) => !overrides) ?? usual[0] ?? (all[0] as Job);
    const { pandoc, options } = model;
    const own = book?.sources ?? pages.flatMap(({ sources }) => sources);
    const isAsked =
      book?.options.book ||
      pandoc['number-sections'] ||
      runsCiteproc(pandoc) ||
      pandoc.bibliography ||
      pandoc.metadata?.bibliography;
    const mayNumber = (source: string): boolean => MAY_NUMBER.test(this.read(source)?.toString('latin1') ?? '');
    if ((own.length < 2 && !book) || !(isAsked || own.some(mayNumber))) return undefined;
    const chapters = book ? book.chapters : this.chaptersOf(model, own);
    const sources = chapters?.flatMap(({ source }) => source ?? []) ?? own;
    const output = path.posix.join(model.outputDir, `.survey${path.extname(model.output)}`);
    return {
      ...{ ...model, sources, chapters, output, isSurvey: true, diagnostics: [] },
      options: { ...options, site: false, book: book?.options.book ?? false },
      pandoc: { ...pandoc, 'input-files': sources, 'output-file': output },
    };
  }

  private chaptersOf({ nav, options, root }: Job, sources: readonly string[]): BookChapter[] {
    const listing = nav === undefined ? undefined : this.plan.project.navigation(nav, options);
    const { chapters, unlisted } = chaptersAmong(sources, listing, root);
    return [...chapters, ...unlisted];
  }
}

export function isPageOfSite(job: Job): boolean {
  const { options, sources, chapters } = job;
  return (
    options.site && sources.length === 1 && !chapters && !isUrl(sources[0] ?? '') && isFixOn(job, 'project-numbers')
  );
}
