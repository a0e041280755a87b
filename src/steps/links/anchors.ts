import { didYouMean } from '../../base/diagnostics/nearest.js';
import { escapeHtml } from '../../base/escape.js';
import { asJsonJob, type Job } from '../../plan/job.js';
import { isWebPage, readsMarkdown } from '../../plan/job-traits.js';
import type { Finished } from '../../run/outcome.js';
import type { RunView, Services } from '../../run/services.js';
import { percentDecoded } from '../../sources/address.js';
import { linesOfAddress } from '../../sources/address-mentions.js';
import { edited, insertion } from '../../sources/edited-text.js';
import { withoutCode } from '../../sources/markdown/code.js';
import { type Element, elementsIn } from '../../sources/markup.js';

/** A link that needs `id` in the output of `source`. */
export type AnchorLink = { file: string; url: string; count: number; source: string; id: string; astray?: boolean };

/** Each hint weighs every anchor of a page. */
const MOST_HINTS = 100;

/** Browsers know these by themselves; reveal.js has `#/`. */
const BUILT_IN = /^(top$|$|\/|:~:)/i;

/** The elements of a page that a link can lead to, by their names. */
export function anchorsOfPage(elements: readonly Element[], prefix: string): Map<string, Element> {
  const anchors = new Map<string, Element>();
  for (const element of elements) {
    for (const id of [element.attributes.id, element.name === 'a' ? element.attributes.name : undefined])
      if (id !== undefined) anchors.set(id.startsWith(prefix) ? id.slice(prefix.length) : id, element);
  }
  return anchors;
}

/** The page with an anchor for each alias, before its heading. Inside the heading, the contents would repeat it. */
export function withAliases(
  page: string,
  anchors: ReadonlyMap<string, Element>,
  aliases: readonly [alias: string, id: string][],
  prefix: string,
): string {
  const edits = aliases.flatMap(([alias, id]) => {
    const element = anchors.get(id);
    const start = (element?.name === 'section' ? elementsIn(element)[0] : element)?.span?.[0];
    const text = `<span id="${escapeHtml(prefix + alias)}"></span>`;
    return start === undefined || anchors.has(alias) ? [] : insertion(start, text);
  });
  return edited(page, edits);
}

/** Runs on cached jobs too, so a link is found dead when only the page that it leads to has changed. */
export async function checkAnchors(finished: readonly Finished[], run: RunView): Promise<void> {
  const anchors = new Map(finished.map(({ job, facts }) => [job.output, setOf(facts.anchors)]));
  const ofThisShard = new Set(run.shardJobs);
  const linksOf = ({ facts }: Finished): AnchorLink[] => (facts.anchorLinks ?? []) as AnchorLink[];
  const targetOf = (job: Job, { source }: AnchorLink): Job | undefined =>
    job.sources.includes(source) ? job : run.project.pageOf(source, job);

  const targets = new Set(finished.flatMap((one) => linksOf(one).map((link) => targetOf(one.job, link))));
  const elsewhere = [...targets].filter((job) => job && !anchors.has(job.output) && !ofThisShard.has(job)) as Job[];
  await run.inParallel(elsewhere, async (job) => {
    anchors.set(job.output, setOf((await run.produce(forAnchorsOnly(job))).facts.anchors));
  });

  for (const one of finished) {
    let hints = 0;
    for (const link of linksOf(one)) {
      // A document that failed has no anchors to tell, and is reported by itself.
      const ids = anchors.get(targetOf(one.job, link)?.output ?? '');
      if (!ids || BUILT_IN.test(link.id) || (ids.has(link.id) && !link.astray)) continue;
      const isAuthored = (id: string): boolean =>
        id !== link.id && !/^(cb|fn|fnref)\d|^(toc-|TOC$|title-block)/.test(id);
      const others = hints++ < MOST_HINTS ? [...ids].filter(isAuthored) : [];
      const where = link.url.startsWith('#') ? 'this document' : link.source;
      const message = `The link "${percentDecoded(link.url)}" leads to no heading or anchor in ${where}.${didYouMean(link.id, others, '#') || ' Correct the part after "#".'}`;
      for (const line of linesOfAddress(proseOnDisk(link.file, one.job, run), link.url, link.count))
        one.diagnostics.push({ severity: 'warning', code: 'dead-anchor', message, file: link.file, line });
    }
  }
}

function setOf(ids: unknown): Set<string> | undefined {
  return Array.isArray(ids) ? new Set(ids) : undefined;
}

/** The job of another shard, without what takes time and makes no anchor. */
function forAnchorsOnly(job: Job): Job {
  const options = { ...job.options, without: [...job.options.without, 'images', 'stylesheets', 'mermaid', 'graphviz'] };
  if (isWebPage(job)) return { ...job, options, pandoc: { ...job.pandoc, 'embed-resources': false } };
  const { template: _, ...rest } = job.pandoc;
  return asJsonJob(job, rest, options);
}

function proseOnDisk(file: string, job: Job, services: Services): string {
  return services.remember(`prose of ${file}`, () => {
    const text = services.readText(file, job.options.encoding) ?? '';
    return readsMarkdown(job) ? withoutCode(text) : text;
  });
}
