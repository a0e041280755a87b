import { type ContentsOptions, LISTS, type ListName } from '../../resources/lists.js';
import type { Draft } from '../../run/draft.js';
import { settingOrField } from '../../run/inputs/template-variables.js';
import { editOffice } from '../../run/outputs/edit-output.js';
import { blockMark, inlineMark } from '../../run/outputs/office-marks.js';
import { hasClass } from '../../tree/attributes.js';
import { withContent } from '../../tree/headings.js';
import { fieldText } from '../../tree/meta.js';
import type { Document } from '../../tree/nodes.js';
import { walk } from '../../tree/walk.js';
import { depthOf, titleOfList } from './placed.js';

/** Marks where the body starts and which headings are unlisted, where the settings or the metadata ask for a list. */
export function withContentsMarks(document: Document, draft: Draft): Document | undefined {
  const { job } = draft;
  const names = (Object.keys(LISTS) as ListName[]).filter(
    (name) =>
      draft.options[LISTS[name].option] === true ||
      job.pandoc[LISTS[name].option] === true ||
      settingOrField(draft, name),
  );
  if (names.length === 0) return undefined;
  draft.afterWriting(() => fillLists(draft, names));
  const blocks = walk(document.blocks, {
    Header: (one) =>
      hasClass(one, 'unlisted') ? withContent(one, [...one.c[2], inlineMark(job, 'unlisted')]) : undefined,
  });
  return { ...document, blocks: [blockMark(job, 'body'), ...blocks] };
}

async function fillLists(draft: Draft, names: readonly ListName[]): Promise<void> {
  const lists: ContentsOptions['lists'] = [];
  for (const name of names) {
    const title = await titleOfList(draft, name);
    lists.push({ name, title, isTitleInMetadata: title === fieldText(draft.document.meta[`${name}-title`]) });
  }
  const depth = Math.min(9, depthOf(draft));
  const wanted = { lists, start: draft.job.options.tocStart, depth };
  const [{ fillDocxContents }, { fillOdtContents }] = [await import('./docx.js'), await import('./odt.js')];
  await editOffice(draft, {
    docx: (docx) => fillDocxContents(docx, wanted),
    odt: (odt) => fillOdtContents(odt, wanted),
  });
}
