import { textsOfDocx } from '../packages/docx.js';
import { PROPERTY_ORDER } from '../packages/docx-properties.js';
import { remove } from '../packages/xml-edits.js';
import { editOutput } from '../run/outputs/edit-output.js';
import type { Step } from '../run/step.js';
import { childAt, descendants, type Element, elementsIn } from '../sources/markup.js';

/** Pandoc's XML breaks the schema in small ways. Word forgives them, and stricter readers and validators do not. */
export const docxRepairs: Step = {
  name: 'docx-repairs',
  applies: ({ writer }) => writer === 'docx',
  finish: (draft) =>
    editOutput(draft, async (archive) => {
      const pictureIds = new Set<string>();
      const mendAll = (root: Element): void => {
        for (const element of descendants(root)) mend(element, pictureIds);
      };
      for (const text of await textsOfDocx(archive)) mendAll(text);
      for (const name of ['styles', 'numbering']) await archive.changeAlike(`word/${name}.xml`, 'repairs', mendAll);
      // The type of a picture from a `data:` address comes with that address's parameters.
      for (const { attributes } of elementsIn(await archive.tree('[Content_Types].xml')))
        attributes.ContentType &&= attributes.ContentType.replace(/;.*/, '');
    }),
};

function mend(element: Element, pictureIds: Set<string>): void {
  const { name, attributes } = element;
  if (Object.hasOwn(PROPERTY_ORDER, name)) putInOrder(element, PROPERTY_ORDER[name] ?? []);
  else if (name === 'm:rPr' && childAt(element, 'm:nor'))
    for (const style of elementsIn(element).filter((one) => /^m:(sty|scr)$/.test(one.name))) remove(style);
  else if (name === 'w:tblW') attributes['w:w'] &&= attributes['w:w'].replace(/\.\d*$/, '');
  else if (name === 'w:nsid') attributes['w:val'] &&= attributes['w:val'].padStart(8, '0');
  else if (name === 'w:cnfStyle') attributes['w:val'] ??= '100000000000';
  else if (name === 'wp:docPr') {
    for (let id = 100_000 + pictureIds.size; pictureIds.has(attributes.id ?? ''); id++) attributes.id = String(id);
    pictureIds.add(attributes.id ?? '');
  }
}

/** Of two properties of one name, Word takes the last. */
function putInOrder(list: Element, order: readonly string[]): void {
  const properties = elementsIn(list);
  const rank = ({ name }: Element): number => (order.includes(name) ? order.indexOf(name) : order.length);
  const mayRepeat = ({ name }: Element): boolean => /Reference$|tblStylePr$/.test(name) || !order.includes(name);
  if (properties.every((one, index) => index === 0 || rank(one) > rank(properties[index - 1] as Element))) return;
  list.children = properties
    .filter((one) => mayRepeat(one) || one === properties.findLast(({ name }) => name === one.name))
    .sort((a, b) => rank(a) - rank(b));
}
