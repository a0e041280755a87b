import type { Job } from '../../plan/job.js';
import { bringsFilters, readerOf } from '../../plan/job-traits.js';
import { GENERATORS } from '../../project/generators/index.js';
import { valueAt } from '../../project/settings-file.js';
import { hasOpenDialect, type MarkdownChoice, markdownChoicesOf } from '../../run/inputs/markdown-choice.js';
import { frontMatterOf } from '../../run/inputs/metadata-blocks.js';
import { editSource, sourceTextOf, textForPandoc } from '../../run/inputs/source-text.js';
import type { Step } from '../../run/step.js';
import { labelEdits } from '../../sources/components/directives.js';
import type { TextEdit } from '../../sources/edited-text.js';
import { type MarkdownOutline, onceFor, outlineOf } from '../../sources/markdown/outline.js';
import { chunkEdits, hiddenLineEdits } from './chunks.js';
import { componentPageOf } from './component-page.js';
import { withSections } from './divs.js';
import { fenceEdits, rawAtFenceEdits } from './fences.js';
import { formulaEdits } from './formulas.js';
import { type Includer, includeEdits } from './includes.js';
import { inlineEdits } from './inlines.js';
import { markSpacingEdits } from './marks.js';
import { docstringEdits, sharedLinkEdits } from './mkdocs.js';
import { translateCells } from './notebook-cells.js';
import { withQuartoDivs } from './quarto-divs.js';
import { calloutEdits, fenceBelowTagEdits, markdownInHtmlEdits, mdxBlockEdits, sectionEdits } from './sections.js';
import { type Speaks, syntaxOf } from './syntax.js';
import { type Parsers, translateTags } from './tags.js';
import { mdxEdits, noteUnknown, reportUnknown, templateCodeIn } from './template-code.js';
import { Vault } from './vault.js';
import { wikiLinkEdits } from './wiki-links.js';

/** Each pass takes one level of indented notes and tabs. */
const MOST_PASSES = 20;
const MOST_FENCES_BELOW_TAGS = 200;

/**
 * Turns what generators add to Markdown into what pandoc reads. What cannot be prose counts anywhere. All else, and
 * whatever removes text or changes code, counts only where the project has that generator.
 */
export const siteSyntax: Step = {
  name: 'site-syntax',
  applies: (job) => hasOpenDialect(job) || isNotebook(job),
  async begin(jobs, { project }) {
    const all = jobs.flatMap(({ sources, options }) =>
      sources.map((source) => syntaxOf(source, project.generatorOf(source, options))),
    );
    if (all.some((speaks) => speaks('mdx'))) parsers.mdx = (await import('../../sources/components/mdx.js')).mdxPartsOf;
    if (all.some((speaks) => speaks('liquid'))) parsers.liquid = (await import('./liquid.js')).liquidEdits;
  },
  prepare(draft) {
    const { sources } = draft.job;
    const vault = new Vault(draft);
    const includerOf = (source: string): Includer => {
      const generator = draft.generatorOf(source);
      return { draft, vault, generator, speaks: syntaxOf(source, generator) };
    };
    if (isNotebook(draft.job)) {
      for (const source of sources) translateNotebook(includerOf(source), source);
      return;
    }
    for (const source of sources) expand(includerOf(source), source);
    for (const choice of markdownChoicesOf(draft)) translate(includerOf(choice.source), choice);
  },
  before: (document) => withQuartoDivs(withSections(document) ?? document),
  check: reportUnknown,
};

const parsers: Parsers = {};

const isNotebook = (job: Job): boolean => job.pandoc.from === undefined && readerOf(job) === 'ipynb';

function translateNotebook(includer: Includer, source: string): void {
  if (!includer.speaks('myst', 'quarto')) return;
  translateCells(includer.draft, source, () => {
    expand(includer, source);
    translate(includer, { source, dialect: 'github' });
  });
}

/** What comes before the choice of a reader, since that goes by the text that is left. */
function expand(includer: Includer, source: string): void {
  const { draft, generator, speaks } = includer;
  const edit = (editsOf: (outline: MarkdownOutline) => TextEdit[]): unknown =>
    editSource(draft, source, editsOf(outlineOf(textForPandoc(draft, source))));
  editSource(draft, source, includeEdits(includer, sourceTextOf(draft, source), [source]));
  if (speaks('liquid')) edit(rawAtFenceEdits);
  if (speaks('docusaurus')) edit(mdxBlockEdits);
  translateTags(includer, source, parsers);
  if (speaks('mdbook')) edit((outline) => hiddenLineEdits(outline, generator.hiddenLines ?? {}));
  if (speaks('mkdocstrings')) {
    const { placeOf } = sourceTextOf(draft, source);
    edit((outline) => docstringEdits(outline, (at) => noteUnknown(draft, '":::" of mkdocstrings', placeOf(at))));
  }
  if (speaks('quarto') || /\.rmd$/i.test(source)) {
    const layers = [frontMatterOf(draft, source).values, draft.ask('variables', source)];
    const isEchoed =
      String(layers.map((one) => valueAt(one, 'execute.echo')).find((one) => one !== undefined)) !== 'false';
    const { placeOf } = sourceTextOf(draft, source);
    edit((outline) => chunkEdits(outline, isEchoed, (written, at) => noteUnknown(draft, written, placeOf(at))));
  }
  if (textForPandoc(draft, source).includes(')=')) edit((outline) => labelEdits(outline, speaks('myst', 'sphinx')));
  const owner = speaks('quarto') ? 'quarto' : speaks('sphinx') ? 'myst' : generator.name;
  const marks = owner === 'none' ? undefined : GENERATORS[owner].marks;
  if (marks) edit((outline) => marks(outline, componentPageOf(includer, source)));
}

function translate(
  { draft, vault, generator, speaks }: Includer,
  { source, dialect }: Pick<MarkdownChoice, 'source' | 'dialect'>,
): void {
  const outlineNow = (): MarkdownOutline => outlineOf(textForPandoc(draft, source));
  let count = 0;
  const pass = (editsOf: (outline: MarkdownOutline, speaks: Speaks) => TextEdit[], most = 1): void => {
    const key = `pass ${count++} ${dialect} ${speaks.key}`;
    for (let passes = 0; passes < most; passes++) {
      const outline = outlineNow();
      const edits = onceFor(outline, key, () => editsOf(outline, speaks));
      editSource(draft, source, edits);
      if (textForPandoc(draft, source) === outline.text) return;
    }
  };
  const blockEdits = (outline: MarkdownOutline): TextEdit[] => {
    const inHtml = dialect === 'github' ? markdownInHtmlEdits(outline) : [];
    return inHtml.length > 0 ? inHtml : sectionEdits(outline, dialect, speaks);
  };
  const titleEdits = (outline: MarkdownOutline): TextEdit[] => [
    ...calloutEdits(outline),
    ...fenceEdits(outline, speaks),
  ];
  if (speaks('mdx')) pass(mdxEdits);
  if (dialect === 'github' && speaks('jekyll', 'mkdocs', 'mdx')) pass(fenceBelowTagEdits, MOST_FENCES_BELOW_TAGS);
  pass(blockEdits, MOST_PASSES);
  for (const editsOf of [titleEdits, markSpacingEdits, formulaEdits]) pass(editsOf);
  editSource(draft, source, wikiLinkEdits(draft, vault, source, outlineNow(), speaks));
  editSource(draft, source, sharedLinkEdits(draft, generator, outlineNow()));
  pass(inlineEdits, MOST_PASSES);
  const { text, placeOf } = sourceTextOf(draft, source);
  const [first, ...others] = templateCodeIn(outlineOf(text), speaks);
  // A filter may be there to run it.
  if (!first || bringsFilters(draft.options)) return;
  const rest = others.length === 1 ? 'is one more' : `are ${others.length} more`;
  const more = others.length > 0 ? `, and neither ${rest} in this source` : '';
  const message = `${first.written} is code for a site generator, and is not run here${more}. Write its result as Markdown, or put "template-code" under "ignore".`;
  draft.report('warning', 'template-code', message, placeOf(first.offset));
}
