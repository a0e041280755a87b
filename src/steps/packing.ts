import { extensionOf } from '../formats/table.js';
import { editOutput, editPages, packOutput } from '../run/outputs/edit-output.js';
import type { Step } from '../run/step.js';

const PACKAGES = /^(docx|pptx|odt|epub)$/;
const XML = /(^|\.)(xml|xhtml|rels|opf|ncx|fb2|fodt|icml|opml)$/;

/** XML has no spelling for these characters, and none for two hyphens in a comment. */
const FORBIDDEN = /[^\t\n\r -\ufffd]|&#(?:[0-8]|1[124-9]|2\d|3[01]|6553[45]);/g;
const COMMENTS = /<!\[CDATA\[.*?\]\]>|<!--(.*?)-->/gs;

/** Closes the docx, pptx, odt or EPUB that other steps have edited, and sees to it that all XML can be opened. */
export const packing: Step = {
  name: 'packing',
  applies: ({ options }) => !options.plain,
  async finish(draft) {
    const extension = extensionOf(draft.job.format);
    if (PACKAGES.test(extension)) await editOutput(draft, (archive) => archive.editAll(XML, withoutForbidden));
    else if (XML.test(extension)) await editPages(draft, withoutForbidden);
    await packOutput(draft);
  },
};

/** Without what a document's text may hold and XML may not. Pandoc passes it on, and no reader opens the file then. */
function withoutForbidden(xml: string): string {
  return xml
    .replace(FORBIDDEN, (found) => (/^([\v\f]|&#1[12];)$/.test(found) ? ' ' : ''))
    .replace(COMMENTS, (all, comment?: string) => (comment ? `<!--${comment.replace(/-(?=-|$)/g, '- ')}-->` : all));
}
