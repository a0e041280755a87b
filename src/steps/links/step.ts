import { addTo, groupBy } from '../../base/collections.js';
import { entryOf } from '../../base/json.js';
import type { LogEntry } from '../../engine/engine.js';
import { isEpub, isWebPage } from '../../plan/job-traits.js';
import { withTags } from '../../resources/addresses/html-tags.js';
import { keepsRawHtml } from '../../resources/addresses/resolve-file.js';
import type { Draft } from '../../run/draft.js';
import { HTML_PAGE } from '../../run/inputs/template-variables.js';
import { parsedPage } from '../../run/outputs/edit-output.js';
import { isOffice } from '../../run/outputs/office-marks.js';
import type { Step } from '../../run/step.js';
import { idOf, TAGS_WITH_ATTR, urlOf, withUrl } from '../../tree/attributes.js';
import { anchor, Plain } from '../../tree/build.js';
import { walkSources } from '../../tree/chapters.js';
import { withContent } from '../../tree/headings.js';
import { rawLabelsOf } from '../../tree/ids.js';
import type { Block, Document, Inline, RawNode } from '../../tree/nodes.js';
import { collect, walkBody } from '../../tree/walk.js';
import { anchorsOfPage, checkAnchors, withAliases } from './anchors.js';
import { Linker } from './linker.js';
import { type Renamed, withOwnIds } from './repeated-ids.js';

const LINKING: Readonly<Record<string, string>> = { a: 'href', area: 'href', iframe: 'src' };

const renamedIn = new WeakMap<Draft, Renamed>();

/** Points links at the outputs of their sources, copies other linked files, and reports dead links and anchors. */
export const links: Step = {
  name: 'links',
  read(given, draft) {
    if (draft.job.sources.length < 2 || draft.job.isPasted || draft.hasLostStarts) return undefined;
    const { document, renamed } = withOwnIds(given);
    renamedIn.set(draft, renamed);
    const uses = groupBy(collect(document.blocks, ...TAGS_WITH_ATTR), idOf);
    const isMended = ({ type, contents }: LogEntry): boolean =>
      type === 'DuplicateIdentifier' && uses.get(String(contents))?.length === 1;
    draft.afterWriting(() => {
      draft.log = draft.log.filter((entry) => !isMended(entry));
    });
    return document;
  },
  content(given, draft) {
    const { job } = draft;
    const linker = new Linker(given, draft);
    for (const [source, names] of renamedIn.get(draft) ?? [])
      for (const [written, id] of names) linker.sections.get(source)?.ids.set(written, id);
    const started = linker.withStarts(given);
    const ids = rawLabelsOf(started, job.writer, 'label|hypertarget');
    for (const node of collect(started, ...TAGS_WITH_ATTR)) ids.add(idOf(node));
    const document = walkSources(started, (source) => {
      const inRaw = (raw: RawNode): { raw: RawNode; anchors: Inline[] } => {
        const anchors: Inline[] = [];
        const changed = withTags(raw, (name, attributes) => {
          const { id, name: oldId } = attributes;
          for (const one of new Set([id, name === 'a' ? oldId : undefined])) {
            if (one === undefined) continue;
            ids.add(one);
            if (!keepsRawHtml(job) || (isEpub(job) && id === undefined)) anchors.push(anchor(one));
          }
          const key = entryOf(LINKING, name) ?? '';
          return attributes[key] ? { [key]: linker.addressFor(source(), attributes[key]) } : undefined;
        });
        return { raw: changed ?? raw, anchors };
      };
      return {
        Link(given) {
          // `[](){#id}` is how Python-Markdown writes an anchor.
          if (idOf(given) && urlOf(given) === '' && given.c[1].length === 0) return anchor(idOf(given));
          return withUrl(given, linker.addressFor(source(), urlOf(given)));
        },
        RawInline(given) {
          const { raw, anchors } = inRaw(given);
          return [...anchors, raw as Inline];
        },
        RawBlock(given) {
          const { raw, anchors } = inRaw(given);
          return anchors.length > 0 ? [Plain(anchors), raw as Block] : (raw as Block);
        },
      };
    });
    const aliases = [...linker.sections.values()]
      .flatMap(({ spareAliases }) => spareAliases)
      .filter(([alias]) => !ids.has(alias));
    const distinct = [...new Map(aliases.toReversed())].sort(([one], [other]) => (one < other ? -1 : 1));
    draft.afterWriting(() => {
      linker.addresses.settle();
      draft.facts.anchors = [...finishAnchors(draft, distinct, ids), ...distinct.map(([alias]) => alias)];
      draft.facts.anchorLinks = linker.anchorLinks;
    });
    return isOffice(job) && job.sources.length === 1 ? withBookmarks(document, distinct) : document;
  },
  check: checkAnchors,
};

/** Another file links to a Word or OpenDocument file by a bookmark. */
function withBookmarks(document: Document, aliases: readonly [alias: string, id: string][]): Document {
  const byId = new Map<string, string[]>();
  for (const [alias, id] of aliases) addTo(byId, id, alias);
  return walkBody(document, {
    Header: (one) => withContent(one, [...(byId.get(idOf(one)) ?? []).toReversed().map(anchor), ...one.c[2]]),
  });
}

/** Gives a page its aliases, and tells the output's anchors. A page shows its own, which its template may add to. */
function finishAnchors(draft: Draft, aliases: readonly [string, string][], ids: ReadonlySet<string>): string[] {
  const { job, options } = draft;
  if (!isWebPage(job)) return [...ids].filter(Boolean);
  const [{ page, elements }, prefix] = [parsedPage(draft), String(options['identifier-prefix'] ?? '')];
  const onPage = anchorsOfPage(elements, prefix);
  if (aliases.length > 0 && HTML_PAGE.test(job.writer))
    draft.outputs.set(job.output, Buffer.from(withAliases(page, onPage, aliases, prefix)));
  return [...onPage.keys()];
}
