import path from 'node:path';
import { escapeRegExp } from '../base/escape.js';
import { isObject, type Json, toList } from '../base/json.js';
import { orNothing } from '../base/or-nothing.js';
import type { Job } from '../plan/job.js';
import { bringsFilters, isFixOn, isReadByPeople, readerOf, writesHtml } from '../plan/job-traits.js';
import { valueAt } from '../project/settings-file.js';
import { isEquation } from '../resources/math/equations.js';
import type { Draft } from '../run/draft.js';
import { editSource, textForPandoc } from '../run/inputs/source-text.js';
import { readersOf } from '../run/outcome.js';
import { parseEach } from '../run/shared-readings.js';
import type { Step } from '../run/step.js';
import { percentDecoded } from '../sources/address.js';
import { edited, filled, isWithin, spanOf } from '../sources/edited-text.js';
import { blocksOfKind, outlineOf } from '../sources/markdown/outline.js';
import { attributeOf, classesOf, hasClass, urlOf, withUrl } from '../tree/attributes.js';
import { CodeBlock, Div, Formula, Para, RawBlock } from '../tree/build.js';
import { walkSources } from '../tree/chapters.js';
import { githubId } from '../tree/ids.js';
import type { Block, NodeOf } from '../tree/nodes.js';
import { collect } from '../tree/walk.js';

const FORMULA =
  /(?<!\\)\$\$(?<shown>.+?)\$\$|(?<![\\$])\$(?<inline>(?:\\.|[^$\\\n]|\n(?!\s*\n))+?)\$|(?<whole>\\begin\{(?<name>[a-zA-Z]+\*?)\}.*?\\end\{\k<name>\})|\\\\\((?<round>.+?)\\\\\)|\\\\\[(?<square>.+?)\\\\\]/gs;
/** What Python prints of an object that has no text. */
const NO_TEXT = /^<[\w.]+(?: object)?(?: at 0x\w+)?>$/;

/** A notebook looks as it does in Jupyter. Nothing is executed. */
export const notebookSources: Step = {
  name: 'notebook-sources',
  applies: (job) => readerOf(job) === 'ipynb' && job.writer !== 'ipynb' && !job.isPasted,
  prepare(draft) {
    for (const source of draft.job.sources) {
      const text = textForPandoc(draft, source);
      const notebook = /[$\\]/.test(text) ? orNothing((): Json => JSON.parse(text)) : undefined;
      // Notebooks from before 2015 have worksheets.
      const cells = [notebook, ...toList(valueAt(notebook, 'worksheets'))]
        .flatMap((one) => toList(valueAt(one, 'cells')))
        .filter(isObject);
      const changed = cells.filter((cell) => {
        const typed = cell.cell_type === 'markdown' ? toList(cell.source).join('') : '';
        const spelt = withFormulasForPandoc(typed);
        return spelt !== typed && Object.assign(cell, { source: [spelt] });
      });
      // Without footnotes, pandoc takes one for the address of a link, and drops it.
      if (text.includes('[^') && draft.job.pandoc.from === undefined) readWithFootnotes(draft, source);
      if (changed.length > 0)
        editSource(draft, source, [{ start: 0, end: text.length, text: JSON.stringify(notebook, null, 1) }]);
    }
  },
  async read(document, draft) {
    const { job, options } = draft;
    const texts = collect(document.blocks, 'RawBlock').filter(({ c }) => c[0] === 'markdown');
    const parsed = await parseEach(
      draft,
      texts.map(({ c }) => withFormulasForPandoc(c[1])),
      'markdown',
    );
    const isChosen = (options['ipynb-output'] ?? 'best') === 'best' && !bringsFilters(options);
    const isFlat =
      !bringsFilters(options) &&
      isReadByPeople(job) &&
      (!writesHtml(job) || job.options.site || job.sources.length > 1);
    return walkSources(document, (source) => ({
      Link: (link) => withUrl(link, withHeadingsId(draft, source(), urlOf(link))),
      // A raw cell that names no format is shown as it is, unless it is front matter.
      RawBlock: ({ c: [format, text] }) =>
        format === 'ipynb' && isReadByPeople(job) && !/^---\n|^\s*\\/.test(text) ? CodeBlock(text) : undefined,
      Div(div) {
        if (hasClass(div, 'output'))
          return isChosen ? Div(richFormOf(div.c[1], job, parsed) ?? div.c[1], div.c[0]) : undefined;
        if (!hasClass(div, 'cell')) return undefined;
        const shown = shownOf(div);
        // A heading inside a div starts no section.
        return shown.length === 0 || (isFlat && hasClass(div, 'markdown')) ? shown : Div(shown, div.c[0]);
      },
    }));
  },
};

function readWithFootnotes({ job, facts }: Draft, source: string): void {
  const own = readersOf(job, facts).find((reader) => reader.source === source);
  facts.readers = [
    ...toList(facts.readers as Json),
    { source, from: `${own?.from}+footnotes`, reason: 'it has footnotes' },
  ];
}

/** Jupyter's id for a heading keeps its capitals and its punctuation. */
function withHeadingsId(draft: Draft, source: string, url: string): string {
  const [, file, fragment = ''] = /^([^#:]*\.ipynb|)#(.+)$/.exec(url) ?? [];
  const [written, id] = [percentDecoded(fragment), githubId(percentDecoded(fragment))];
  if (file === undefined || written === id || !source.endsWith('.ipynb')) return url;
  const text = draft.quietly(() =>
    draft.readText(file ? path.posix.join(path.posix.dirname(source), percentDecoded(file)) : source),
  );
  return new RegExp(`(id|name) *= *\\\\?["']?${escapeRegExp(written)}`).test(text ?? '') ? url : `${file}#${id}`;
}

/** MathJax takes a bare environment, and spaces inside the dollar signs. */
function withFormulasForPandoc(markdown: string): string {
  if (!/[$\\]/.test(markdown)) return markdown;
  const outline = outlineOf(markdown);
  const code = [...blocksOfKind(outline, 'fence'), ...outline.inlines.filter(({ kind }) => kind === 'code')].sort(
    (a, b) => a.start - b.start,
  );
  const edits = [...filled(markdown, code).matchAll(FORMULA)].flatMap((match) => {
    const { shown, inline, whole, round, square } = match.groups ?? {};
    const tex = (shown ?? inline ?? whole ?? round ?? square ?? '')
      .trim()
      .replace(/\n\s*\n/g, '\n')
      .replace(/\\$/, '\\,');
    const isPrice = inline !== undefined && /^\d.*\s$/s.test(inline) && !/[\\^_=]/.test(inline);
    const isCode =
      match[0] !== markdown.slice(match.index, match.index + match[0].length) ||
      isWithin(blocksOfKind(outline, 'code_block'), match.index);
    const mark = (inline ?? round) === undefined || isEquation(tex) ? '$$' : '$';
    if (isPrice && !isCode) return { ...spanOf(match), text: match[0].replaceAll('$', '\\$') };
    return isCode || tex === '' ? [] : { ...spanOf(match), text: mark + tex + mark };
  });
  return edited(markdown, edits);
}

/** By the tags of Jupyter Book and nbconvert, and by what is folded away in JupyterLab. */
function shownOf(cell: NodeOf<'Div'>): Block[] {
  const marks = ['tags', 'jupyter'].map((name) => attributeOf(cell, name)).join();
  const hides = (part: string): boolean => new RegExp(`"(remove|hide)[-_]${part}s?"`).test(marks);
  const isFolded = (part: string): boolean => new RegExp(`"${part}_hidden": *true`).test(marks);
  const hidesOutput = hides('output') || isFolded('outputs');
  const hidesInput = hides('input') || isFolded('source') || attributeOf(cell, 'hide_input') === 'true';
  const isHidden = (block: Block): boolean =>
    block.t === 'Div' && hasClass(block, 'output')
      ? hidesOutput || classesOf(block).some((name) => name.startsWith('std') && hides(name))
      : hasClass(cell, 'code') && (hidesInput || (block.t === 'CodeBlock' && block.c[1].trim() === ''));
  return hides('cell') ? [] : cell.c[1].filter((block) => !isHidden(block));
}

/** Of the forms of one output, the one that Jupyter shows, where pandoc would choose its text. */
function richFormOf(forms: readonly Block[], job: Job, parsed: ReadonlyMap<string, Block[]>): Block[] | undefined {
  const rawOf = (format: string): string | undefined =>
    forms.flatMap((form) => (form.t === 'RawBlock' && form.c[0] === format ? form.c[1] : []))[0];
  const [html, markdown, latex] = ['html', 'markdown', 'latex'].map(rawOf);
  // The state of a widget or of a chart is for a script.
  const readable = forms.filter((form) => form.t !== 'CodeBlock' || !hasClass(form, 'json'));
  const hasPicture = collect(forms, 'Image').length > 0;
  const isScript = html !== undefined && /<script/i.test(html) && !/<table/i.test(html);
  if (isScript && hasPicture) return readable.filter((form) => form.t !== 'RawBlock');
  if (html !== undefined && writesHtml(job)) return undefined;
  if (markdown !== undefined) return [Div(parsed.get(withFormulasForPandoc(markdown)) ?? [])];
  const [, , formula] = /^\s*(\$*)((?:\\\$|[^$])+)\1\s*$/.exec(latex ?? '') ?? [];
  if (
    formula &&
    (latex?.trim().startsWith('$') || isEquation(formula) || /^\s*\\begin\{\w*(matrix|array|aligned)\}/.test(formula))
  )
    return [Para([Formula(formula.replace(/^\s*\\displaystyle/, '').trim())])];
  const isMute = forms.some((form) => form.t === 'CodeBlock' && NO_TEXT.test(form.c[1]));
  return html !== undefined && isMute && !hasPicture && !isScript && isFixOn(job, 'raw-html')
    ? [Div([RawBlock('html', html)])]
    : readable.length > 0
      ? readable
      : undefined;
}
