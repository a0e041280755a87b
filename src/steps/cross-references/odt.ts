import { type Odt, odtTextOf } from '../../packages/odt.js';
import { append, escapeXml, insertBefore, remove } from '../../packages/xml-edits.js';
import { childAt, type Element } from '../../sources/markup.js';
import type { Editor, Field, ReferenceTarget } from './editor.js';

function reference(kind: 'bookmark' | 'sequence', name: string, format: string, text: string): Field {
  return () =>
    `<text:${kind}-ref text:reference-format="${format}" text:ref-name="${escapeXml(name)}">${escapeXml(text)}</text:${kind}-ref>`;
}

const sequenceOf = ({ paragraph }: ReferenceTarget): Element | undefined => childAt(paragraph, 'text:sequence');

/** 1, 1.1, 1.1.1, from the highest level in use. */
function outlineStyle(top: number, offset: number): string {
  const layout = '<style:list-level-properties text:min-label-distance="0.15in"/>';
  const levels = Array.from({ length: 10 }, (_, index) => {
    const start = index + 1 === top ? ` text:start-value="${1 + offset}"` : '';
    const format =
      index + 1 < top ? 'style:num-format=""' : `style:num-format="1" text:display-levels="${index + 2 - top}"`;
    return `<text:outline-level-style text:level="${index + 1}" ${format}${start}>${layout}</text:outline-level-style>`;
  });
  return `<text:outline-style style:name="Outline">${levels.join('')}</text:outline-style>`;
}

export function odtEditor(odt: Odt): Editor {
  const numbersNow = (): Map<Element, string | undefined> =>
    new Map(odt.headings().map(({ paragraph, number }) => [paragraph, number]));
  let numbers = numbersNow();
  const bookmarkOf = ({ kind, paragraph, name }: ReferenceTarget): string => {
    const own = kind === 'figure' || kind === 'table' ? undefined : childAt(paragraph, 'text:bookmark-start');
    return own?.attributes['text:name'] || odt.bookmark('_Ref', name[0] as Element, name.at(-1) as Element);
  };
  const toSequence = (sequence: Element, format: string, text: string): Field =>
    reference('sequence', sequence.attributes['text:ref-name'] ?? '', format, text);
  return {
    roots: [odt.body],
    linkElement: 'text:a',
    anchorOf: (link) => /^#(.*)/.exec(link.attributes['xlink:href'] ?? '')?.[1],
    textOf: odtTextOf,
    plain: escapeXml,
    linkWith: (text) => (link) =>
      `<text:a xlink:type="simple" xlink:href="${escapeXml(link.attributes['xlink:href'] ?? '')}">${escapeXml(text)}</text:a>`,
    numberHeadings(targets, offset) {
      const counted = new Set(targets.map(({ paragraph }) => paragraph));
      const headings = odt.headings();
      if (!headings.some(({ number }) => number)) {
        const top = Math.min(...headings.filter(({ paragraph }) => counted.has(paragraph)).map(({ level }) => level));
        remove(childAt(odt.styles, 'text:outline-style'));
        append(odt.styles, outlineStyle(top, offset));
      }
      for (const { paragraph } of headings)
        if (!counted.has(paragraph)) paragraph.attributes['text:is-list-header'] = 'true';
      numbers = numbersNow();
    },
    numberCaptions(targets, word) {
      for (const [index, { kind, name }] of targets.some(sequenceOf) ? [] : targets.entries()) {
        const series = kind === 'figure' ? 'Illustration' : 'Table';
        const field = `text:ref-name="ref${series}${index}" text:name="${series}" text:formula="ooow:${series}+1" style:num-format="1"`;
        insertBefore(name[0] as Element, `${escapeXml(word)} <text:sequence ${field}>${index + 1}</text:sequence>: `);
      }
    },
    nameField(target) {
      const [sequence, text] = [sequenceOf(target), odtTextOf(target.name)];
      return sequence ? toSequence(sequence, 'caption', text) : reference('bookmark', bookmarkOf(target), 'text', text);
    },
    numberField(target) {
      const [sequence, number] = [sequenceOf(target), numbers.get(target.paragraph)];
      if (sequence) return toSequence(sequence, 'value', odtTextOf([sequence]));
      return number ? reference('bookmark', bookmarkOf(target), 'number', number.trim()) : undefined;
    },
  };
}
