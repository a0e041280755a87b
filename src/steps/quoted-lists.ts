import { chainFrom } from '../base/collections.js';
import type { Docx } from '../packages/docx.js';
import { setProperty } from '../packages/docx-properties.js';
import { setStyle, settingOf } from '../packages/docx-styles.js';
import type { Odt } from '../packages/odt.js';
import { takeMarks, xmlOf } from '../packages/xml-edits.js';
import { pointsOf } from '../resources/design/page.js';
import { editOffice } from '../run/outputs/edit-output.js';
import { isOffice, markParagraphs } from '../run/outputs/office-marks.js';
import type { Step } from '../run/step.js';
import { childAt, closest } from '../sources/markup.js';
import type { Block } from '../tree/nodes.js';
import { walk } from '../tree/walk.js';

/** In twips, as pandoc indents each level of a list. */
const STEP = 360;

/** In Word and OpenDocument, a list inside a quotation gets the quotation's style. Pandoc sets it as if it stood outside. */
export const quotedLists: Step = {
  name: 'quoted-lists',
  applies: isOffice,
  format(document, draft) {
    const marked = <List extends Block>(list: List): Block[] => markParagraphs(draft.job, [list], 'quoted', '');
    const blocks = walk(document.blocks, {
      BlockQuote: ({ t, c }) => {
        const content = c.flatMap((block) => (/^(Bullet|Ordered)List$/.test(block.t) ? marked(block) : block));
        return content.every((block, index) => block === c[index]) ? undefined : { t, c: content };
      },
    });
    if (blocks !== document.blocks) draft.afterWriting(() => editOffice(draft, { docx: quoteDocx, odt: quoteOdt }));
    return { ...document, blocks };
  },
};

function quoteDocx({ texts, styles }: Docx): void {
  const style = styles.idOf('Block Text');
  const margin = Number(childAt(styles.withId(style ?? ''), 'w:pPr', 'w:ind')?.attributes['w:left'] ?? 0);
  const bar = childAt(styles.withId(style ?? ''), 'w:pPr', 'w:pBdr', 'w:left');
  for (const paragraph of texts.flatMap((text) => [...takeMarks(text, 'quoted').keys()])) {
    const level = settingOf(paragraph, 'w:pPr', 'w:numPr', 'w:ilvl');
    if (style === undefined || level === undefined || !/^(compact|block text|normal|)$/.test(styles.nameOf(paragraph)))
      continue;
    const isTight = styles.nameOf(paragraph) === 'compact';
    setStyle(paragraph, style);
    setProperty(paragraph, `<w:ind w:left="${margin + STEP * (Number(level) + 1)}" w:hanging="${STEP}"/>`);
    // A bar stands at a distance from its text, which can be 31 points at most.
    const space = Math.min(31, Number(bar?.attributes['w:space'] ?? 0) + (Number(level) * STEP) / 20);
    if (bar && level !== '0')
      setProperty(paragraph, `<w:pBdr>${xmlOf(bar).replace(/w:space="\d+"/, `w:space="${space}"`)}</w:pBdr>`);
    if (isTight) setProperty(paragraph, '<w:spacing w:before="36" w:after="36"/>');
  }
}

function quoteOdt(odt: Odt): void {
  const style = odt.styleId('Quotations');
  for (const paragraph of takeMarks(odt.body, 'quoted').keys()) {
    if (!style || paragraph.name !== 'text:p' || closest(paragraph, 'text:note', 'table:table-cell')) continue;
    const depth = chainFrom(closest(paragraph, 'text:list'), (list) => closest(list, 'text:list')).length;
    paragraph.attributes['text:style-name'] = style;
    const [margin = 0, padding] = ['margin', 'padding'].map((name) =>
      pointsOf(odt.property(paragraph, `fo:${name}-left`)),
    );
    const bar = odt.property(paragraph, 'fo:border-left');
    // The padding keeps a bar in its place.
    const inner = padding === undefined ? 0 : ((depth - 1) * STEP) / 20;
    odt.vary(paragraph, 'paragraph', {
      'fo:margin-left': `${margin + (depth * STEP) / 20 - inner}pt`,
      ...(inner > 0 && { 'fo:padding-left': `${(padding ?? 0) + inner}pt`, 'fo:border-left': bar ?? 'none' }),
      'fo:text-indent': `-${STEP / 20}pt`,
    });
  }
}
