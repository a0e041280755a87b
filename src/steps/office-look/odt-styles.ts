import { inAllScripts, type Odt, setOdtProperties } from '../../packages/odt.js';
import { remove } from '../../packages/xml-edits.js';
import { type Element, elementsIn } from '../../sources/markup.js';
import { type Design, INK } from './design.js';
import { CODE_PADDING, CODE_SIZE, type Look, looksOf } from './styles.js';

type Properties = Record<string, string>;

export const pt = (points: number): string => `${Number(points.toFixed(2))}pt`;

const quoted = (family: string): string => `'${family.replaceAll("'", '')}'`;

export function restyleOdt(odt: Odt, design: Design): void {
  const { fonts, page } = design;
  const named = (name: string): Element | undefined =>
    elementsIn(odt.styles, 'style:style').find(({ attributes }) => attributes['style:name'] === name);
  const setText = (name: string, properties: Properties): void => {
    const style = named(name);
    for (const known of elementsIn(style, 'style:text-properties')) remove(known);
    if (style) setOdtProperties(style, 'text', properties);
  };
  const asian: Properties = fonts.asian ? { 'style:font-family-asian': quoted(fonts.asian) } : {};
  const size = inAllScripts('font-size', pt(page.fontSize));
  setText('Standard', { 'fo:font-family': quoted(fonts.text), 'fo:color': `#${INK}`, ...asian, ...size });
  for (const known of elementsIn(named('Table_20_Heading'))) remove(known);
  for (const name of ['Heading', 'Table_20_Heading']) setText(name, inAllScripts('font-weight', 'bold'));
  setText('Caption', {});
  setText('Footnote_20_Symbol', { 'style:text-position': 'super 58%' });
  for (const name of ['Source_20_Text', 'Source_Text', 'Teletype'])
    setText(name, { 'fo:font-family': quoted(fonts.code), 'fo:font-size': `${CODE_SIZE * 105}%` });
  // Pandoc gives the text of a link this style.
  for (const name of ['Definition', 'Internet_20_link']) setText(name, { 'fo:color': `#${design.link}` });
  for (const look of looksOf(design)) {
    const style = look.odt && named(odt.ensureStyle(look.odt, 'Standard'));
    if (!style) continue;
    for (const known of elementsIn(style)) remove(known);
    setOdtProperties(style, 'paragraph', layoutOf(look, page.fontSize));
    setOdtProperties(style, 'text', typeOf(look, page.fontSize));
  }
}

function layoutOf(look: Look, em: number): Properties {
  const indent = pt((look.indent ?? 0) * em);
  return {
    // The lines of a block of code are paragraphs, and only the first and the last keep a distance.
    'fo:margin-top': pt(look.shade ? 0 : look.before * em),
    'fo:margin-bottom': pt(look.shade ? 0 : look.after * em),
    ...(look.lineHeight && { 'fo:line-height': `${Math.round(look.lineHeight * 100)}%` }),
    ...(look.side && { 'fo:text-align': look.side === 'left' ? 'start' : look.side }),
    ...(look.keepsWithNext && { 'fo:keep-with-next': 'always' }),
    ...(look.startsPage && { 'fo:break-before': 'page' }),
    ...(look.indent && !look.bar && { 'fo:margin-left': indent, 'fo:margin-right': indent }),
    ...(look.bar && { 'fo:border-left': `2pt solid #${look.bar}`, 'fo:padding-left': indent }),
    ...(look.shade && {
      'fo:background-color': `#${look.shade}`,
      'fo:border': `0.5pt solid #${look.shade}`,
      'fo:padding': pt(CODE_PADDING),
    }),
  };
}

function typeOf(look: Look, em: number): Properties {
  return {
    ...inAllScripts('font-weight', look.isBold ? 'bold' : 'normal'),
    ...inAllScripts('font-style', look.isItalic ? 'italic' : 'normal'),
    ...(look.font && { 'fo:font-family': quoted(look.font) }),
    ...(look.size && inAllScripts('font-size', pt(look.size * em))),
    ...(look.colour && { 'fo:color': `#${look.colour}` }),
  };
}
