import { entryOf, textsIn } from '../base/json.js';
import type { Odt } from '../packages/odt.js';
import { takeMarks } from '../packages/xml-edits.js';
import type { Job } from '../plan/job.js';
import { isFixOn, readerOf, usesEmbeddedTypst, writesHtml } from '../plan/job-traits.js';
import { Equations, isEquation, referenceIn } from '../resources/math/equations.js';
import type { Draft } from '../run/draft.js';
import { filtersOf } from '../run/inputs/filter-order.js';
import { bringsMathScript } from '../run/inputs/math-script.js';
import { editOffice } from '../run/outputs/edit-output.js';
import { inlineMark } from '../run/outputs/office-marks.js';
import type { Step } from '../run/step.js';
import { Formula, Para, RawBlock, RawInline, Str } from '../tree/build.js';
import { withMeta } from '../tree/meta.js';
import type { Block, Document, Inline, NodeOf, RawNode } from '../tree/nodes.js';
import { rawTexOf } from '../tree/text.js';
import { collect, walkBody, walkDocument } from '../tree/walk.js';

const PAGE_BREAK = /^\s*\\(newpage|pagebreak|clearpage|cleardoublepage)[\s{}]*$/;
/** These must be known before citeproc runs, even where a filter of the user's is still to come. */
const BEFORE_CITEPROC = /^\\(label|\w*ref|\w*cite\w*)\b/i;

/** TeX in Markdown does its job in every format: a page break, an equation, a theorem, a table or a reference. */
export const texCommands: Step = {
  name: 'tex-commands',
  applies: (job) =>
    /^(docx|odt|pptx|html[45]?|epub[23]?)$/.test(job.writer) ||
    (job.writer === 'typst' && (!usesEmbeddedTypst(job) || isFixOn(job, 'pdf-latex-only'))),
  meaning: (document, draft) =>
    withTexRead(document, draft, filtersOf(draft)[1].some(({ type }) => type !== 'citeproc') ? BEFORE_CITEPROC : /^/),
  async content(typed, draft) {
    const { job } = draft;
    const given = (await withTexRead(typed, draft, /^/)) ?? typed;
    const nodes = collect(given, 'RawInline', 'RawBlock', 'Math');
    if (!nodes.some((node) => node.t === 'Math' || rawTexOf(node))) return given;
    let count = 0;
    const equations = new Equations(job, () => String(++count));
    const parted = walkBody(given, { RawBlock: statementsOf });
    const document = hasMathScript(draft) ? parted : withFormulas(parted, equations, readerOf(job) === 'latex');
    const asNumber = (tex?: string): Inline | undefined => {
      const { label = '', isBracketed } = referenceIn(tex) ?? {};
      const number = equations.numbers.get(label);
      return number === undefined ? undefined : Str(isBracketed ? `(${number})` : number);
    };
    const resolved = walkDocument(document, {
      Math: ({ c }) => asNumber(c[1]),
      RawInline: (raw) => asNumber(rawTexOf(raw)),
    });
    return withBreaks(resolved, draft);
  },
  // Those of HTML have come since.
  format: withBreaks,
};

function withBreaks(document: Document, draft: Draft): Document {
  const { job } = draft;
  if (!collect(document, 'RawInline', 'RawBlock').some(isBreak)) return document;
  if (job.writer === 'odt') draft.afterWriting(() => editOffice(draft, { odt: breakPages }));
  return walkDocument(document, {
    RawInline: (raw) => (isBreak(raw) ? breakInText(job) : undefined),
    RawBlock: (raw) => (isBreak(raw) ? breakBetweenBlocks(job) : undefined),
  });
}

/** `{=latex}` says that other formats are not to get it, and so only the format `tex` is read. */
async function withTexRead(document: Document, draft: Draft, wanted: RegExp): Promise<Document | undefined> {
  const { 'header-includes': header, title, abstract } = document.meta;
  const own = withMeta({ ...document, meta: {} }, { title, abstract });
  const isPassedOn = (tex: string): boolean =>
    (isEquation(tex) && hasMathScript(draft)) ||
    /^(\s*\\(appendix|\w+matter|tableofcontents|listof\w+)\b)+\s*$/.test(tex);
  const raws = collect(own, 'RawInline', 'RawBlock').filter(
    ({ c }) => c[0] === 'tex' && wanted.test(c[1]) && !isPassedOn(c[1]),
  );
  const headers = (draft.job.pandoc['include-in-header'] ?? []).filter((file) => /\.(tex|sty)$/.test(file));
  if (raws.length === 0 && (headers.length === 0 || wanted === BEFORE_CITEPROC)) return undefined;
  const preamble = [
    ...collect(withMeta({ ...own, blocks: [], meta: {} }, { header }), 'RawInline', 'RawBlock').map(({ c }) => c[1]),
    ...headers.map((file) => draft.readText(file) ?? ''),
  ];
  const made = await (await import('../resources/latex/in-markdown.js')).withRawsRead(
    own,
    raws,
    preamble.join('\n'),
    draft,
  );
  return withMeta({ ...document, blocks: made.blocks }, made.meta);
}

const isBreak = (raw: RawNode): boolean => PAGE_BREAK.test(rawTexOf(raw) ?? '');

/** These get an environment as it is, and number it. */
function hasMathScript(draft: Draft): boolean {
  const isAsked = textsIn(draft.job.pandoc['html-math-method']).some((text) => /^(mathjax|katex)$/.test(text));
  return writesHtml(draft.job) && (isAsked || bringsMathScript(draft));
}

/** Pandoc makes one block of commands that follow each other. This parts it around its page breaks and environments. */
function statementsOf(raw: NodeOf<'RawBlock'>): Block[] | undefined {
  const tex = rawTexOf(raw) ?? '';
  const cuts = [0];
  let depth = 0;
  for (const { 0: token, index } of tex.matchAll(/%.*|\\(?:begin|end)\{[^}]*\}|\\[a-zA-Z]+(?:\{\})?|\\.|[{}]/g)) {
    const [opens, closes] = [/^(\{|\\begin\{)/.test(token), /^(\}|\\end\{)/.test(token)];
    if (depth === 0 && (isEquation(token) || PAGE_BREAK.test(token))) cuts.push(index);
    depth += Number(opens) - Number(closes);
    const endsBreak = PAGE_BREAK.test(token) && tex[index + token.length] !== '[';
    if (depth === 0 && (token.startsWith('\\end{') || endsBreak)) cuts.push(index + token.length);
  }
  const parts = cuts.map((cut, index) => tex.slice(cut, cuts[index + 1]).trim()).filter(Boolean);
  return parts.length > 1 ? parts.map((part) => RawBlock(raw.c[0], part)) : undefined;
}

function withFormulas(document: Document, equations: Equations, countsAll: boolean): Document {
  const formulaOf = (raw: RawNode): Inline[] | undefined =>
    isEquation(rawTexOf(raw)) ? [Formula(equations.formula(raw.c[1], true))] : undefined;
  return walkBody(document, {
    RawInline: formulaOf,
    RawBlock: (raw) => formulaOf(raw)?.map((formula) => Para([formula])),
    Math: ({ c: [kind, tex] }) =>
      isEquation(tex) || /\\tag\b|\\label\s*\{/.test(tex)
        ? Formula(equations.formula(tex, countsAll || tex.includes('\\label')), kind.t)
        : undefined,
  });
}

const WORD_BREAK = '<w:r><w:br w:type="page"/></w:r>';
/** Unlike a page break, this is allowed inside a list or a div. With one column it is the same. */
const TYPST_BREAK = '#colbreak(weak: true);';

function breakInText(job: Job): Inline | undefined {
  if (writesHtml(job)) return RawInline('html', '<span style="display: block; page-break-after: always"></span>');
  const breaks = { typst: RawInline('typst', TYPST_BREAK), docx: RawInline('openxml', WORD_BREAK) };
  return entryOf({ ...breaks, odt: inlineMark(job, 'page-break') }, job.writer);
}

function breakBetweenBlocks(job: Job): Block {
  const breaks: Record<string, Block> = {
    typst: RawBlock('typst', TYPST_BREAK),
    docx: RawBlock('openxml', `<w:p>${WORD_BREAK}</w:p>`),
    odt: Para([inlineMark(job, 'page-break')]),
    pptx: { t: 'HorizontalRule' },
  };
  return breaks[job.writer] ?? RawBlock('html', '<div style="page-break-after: always"></div>');
}

function breakPages(odt: Odt): void {
  for (const [paragraph] of takeMarks(odt.body, 'page-break'))
    odt.vary(paragraph, 'paragraph', { 'fo:break-after': 'page' });
}
