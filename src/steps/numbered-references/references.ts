// Numbers a document's figures, tables, listings, equations and sections, and resolves the references to them.

import { countOneMore } from '../../base/collections.js';
import type { Severity } from '../../base/diagnostics/diagnostic.js';
import { didYouMean } from '../../base/diagnostics/nearest.js';
import { escapeRegExp } from '../../base/escape.js';
import type { Job } from '../../plan/job.js';
import { bringsFilters, readerOf, readsMarkdown, runsCiteproc } from '../../plan/job-traits.js';
import { isPageOfSite } from '../../plan/surveys.js';
import { addressIn, surveyFor } from '../../resources/survey.js';
import type { Draft } from '../../run/draft.js';
import { ownTemplateOf } from '../../run/inputs/own-template.js';
import { numbersSections, settingOrField } from '../../run/inputs/template-variables.js';
import { placeAmong, placeAt, placeInProse } from '../../run/locate.js';
import { parse } from '../../run/shared-readings.js';
import { attributeOf, hasClass, idOf, TAGS_WITH_ATTR } from '../../tree/attributes.js';
import { sourceAt } from '../../tree/chapters.js';
import { rawLabelsOf } from '../../tree/ids.js';
import { fieldText, itemsOf } from '../../tree/meta.js';
import type { Block, Document, Meta } from '../../tree/nodes.js';
import { rawTexOf } from '../../tree/text.js';
import { collect, walk, walkBody, walkDocument } from '../../tree/walk.js';
import { Citing, labelMeantBy } from './citing.js';
import { DIVISION_COMMAND, numberedBlocks } from './in-order.js';
import { withLatexNames, withLists } from './lists.js';
import { Numbering } from './numbering.js';
import { asUnnumbered } from './sections.js';
import { leaveNumbers, withTitleNumber } from './site.js';
import { type Kind, labelOfId, type Numbered, type Targets } from './targets.js';
import { labelsAskedFor } from './tex-labels.js';
import { isStatement, TexReferences } from './tex-references.js';
import { Variables } from './variables.js';
import { wordsFor } from './words.js';

/** `standsIn` says that the settings name pandoc-crossref, and `isLinked` whether references are links by default. */
export async function withNumbers(
  document: Document,
  draft: Draft,
  standsIn: boolean,
  isLinked: boolean,
): Promise<Document | undefined> {
  const { options, job } = draft;
  const citations = collect(document, 'Cite').flatMap(({ c }) => c[0]);
  const keys = citations.map(({ citationId }) => citationId);
  const labels = keys.flatMap((key) => labelMeantBy(key) ?? []);
  const ask = await surveyFor(draft);
  const given = ask?.('numbers');
  const commands = collect(document.blocks, 'RawBlock')
    .flatMap((raw) => rawTexOf(raw) ?? [])
    .join('\n');
  // A filter of the user's may have numbered everything.
  const isAsked =
    !bringsFilters(options) && (asksForNumbers(document, job) || job.options.book || commands.includes('\\listof'));
  const askedFor = labelsAskedFor(document);
  const isTex = askedFor.size > 0 || collect(document.blocks, 'Div').some(isStatement);
  const numbersCaptions = labels.length > 0 || standsIn || isTex || (given?.numbersCaptions ?? isAsked);
  const isDivided = commands.search(DIVISION_COMMAND) >= 0 || (job.chapters && numbersSections(draft));
  if (!numbersCaptions && !isDivided && !given?.showsSections && !(job.isSurvey && numbersSections(draft)))
    return undefined;
  const variables = new Variables({ ...(await crossrefSettingsOf(draft)), ...document.meta }, await wordsFor(draft));
  // A reader must be able to find "sec. 2".
  const needsNumbers =
    given?.showsSections ??
    (!standsIn &&
      (labels.some((label) => label.startsWith('sec:')) ||
        collect(document.blocks, 'Header').some((one) => askedFor.has(idOf(one)))) &&
      !variables.given('numberSections'));
  const turnsOn = needsNumbers && options['number-sections'] === undefined && ownTemplateOf(draft) === undefined;
  const numbering = new Numbering(
    document,
    draft,
    variables,
    turnsOn || numbersSections(draft),
    numbersCaptions,
    given,
  );
  const unnumbered = bibliographyHeadingOf(document, draft, keys.length > labels.length);
  const blocks = await numberedBlocks(numbering, document.blocks, unnumbered);
  const rawLabels = rawLabelsOf(document, job.writer);
  // Without a label, a key such as `sec:2020` is the bibliography's.
  const elsewhere = (label: string): Numbered | undefined => {
    const found = ask?.('labels', label);
    if (!found) return undefined;
    const { source, letter, ...far } = found;
    const whole = { ...far, kind: far.kind as Kind | undefined, address: addressIn(draft, source, far.id) };
    return letter ? { ...whole, whole, letter } : whole;
  };
  const isLabelled =
    rawLabels.size > 0 ||
    labels.some(elsewhere) ||
    numbering.targets.all.some(({ id = '' }) => labelMeantBy(labelOfId(id)));
  const isMeant = isLabelled || isTex || standsIn || numbering.dictates || isDivided || labels.length === 0;
  const hasBibliography = itemsOf(document.meta.bibliography).length > 0;
  if (!isMeant && hasBibliography) return undefined;
  // Without brackets too, it may be prose.
  const meant = citations.filter(({ citationId }) => labelMeantBy(citationId));
  const isProse =
    !isLabelled && !standsIn && meant.length > 0 && meant.every((one) => one.citationMode.t === 'AuthorInText');
  if (isProse) reportLabels(draft, numbering.targets, keys.filter(labelMeantBy), 'notice');
  if (isProse && !isMeant) return undefined;
  const leavesKeys = isProse || (!isLabelled && !standsIn && hasBibliography);
  if (job.isSurvey) leaveNumbers(numbering);
  numberings.set(draft, numbering);

  if (turnsOn) options['number-sections'] = true;
  // Pandoc would put a second number before ours.
  if (numbersCaptions) options.to &&= options.to.replaceAll('+native_numbering', '');
  const citing = new Citing(numbering, rawLabels, variables.isOn('linkReferences') ?? isLinked, elsewhere);
  draft.afterWriting(() => reportLabels(draft, numbering.targets, citing.unknownKeys, 'warning'));
  const references = new TexReferences(numbering, (label) => citing.targetOf(label));
  draft.afterWriting(() => reportTexReferences(draft, references.unknown));
  return walkDocument(withLatexNames(numbering, { ...document, blocks: await withLists(numbering, blocks) }), {
    Cite: (cite) => (leavesKeys ? undefined : citing.cite(cite)),
    Link: (link) => references.link(link) ?? citing.link(link),
    RawInline: (raw) => citing.texReference(rawTexOf(raw)),
    Math: (formula) =>
      citing.texReference(formula.c[1]) ?? (numbering.isLatex ? undefined : references.formula(formula)),
  });
}

const numberings = new WeakMap<Draft, Numbering>();

/** For a site's page, after the links have found their headings by their words. */
export function withPageNumber(document: Document, draft: Draft): Document | undefined {
  const { given, titleNumber, isNumbered, isLatex } = numberings.get(draft) ?? {};
  if (!given || !isNumbered || isLatex) return undefined;
  // Those that were HTML have come since.
  const counted = walkBody(document, {
    Header: (one) => (attributeOf(one, 'number') || hasClass(one, 'unnumbered') ? undefined : asUnnumbered(one)),
  });
  return titleNumber ? withTitleNumber(counted, draft, titleNumber) : counted;
}

/** LaTeX, AsciiDoc and Org number every caption by themselves. In Markdown, the label of a section alone is not enough. */
function asksForNumbers({ blocks, meta }: Document, job: Job): boolean {
  if (/^(latex|asciidoc|org)$/.test(readerOf(job))) return true;
  const label = readsMarkdown(job) ? /^(fig|tbl|eq|lst):/ : /^(fig|tbl|eq|lst|sec):/;
  const labels = collect(blocks, ...TAGS_WITH_ATTR)
    .map(idOf)
    .filter(Boolean)
    .map(labelOfId);
  walk(blocks, { Str: ({ c }) => void (c.startsWith('{#') && labels.push(c.slice(2))) });
  // The PDF numbers every caption, and a paper must say the same in all formats.
  const isPaper = meta.bibliography || meta.references || meta.numbersections;
  return Boolean(isPaper) || fieldText(meta.autoEqnLabels) !== undefined || labels.some((one) => label.test(one));
}

async function crossrefSettingsOf(draft: Draft): Promise<Meta> {
  const yaml = draft.readText(settingOrField(draft, 'crossrefYaml') ?? 'pandoc-crossref.yaml');
  const text = `---\n#\n${yaml?.replace(/^(---|\.\.\.)[ \t]*$/gm, '')}\n---\n`;
  return (yaml && (await parse(draft, [{ text, from: 'markdown' }]))[0]?.meta) || {};
}

/** Citeproc takes a last heading with nothing below it for that of the references, and leaves it without a number. */
function bibliographyHeadingOf(
  { blocks, meta }: Document,
  { options }: Draft,
  hasCitations: boolean,
): Block | undefined {
  const cites = runsCiteproc(options) && (hasCitations || meta.nocite);
  const isPlaced =
    fieldText(meta['suppress-bibliography']) ||
    meta['reference-section-title'] ||
    collect(blocks, 'Div').some((div) => idOf(div) === 'refs');
  return cites && !isPlaced ? blocks.findLast((block) => sourceAt(block) === undefined) : undefined;
}

function reportLabels(
  draft: Draft,
  { byLabel, repeated }: Targets,
  unknownKeys: readonly string[],
  severity: Severity,
): void {
  const { sources } = draft.job;
  const [labels, seen] = [[...byLabel.keys()].sort(), new Map<string, number>()];
  for (const key of unknownKeys) {
    const label = labelMeantBy(key) ?? key;
    const elsewhere =
      sources.length === 1 && !isPageOfSite(draft.job) ? ', or "combine" the sources if another one has it' : '';
    const cure = didYouMean(label, labels, '@') || ` Put {#${label}} after what it means${elsewhere}.`;
    const message = `@${key} refers to no label of this document.${cure}`;
    draft.report(severity, 'unknown-label', message, placeInProse(draft, `@${key}`, countOneMore(seen, key)));
  }
  for (const label of repeated) {
    const message = `The label ${label} is given twice, and references lead to the first. Rename this one.`;
    const written = new RegExp(`#${escapeRegExp(label)}(?![\\w:.-])`);
    draft.report('warning', 'duplicate-label', message, placeAmong(draft, sources, written, 2));
  }
}

function reportTexReferences(draft: Draft, labels: readonly string[]): void {
  for (const label of new Set(labels)) {
    const message = `No \\label{${label}} stands in this document, so the reference reads "??". Correct the name, or add the label.`;
    const find = new RegExp(`ref\\*?\\{(?:[^{}]*,)? *${escapeRegExp(label).replaceAll('-', '[- ]')}[,}]`);
    draft.report('warning', 'unknown-label', message, placeAt(draft, {}, { find }));
  }
}
