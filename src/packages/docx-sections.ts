import { childAt, type Element, elementsIn, findAll } from '../sources/markup.js';
import { unseenParagraph } from './docx.js';
import { append, insertBefore, remove, xmlOf } from './xml-edits.js';

/** The properties of the section that ends the document. */
export function lastSectionOf(body: Element): Element {
  const text = childAt(body, 'w:body') as Element;
  return childAt(text, 'w:sectPr') ?? (append(text, '<w:sectPr/>')[0] as Element);
}

/** Ends a section before this node, with the pages of the last, and gives its properties. */
export function endSectionAt(body: Element, node: Element): Element {
  const last = lastSectionOf(body);
  // Pandoc has the notes start again with each section, by which it means a chapter.
  if (findAll(body, 'w:sectPr').length === 1) remove(childAt(last, 'w:footnotePr', 'w:numRestart'));
  const [paragraph] = insertBefore(node, unseenParagraph(xmlOf(last)));
  // Only the first of the two has a first page, and starts the count.
  for (const first of elementsIn(last, 'w:titlePg')) remove(first);
  for (const numbering of elementsIn(last, 'w:pgNumType')) delete numbering.attributes['w:start'];
  return childAt(paragraph, 'w:pPr', 'w:sectPr') as Element;
}
