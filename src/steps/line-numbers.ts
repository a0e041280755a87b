import { type Docx, textRun } from '../packages/docx.js';
import type { Odt } from '../packages/odt.js';
import { following, insertAfter, insertAt, remove } from '../packages/xml-edits.js';
import { editOffice } from '../run/outputs/edit-output.js';
import { blockMark, isOffice } from '../run/outputs/office-marks.js';
import type { Step } from '../run/step.js';
import { childAt, type Element, elementsIn, findAll } from '../sources/markup.js';
import { attributeOf, classesOf } from '../tree/attributes.js';
import { underTypstRules } from '../tree/build.js';
import { walk } from '../tree/walk.js';

/** `.numberLines` and `startFrom` count in a PDF, in Word and in OpenDocument too. */
export const lineNumbers: Step = {
  name: 'line-numbers',
  applies: (job) => job.writer === 'typst' || isOffice(job),
  format(document, draft) {
    const { job } = draft;
    const blocks = walk(document.blocks, {
      CodeBlock(code) {
        if (!classesOf(code).some((name) => /^(numberLines|number-lines|number)$/.test(name))) return undefined;
        const first = Number(/^-?\d+/.exec(attributeOf(code, 'startFrom') ?? '')?.[0] ?? 1);
        const count = code.c[1].split('\n').length;
        if (job.writer !== 'typst') return [blockMark(job, 'numbered-lines', `${first} ${count}`), code];
        // With a style of highlighting, pandoc writes no raw block, and numbers the lines itself.
        const number = `box(width: ${String(first + count - 1).length * 0.62}em, align(right, text(fill: gray, str(it.number + ${first - 1}))))`;
        return underTypstRules(`#show raw.line: it => ${number} + h(1.2em) + it\n`, [code]);
      },
    });
    if (blocks !== document.blocks && isOffice(job))
      draft.afterWriting(() => editOffice(draft, { docx: numberDocx, odt: numberOdt }));
    return { ...document, blocks };
  },
};

/** For each mark: the paragraphs that follow it, and the numbers of the lines, all of one width. */
function marked(roots: readonly Element[], name: string): [paragraphs: Element[], numbers: string[]][] {
  return roots
    .flatMap((root) => findAll(root, 'panpress-numbered-lines'))
    .map((mark) => {
      const [first = 1, count = 0] = (mark.attributes.value ?? '').split(' ').map(Number);
      const paragraphs = following(mark)
        .filter((one) => one.name === name)
        .slice(0, count);
      remove(mark);
      const width = String(first + count - 1).length;
      return [
        paragraphs,
        Array.from({ length: count }, (_, index) => `${String(first + index).padStart(width, '\u00a0')}\u00a0\u00a0`),
      ];
    });
}

function numberDocx({ texts }: Docx): void {
  const grey = '<w:rPr><w:rStyle w:val="VerbatimChar"/><w:color w:val="808080"/></w:rPr>';
  for (const [[paragraph], numbers] of marked(texts, 'w:p')) {
    const starts = elementsIn(paragraph).filter((one) => one.name === 'w:pPr' || childAt(one, 'w:br'));
    for (const [index, start] of starts.entries()) insertAfter(start, textRun(numbers[index] ?? '', grey));
  }
}

function numberOdt({ body }: Odt): void {
  for (const [paragraphs, numbers] of marked([body], 'text:p'))
    for (const [index, paragraph] of paragraphs.entries()) insertAt(paragraph, 0, numbers[index] ?? '');
}
