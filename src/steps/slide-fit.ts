import path from 'node:path';
import type { Archive } from '../packages/archive.js';
import { relationshipsOf } from '../packages/parts.js';
import { append, remove } from '../packages/xml-edits.js';
import { editOutput } from '../run/outputs/edit-output.js';
import type { Step } from '../run/step.js';
import type { Element } from '../sources/markup.js';
import { childAt, descendants, elementsIn, findAll, textIn } from '../sources/markup.js';

/** In EMU, as are the sizes of shapes. */
const POINT = 12_700;
/** The steps in which PowerPoint shrinks a text by itself, in per cent. */
const SCALES = [100, 92.5, 85, 77.5, 70, 62.5, 55, 47.5, 40, 32.5, 25];

/** Text that would run off its slide is shrunk, as PowerPoint does only once somebody edits it. */
export const slideFit: Step = {
  name: 'slide-fit',
  applies: ({ writer, isPasted }) => writer === 'pptx' && !isPasted,
  finish: (draft) =>
    editOutput(draft, async (archive) => {
      for (const name of archive.names.filter((one) => /^ppt\/slides\/[^/]+\.xml$/.test(one))) {
        const layout = await relatedTo(archive, name, 'slideLayout');
        const master = layout && (await relatedTo(archive, layout, 'slideMaster'));
        if (!layout || !master) continue;
        const [own, above] = [await archive.tree(layout), await archive.tree(master)];
        for (const shape of findAll(await archive.tree(name), 'p:sp')) shrink(shape, own, above);
      }
    }),
};

async function relatedTo(archive: Archive, name: string, kind: string): Promise<string | undefined> {
  const relations = findAll(await archive.tree(relationshipsOf(name)), 'Relationship');
  const target = relations.find(({ attributes }) => attributes.Type?.endsWith(`/${kind}`))?.attributes.Target;
  return target && path.posix.join(name, '..', target);
}

const placeholderOf = (shape: Element): Element['attributes'] => findAll(shape, 'p:ph')[0]?.attributes ?? {};

function shrink(shape: Element, layout: Element, master: Element): void {
  const { idx, type = 'body' } = placeholderOf(shape);
  if (idx === undefined || type !== 'body') return;
  // A shape takes what it does not say from its twins in the layout and in the master.
  const twins = [
    shape,
    findAll(layout, 'p:sp').find((one) => placeholderOf(one).idx === idx),
    findAll(master, 'p:sp').find((one) => placeholderOf(one).type === 'body'),
  ];
  const box = twins.map((one) => childAt(one, 'p:spPr', 'a:xfrm', 'a:ext')).find(Boolean)?.attributes;
  const [width, height] = [Number(box?.cx) / POINT - 14, Number(box?.cy) / POINT - 7];
  const styles = [childAt(twins[1], 'p:txBody', 'a:lstStyle'), findAll(master, 'p:bodyStyle')[0]];
  const heightOf = (paragraph: Element, scale: number): number => {
    const level = Number(childAt(paragraph, 'a:pPr')?.attributes.lvl ?? 0) + 1;
    const sizes = styles.map((style) => childAt(style, `a:lvl${level}pPr`, 'a:defRPr')?.attributes.sz);
    const size = (Number(sizes.find(Boolean) ?? 2400) / 100) * (scale / 100);
    const letter = size * (findAll(paragraph, 'a:latin').length > 0 ? 0.6 : 0.5);
    const text = descendants(paragraph).map((one) =>
      one.name === 'a:br' ? '\n' : one.name === 'a:t' ? textIn(one) : '',
    );
    const lengths = text
      .join('')
      .split('\n')
      .map((line) => line.replace(/[\u2e80-\uffef]/g, '..').length * letter);
    const lines = lengths.reduce((sum, length) => sum + (Math.ceil(length / (width - 27 * level)) || 1), 0);
    return size * (1.2 * lines + 0.2) + Number(findAll(paragraph, 'a:spcPts')[0]?.attributes.val ?? 0) / 100;
  };
  const paragraphs = findAll(shape, 'a:p');
  const overflows = (scale: number): boolean => paragraphs.reduce((sum, one) => sum + heightOf(one, scale), 0) > height;
  const scale = SCALES.find((one) => !overflows(one)) ?? 25;
  const properties = childAt(shape, 'p:txBody', 'a:bodyPr');
  if (scale === 100 || !properties) return;
  for (const known of elementsIn(properties)) if (/autofit$/i.test(known.name)) remove(known);
  append(properties, `<a:normAutofit fontScale="${scale * 1000}"/>`);
}
