import { readAsset } from '../../base/assets.js';
import { isAtLeast } from '../../formats/version-order.js';
import { usesEmbeddedTypst } from '../../plan/job-traits.js';
import { DesignFields, hasOurLook, PICTURE_FIELDS } from '../../resources/design/fields.js';
import { geometryOf } from '../../resources/design/page.js';
import { runningHeadsOf } from '../../resources/design/running-heads.js';
import type { ScriptFonts } from '../../resources/fonts/scripts.js';
import { scriptFontsOf } from '../../resources/fonts/scripts.js';
import { LISTS } from '../../resources/lists.js';
import { termOf } from '../../resources/terms.js';
import type { Draft } from '../../run/draft.js';
import { settingOrField } from '../../run/inputs/template-variables.js';
import type { Step } from '../../run/step.js';
import { hasClass } from '../../tree/attributes.js';
import { Div, MetaInlines, RawBlock, RawInline, Span, underTypstRules } from '../../tree/build.js';
import { chapterLevelOf, isPartHeading } from '../../tree/headings.js';
import { fieldText, inlinesOfField, metaOf, withMeta } from '../../tree/meta.js';
import type { Block, Document, Inline } from '../../tree/nodes.js';
import { isGap } from '../../tree/text.js';
import { type Visitor, walkBody, walkMeta } from '../../tree/walk.js';

/** Our template takes the place of pandoc's, unless the user has one, or a `conf` function for pandoc's. */
export const pdfLook: Step = {
  name: 'pdf-look',
  applies: usesEmbeddedTypst,
  async format(given, draft) {
    const { options, engine } = draft;
    if (!hasOurLook(draft) || /\.typ$|^@/.test(fieldText(given.meta.template) ?? '')) return undefined;
    options.template = draft.addFile('look.typst', readAsset('steps/pdf-look/default.typst'));
    // Older releases do not tell the template of these, and always leave it to Typst to curl quotation marks.
    const told = {
      smart: !isAtLeast(engine.version, '3.6'),
      'number-sections': options['number-sections'],
      'toc-depth':
        !isAtLeast(engine.version, '3.1.10') &&
        (fieldText(given.meta['toc-depth']) ?? String(options['toc-depth'] ?? 3)),
    };
    options.variables = { ...Object.fromEntries(Object.entries(told).filter(([, on]) => on)), ...options.variables };
    await titleLists(draft);
    const document = withDesign(
      walkMeta(given, { inlines: withoutOuterBreaks }),
      new DesignFields(draft),
      await scriptFontsOf(draft),
    );
    return isAtLeast(engine.version, '3.2') ? document : walkBody(document, FOR_OLD_RELEASES);
  },
};

/** Older releases write a table's head as one more row, and number every heading. */
const FOR_OLD_RELEASES: Visitor = {
  Table: (table) => (table.c[3][1].length > 0 ? underTypstRules('#show table: with-head', [table]) : undefined),
  Header: (one) => (hasClass(one, 'unnumbered') ? underTypstRules('#set heading(numbering: none)', [one]) : undefined),
};

/** The backslash of a last break would take the template's bracket for text. */
function withoutOuterBreaks(inlines: Inline[]): Inline[] | undefined {
  if (!inlines.some(({ t }) => t === 'LineBreak')) return undefined;
  const first = inlines.findIndex((one) => !isGap(one));
  return inlines.slice(Math.max(0, first), inlines.findLastIndex((one) => !isGap(one)) + 1);
}

/** What the template needs beyond the user's variables is in `panpress-design`. */
function withDesign(document: Document, fields: DesignFields, { families }: ScriptFonts): Document {
  const { meta, blocks } = document;
  const { paper, margins, isLandscape } = geometryOf(fields);
  const { places, hasNumber } = runningHeadsOf(meta, (name) => RawInline('typst', `#page-field("${name}");`));
  const level = fields.isBook ? chapterLevelOf(blocks) : undefined;
  const design = metaOf({
    paper,
    margins: fields.text('margin') || Object.keys(fields.map('margin')).length > 0 ? {} : margins,
    landscape: isLandscape,
    cover: fields.isOn('titlepage'),
    'toc-own-page': fields.isOn('toc-own-page'),
    bare: fields.isOn('disable-header-and-footer'),
    numbered: hasNumber,
    'chapter-level': level,
    scripts: families.length > 0 ? families : undefined,
    parts: blocks.some(isPartHeading),
  });
  const content = Object.entries(places).map(([name, inlines]) => [
    name,
    MetaInlines([RawInline('typst', '['), Span(inlines), RawInline('typst', ']')]),
  ]);
  const lostPictures = PICTURE_FIELDS.filter((name) => inlinesOfField(meta[name])[0]?.t !== 'Image');
  return withMeta(
    { ...document, blocks: level ? withPageBreaks(blocks, level, '#pagebreak') : blocks },
    {
      ...Object.fromEntries(lostPictures.map((name) => [name, undefined])),
      // As with citeproc, a last heading with nothing below it is the bibliography's.
      ...(meta.bibliography && blocks.at(-1)?.t === 'Header' && metaOf({ 'ends-with-heading': true })),
      'panpress-design': { t: 'MetaMap', c: { ...design, places: { t: 'MetaMap', c: Object.fromEntries(content) } } },
    },
  );
}

function withPageBreaks(blocks: readonly Block[], level: number, command: string): Block[] {
  return blocks.flatMap((block) => {
    // Typst allows no page break inside a block.
    if (block.t === 'Div') return Div(withPageBreaks(block.c[1], level, '#colbreak'), block.c[0]);
    const isStart = block.t === 'Header' && block.c[0] <= level;
    return isStart ? [RawBlock('typst', `${command}(weak: true)`), block] : block;
  });
}

/** Typst has a word for the contents in each language, but none for the other lists. */
async function titleLists(draft: Draft): Promise<void> {
  const { options } = draft;
  for (const list of ['lof', 'lot'] as const) {
    if (!(options[LISTS[list].option] || settingOrField(draft, list)) || settingOrField(draft, `${list}-title`))
      continue;
    const title = await termOf(draft, settingOrField(draft, 'lang'), LISTS[list].term);
    options.variables = { ...options.variables, [list]: true, [`${list}-title`]: title };
  }
}
