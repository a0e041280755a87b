import { remembered } from '../../base/collections.js';
import { Docx } from '../../packages/docx.js';
import { Odt } from '../../packages/odt.js';
import { parseNodes } from '../../packages/parse-xml.js';
import { following, remove, replaceWith } from '../../packages/xml-edits.js';
import { termOf } from '../../resources/terms.js';
import type { Draft } from '../../run/draft.js';
import { editOutput } from '../../run/outputs/edit-output.js';
import { closest, type Element, findAll } from '../../sources/markup.js';
import { docxEditor } from './docx.js';
import type { Editor, Field, ReferenceTarget, TargetKind } from './editor.js';
import { odtEditor } from './odt.js';

export interface ReferenceOptions {
  name: boolean;
  number: boolean;
  /** Unset, headings are numbered only if a reference needs it. */
  numberHeadings: boolean | undefined;
  numberCaptions: boolean;
  offset: number;
  lang: string | undefined;
}

interface Targets {
  targets: ReferenceTarget[];
  byAnchor: Map<string | undefined, ReferenceTarget>;
}

/** A number that the author or a filter wrote into the text: "2.1 Method", "Figure 3: Results". */
const TYPED_HEADING = /^(\d+(?:\.\d+)*)\.?\s/;
const TYPED_CAPTION = /^\p{L}+\.?\s(\d+(?:[.-]\d+)*)[:.]\s/u;

/** Turns each link to a heading, figure or table into fields that show its number and name. */
export function linkAll(draft: Draft, wanted: ReferenceOptions): Promise<void> {
  return editOutput(draft, async (archive) => {
    const editor =
      draft.job.writer === 'docx' ? docxEditor(await Docx.open(archive)) : odtEditor(await Odt.open(archive));
    const { targets, byAnchor } = takeTargets(editor);
    linkSectionNumbers(editor, { targets, byAnchor }, wanted);
    if (!wanted.name && !wanted.number) return;
    const links = editor.roots
      .flatMap((root) => findAll(root, editor.linkElement))
      .flatMap((link) => {
        const target = byAnchor.get(editor.anchorOf(link));
        const holdsPicture = ['w:drawing', 'draw:image'].some((name) => findAll(link, name).length > 0);
        return target && !holdsPicture ? [{ link, target }] : [];
      });
    const typed = new Map<ReferenceTarget, string | undefined>();
    for (const kind of wanted.number ? (['heading', 'figure', 'table'] as const) : []) {
      const own = targets.filter((target) => target.kind === kind);
      const numbers = own.map(
        ({ name }) => (kind === 'heading' ? TYPED_HEADING : TYPED_CAPTION).exec(editor.textOf(name))?.[1],
      );
      const isNeeded = links.some(({ target }) => target.kind === kind);
      if (numbers.every(Boolean)) for (const [index, target] of own.entries()) typed.set(target, numbers[index]);
      else if (kind === 'heading') {
        if (wanted.numberHeadings ?? isNeeded) editor.numberHeadings(own, wanted.offset);
      } else if (isNeeded && wanted.numberCaptions)
        editor.numberCaptions(own, await termOf(draft, wanted.lang, kind === 'figure' ? 'Figure' : 'Table'));
    }
    const known = new Map<ReferenceTarget, Field[]>();
    for (const { target } of links)
      remembered(known, target, () => fieldsOf(editor, target, wanted, typed.get(target)));
    for (const { link, target } of links)
      replaceWith(link, (known.get(target) ?? []).map((field) => field(link)).join(editor.plain(' ')));
  });
}

/** A link that shows a section's number becomes a field, where the heading has that very number. */
function linkSectionNumbers(editor: Editor, { targets, byAnchor }: Targets, wanted: ReferenceOptions): void {
  const marks = editor.roots.flatMap((root) => findAll(root, 'panpress-number'));
  const headings = targets.filter(({ kind }) => kind === 'heading');
  if (marks.length > 0 && headings.length > 0 && wanted.numberHeadings) editor.numberHeadings(headings, wanted.offset);
  const fields = new Map<ReferenceTarget, Field | undefined>();
  for (const mark of marks) {
    const link = closest(mark, editor.linkElement);
    remove(mark);
    const target = link && byAnchor.get(editor.anchorOf(link));
    if (!link || !target) continue;
    const field = remembered(fields, target, () => editor.numberField(target))?.(link);
    if (field && editor.textOf(parseNodes(field)) === editor.textOf([link])) replaceWith(link, field);
  }
}

/** What has no number is shown by its name, so that no reference is blank. */
function fieldsOf(editor: Editor, target: ReferenceTarget, wanted: ReferenceOptions, typed?: string): Field[] {
  if (typed !== undefined && !wanted.name) return [editor.linkWith(typed)];
  const number = wanted.number && typed === undefined ? editor.numberField(target) : undefined;
  return [...(number ? [number] : []), ...(wanted.name || !number ? [editor.nameField(target)] : [])];
}

/** Removes what targets.ts added. */
function takeTargets(editor: Editor): Targets {
  const byParagraph = new Map<Element, ReferenceTarget>();
  const byAnchor = new Map<string | undefined, ReferenceTarget>();
  for (const mark of editor.roots.flatMap((root) => findAll(root, 'panpress-target'))) {
    const paragraph = closest(mark, 'w:p', 'text:p', 'text:h') as Element;
    const target = byParagraph.get(paragraph) ?? { kind: mark.attributes.value as TargetKind, paragraph, name: [] };
    byParagraph.set(paragraph, target);
    const rest = following(mark);
    const end = rest.findIndex(({ name }) => name === 'panpress-name');
    for (const link of rest.slice(0, end)) byAnchor.set(editor.anchorOf(link), target);
    for (const node of [mark, ...rest.slice(0, end + 1)]) remove(node);
    target.name = rest.slice(end + 1);
  }
  byAnchor.delete(undefined);
  for (const [anchor, { name }] of byAnchor) if (name.length === 0) byAnchor.delete(anchor);
  return { targets: [...byParagraph.values()].filter(({ name }) => name.length > 0), byAnchor };
}
