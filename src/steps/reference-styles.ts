import { toList } from '../base/json.js';
import { SCRATCH } from '../engine/engine.js';
import { Archive } from '../packages/archive.js';
import type { Heading } from '../packages/docx.js';
import { Docx, docxTextOf } from '../packages/docx.js';
import { setProperty } from '../packages/docx-properties.js';
import { settingOf } from '../packages/docx-styles.js';
import { counterOf, decimalFormats } from '../packages/heading-numbers.js';
import { Odt } from '../packages/odt.js';
import { append, firstAfter, remove, xmlOf } from '../packages/xml-edits.js';
import { hasOwnReference } from '../resources/design/fields.js';
import type { Draft } from '../run/draft.js';
import { editOutput } from '../run/outputs/edit-output.js';
import { isOffice } from '../run/outputs/office-marks.js';
import type { Step } from '../run/step.js';
import { write } from '../run/write.js';
import type { Element } from '../sources/markup.js';
import { byAttribute, childAt, descendants, elementsIn } from '../sources/markup.js';

const STYLE_USES = /^w:(pStyle|rStyle|tblStyle|basedOn|link|next)$/;

/** A user's reference document gets pandoc's styles where it lacks one that is used, and no heading has two numbers. */
export const referenceStyles: Step = {
  name: 'reference-styles',
  applies: isOffice,
  format(_document, draft) {
    if (hasOwnReference(draft)) draft.afterWriting(() => editOutput(draft, (archive) => complete(draft, archive)));
    return undefined;
  },
};

async function complete(draft: Draft, archive: Archive): Promise<void> {
  if (draft.job.writer === 'odt') return completeOdt(draft, await Odt.open(archive));
  const docx = await Docx.open(archive);
  const known = new Set(elementsIn(docx.styles.root, 'w:style').map(({ attributes }) => attributes['w:styleId']));
  const usedIn = (root: Element): string[] =>
    descendants(root).flatMap(({ name, attributes }) => (STYLE_USES.test(name) && attributes['w:val']) || []);
  const wanted = new Set([...docx.texts, docx.styles.root].flatMap(usedIn).filter((id) => !known.has(id)));
  const usual = wanted.size > 0 ? await usualStylesOf(draft, 'word/styles.xml') : undefined;
  const theirs = byAttribute(elementsIn(usual, 'w:style'), 'w:styleId');
  const nameOf = (style: Element | undefined): string | undefined => settingOf(style, 'w:name')?.toLowerCase();
  // Word translates the ids of its own styles, and keeps their names.
  const idsByName = new Map(
    elementsIn(docx.styles.root, 'w:style').map((style) => [nameOf(style), style.attributes['w:styleId']]),
  );
  const renamed = new Map<string | undefined, string>();
  for (const id of wanted) {
    const style = theirs.get(id);
    const own = style && idsByName.get(nameOf(style));
    if (own) renamed.set(id, own);
    if (!style || own) continue;
    delete style.attributes['w:default'];
    append(docx.styles.root, xmlOf(style));
    for (const other of usedIn(style)) if (!known.has(other)) wanted.add(other);
  }
  for (const { name, attributes } of renamed.size > 0
    ? [...docx.texts, docx.styles.root].flatMap((root) => descendants(root))
    : [])
    if (STYLE_USES.test(name)) attributes['w:val'] = renamed.get(attributes['w:val']) ?? attributes['w:val'] ?? '';
  numberOnce(docx);
}

async function completeOdt(draft: Draft, odt: Odt): Promise<void> {
  const nameOf = ({ attributes }: Element): string => attributes['style:name'] ?? '';
  const known = new Set([...elementsIn(odt.styles), ...descendants(odt.body)].map(nameOf));
  const usedIn = (root: Element): string[] =>
    [root, ...descendants(root)].flatMap(
      ({ attributes }) => attributes['text:style-name'] ?? attributes['style:parent-style-name'] ?? [],
    );
  const wanted = new Set(usedIn(odt.body).filter((name) => !known.has(name)));
  const usual = wanted.size > 0 ? childAt(await usualStylesOf(draft, 'styles.xml'), 'office:styles') : undefined;
  for (const name of wanted) {
    const style = elementsIn(usual).find((one) => nameOf(one) === name);
    if (style) append(odt.styles, xmlOf(style));
    for (const other of style ? usedIn(style) : []) if (!known.has(other)) wanted.add(other);
  }
}

/** Those that this release writes without a reference document. */
async function usualStylesOf(draft: Draft, part: string): Promise<Element | undefined> {
  const { output, writer } = draft.job;
  const options = { to: writer, 'output-file': output, 'data-dir': SCRATCH };
  const { written } = await write(draft, { meta: {}, blocks: [], media: new Map() }, options);
  return written[output] && (await Archive.open(written[output])).tree(part);
}

/** Where the styles would count as the document does, their numbers stay. Else ours do, since the text refers to them. */
function numberOnce(docx: Docx): void {
  const typedIn = ({ paragraph }: Heading): Element | undefined =>
    elementsIn(paragraph, 'w:r').find((run) => settingOf(run, 'w:rPr', 'w:rStyle') === 'SectionNumber');
  const all = docx.headings();
  const [automatic, typed] = [all.filter(({ number }) => number), all.filter(typedIn)];
  if (automatic.length === 0 || typed.length === 0) return;
  const count = counterOf(decimalFormats(1, 0));
  const countsAlike = typed.every((heading) => count(heading.level) === docxTextOf(toList(typedIn(heading))));
  for (const heading of automatic) {
    const run = typedIn(heading);
    if (!run || !countsAlike) setProperty(heading.paragraph, '<w:numPr><w:numId w:val="0"/></w:numPr>');
    else for (const one of [firstAfter(run, (next) => childAt(next, 'w:tab') !== undefined), run]) remove(one);
  }
}
