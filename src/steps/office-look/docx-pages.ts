import type { Archive } from '../../packages/archive.js';
import { textRun, unseenParagraph, wholeField } from '../../packages/docx.js';
import { setProperty } from '../../packages/docx-properties.js';
import { lastSectionOf } from '../../packages/docx-sections.js';
import { append, insertAt } from '../../packages/xml-edits.js';
import { COLUMN_GAP, SIDES, textWidthOf } from '../../resources/design/page.js';
import { childAt, type Element, findAll } from '../../sources/markup.js';
import { type Design, type Piece, type RunningRow, sharesOf } from './design.js';
import { twips } from './docx-styles.js';

const OFFICE = 'http://schemas.openxmlformats.org';
const NUMBER_FORMATS: Readonly<Record<string, string>> = {
  a: 'lowerLetter',
  A: 'upperLetter',
  i: 'lowerRoman',
  I: 'upperRoman',
};

/** Gives every section the paper, the margins, the header and the footer. One that a raw block has set up keeps its own. */
export async function setUpPages(body: Element, design: Design, archive: Archive): Promise<void> {
  const { page, header, footer, firstFooter } = design;
  const parts = [
    ['header', 'default', header],
    ['footer', 'default', footer],
    ['footer', 'first', firstFooter],
  ] as const;
  let references = '';
  for (const [edge, type, row] of parts) {
    if (!row) continue;
    const name = `${edge}-${type}`;
    const root = edge === 'header' ? 'w:hdr' : 'w:ftr';
    const content = rowOf(row, edge === 'header' ? 'Header' : 'Footer', design);
    const xml = `<?xml version="1.0" encoding="UTF-8"?><${root} xmlns:w="${OFFICE}/wordprocessingml/2006/main">${content}</${root}>`;
    archive.write(`word/${name}.xml`, xml);
    const mediaType = `application/vnd.openxmlformats-officedocument.wordprocessingml.${edge}+xml`;
    const override = `<Override PartName="/word/${name}.xml" ContentType="${mediaType}"/>`;
    append(await archive.tree('[Content_Types].xml'), override);
    const relationship = `<Relationship Id="${name}" Type="${OFFICE}/officeDocument/2006/relationships/${edge}" Target="${name}.xml"/>`;
    append(await archive.tree('word/_rels/document.xml.rels'), relationship);
    references += `<w:${edge}Reference w:type="${type}" r:id="${name}"/>`;
  }
  const margins = SIDES.map((side) => ` w:${side}="${twips(page.margins[side])}"`).join('');
  const edges = `w:header="${twips(page.margins.top * 0.45)}" w:footer="${twips(page.margins.bottom * 0.45)}" w:gutter="0"`;
  const setup = [
    `<w:pgSz w:w="${twips(page.width)}" w:h="${twips(page.height)}"${page.width > page.height ? ' w:orient="landscape"' : ''}/>`,
    `<w:pgMar${margins} ${edges}/>`,
    `<w:pgNumType w:fmt="${NUMBER_FORMATS[design.digits] ?? 'decimal'}"/>`,
    `<w:cols w:num="${page.columns}" w:space="${twips(COLUMN_GAP)}"/>`,
  ];
  const last = lastSectionOf(body);
  for (const [index, section] of findAll(body, 'w:sectPr').entries()) {
    if (section === last || !childAt(section, 'w:pgSz')) setProperty(section, setup.join(''));
    if (!childAt(section, 'w:headerReference') && !childAt(section, 'w:footerReference'))
      insertAt(section, 0, references);
    if (index === 0 && firstFooter) setProperty(section, '<w:titlePg/>');
  }
}

/** A table, since tab stops would not follow a page that is turned. */
function rowOf(row: RunningRow, style: string, design: Design): string {
  const run = (piece: Piece): string => {
    if (typeof piece === 'string') return textRun(piece);
    const code = { page: 'PAGE', pages: 'NUMPAGES' }[piece.field] ?? `STYLEREF ${design.chapterLevel ?? 1}`;
    return wholeField(code, piece.field === 'chapter' ? '' : textRun('1'));
  };
  const places = sharesOf(row)
    .map((share, index) => ({ share, pieces: row[index] ?? [], side: ['left', 'center', 'right'][index] }))
    .filter(({ share }) => share > 0);
  const width = textWidthOf({ ...design.page, columns: 1 });
  const grid = places.map(({ share }) => `<w:gridCol w:w="${twips(share * width)}"/>`);
  const cells = places.map(({ share, pieces, side }) => {
    const paragraph = `<w:p><w:pPr><w:pStyle w:val="${style}"/><w:jc w:val="${side}"/></w:pPr>${pieces.map(run).join('')}</w:p>`;
    return `<w:tc><w:tcPr><w:tcW w:w="${Math.round(share * 5000)}" w:type="pct"/></w:tcPr>${paragraph}</w:tc>`;
  });
  const flush = '<w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar>';
  const table = `<w:tblPr><w:tblW w:w="5000" w:type="pct"/>${flush}</w:tblPr><w:tblGrid>${grid.join('')}</w:tblGrid>`;
  return `<w:tbl>${table}<w:tr>${cells.join('')}</w:tr></w:tbl>${unseenParagraph()}`;
}
