import { readAsset } from '../../base/assets.js';
import { escapeXml } from '../../packages/xml-edits.js';
import { isEpub } from '../../plan/job-traits.js';
import { hasOwnEpubStyles } from '../../resources/design/fields.js';
import { editOutput } from '../../run/outputs/edit-output.js';
import type { Step } from '../../run/step.js';
import { edited, insertion } from '../../sources/edited-text.js';
import { byAttribute, descendants, elementsIn, findAll, parseTree, textIn } from '../../sources/markup.js';

/** Code wraps at the edge of an e-reader's screen, and a note has its number and a way back. */
export const epubLook: Step = {
  name: 'epub-look',
  applies: isEpub,
  async finish(draft) {
    const css = hasOwnEpubStyles(draft) ? '' : readAsset('steps/epub-look/book.css');
    await editOutput(draft, async (archive) => {
      await archive.editAll(/\/stylesheet1\.css$/, (own) => own + css);
      await archive.editAll(/\.xhtml$/, withWaysBack);
    });
  },
};

/** A reader that shows no pop-up leaves its user at a note with no number. Some releases write the link themselves. */
function withWaysBack(page: string): string {
  if (!page.includes('footnote')) return page;
  const elements = descendants(parseTree(page, 'xhtml', false));
  const byId = byAttribute(elements, 'id');
  const edits = elements.flatMap((link) => {
    const { id, href = '', class: classes = '' } = link.attributes;
    const note = id && /footnote-?ref/i.test(classes) ? byId.get(href.slice(1)) : undefined;
    if (!note || findAll(note, 'a').some(({ attributes }) => attributes.href === `#${id}`)) return [];
    const [first] = elementsIn(note);
    const back = `<a class="note-back" href="#${escapeXml(id ?? '')}">${escapeXml(textIn(link))}.</a> `;
    const at = page.indexOf('>', (first?.name === 'p' ? first : note).span?.[0]) + 1;
    return insertion(at, first?.name === 'p' ? back : `<p>${back}</p>`);
  });
  return edited(page, edits);
}
