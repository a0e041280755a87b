import type { Job } from '../../plan/job.js';
import { isFixOn, isWholePage, readsMarkdown } from '../../plan/job-traits.js';
import { ownTemplateOf } from '../../run/inputs/own-template.js';
import { textForPandoc } from '../../run/inputs/source-text.js';
import type { RunView } from '../../run/services.js';
import type { Step } from '../../run/step.js';
import { blocksOfKind, outlineOf } from '../../sources/markdown/outline.js';
import { type PageFacts, pageForSite, SLOTS, slotOf, withSlots } from './page.js';
import type { Site } from './site.js';

const isPage = (job: Job): boolean => job.options.site && isWholePage(job);

function siteOf({ target }: Job, run: RunView): Promise<Site> {
  const pages = (): [Job] => run.allJobs.filter((job) => job.target === target && isPage(job)) as [Job];
  return run.remember(`site of ${target}`, async () => new (await import('./site.js')).Site(pages(), run).complete());
}

/**
 * Makes one site of a target's pages. Pandoc writes each with empty slots, which are filled after the cache, so that a
 * new page converts no other.
 */
export const site: Step = {
  name: 'site',
  applies: ({ options }) => options.site,
  async begin(jobs, run) {
    for (const job of jobs.filter(isPage)) await siteOf(job, run);
  },
  prepare(draft) {
    const { job, options } = draft;
    if (!isPage(job)) return;
    // What is copied from a Makefile must keep its tabs.
    const hasTabs = (text: string): boolean =>
      text.includes('\t') && blocksOfKind(outlineOf(text), 'fence').some(({ content }) => content.includes('\t'));
    const keepsTabs = isFixOn(job, 'html-look') && readsMarkdown(job) && !job.pandoc['tab-stop'];
    if (keepsTabs && job.sources.some((source) => hasTabs(textForPandoc(draft, source))))
      options['preserve-tabs'] ??= true;
    const isOwn = ownTemplateOf(draft) !== undefined;
    const slots = Object.fromEntries(SLOTS.map((name) => [`site-${name}`, slotOf(name)]));
    options.variables = { ...options.variables, ...(isOwn ? slots : { 'document-css': false }) };
  },
  finish(draft) {
    if (!isPage(draft.job)) return;
    const { page, facts } = pageForSite(
      draft.outputText,
      ownTemplateOf(draft) !== undefined,
      draft.facts.name as string | undefined,
    );
    draft.outputs.set(draft.job.output, Buffer.from(page));
    draft.facts.page = facts;
  },
  async assemble({ job, facts, outputs }, run) {
    if (!isPage(job)) return;
    const own = await siteOf(job, run);
    const slots = own.slotsOf(own.pathOf(job), facts.page as PageFacts, job, Boolean(facts.folderIndex));
    outputs.set(job.output, Buffer.from(withSlots(Buffer.from(outputs.get(job.output) ?? []).toString(), slots)));
    for (const [file, content] of own.assets) outputs.set(file, content);
  },
  async gather(finished, run) {
    const { sharedFilesOf } = await import('./shared-files.js');
    const sites = new Set(
      await Promise.all(finished.filter(({ job }) => isPage(job)).map(({ job }) => siteOf(job, run))),
    );
    // Of several shards, the one that has the first page writes them.
    const own = [...sites].filter(({ pages }) => run.shardJobs.includes(pages[0]));
    return Promise.all(own.map((one) => sharedFilesOf(one, finished, run)));
  },
};
