import { escapeHtml } from '../../base/escape.js';
import { type Docx, textRun } from '../../packages/docx.js';
import { append, firstAfter, remove } from '../../packages/xml-edits.js';
import type { Job } from '../../plan/job.js';
import { readsNotebook, usesEmbeddedTypst } from '../../plan/job-traits.js';
import { typstString } from '../../resources/math/in-typst.js';
import type { Draft } from '../../run/draft.js';
import { editOffice } from '../../run/outputs/edit-output.js';
import { blockMark } from '../../run/outputs/office-marks.js';
import type { Step } from '../../run/step.js';
import { elementsIn, findAll } from '../../sources/markup.js';
import { attrOf, classesOf, idOf, withAttr } from '../../tree/attributes.js';
import { RawBlock, underTypstRules } from '../../tree/build.js';
import type { Block, NodeOf } from '../../tree/nodes.js';
import { collect, walkBody } from '../../tree/walk.js';
import type { CodeToken, TokenKind } from './tokens.js';
import { linesOfTerminal, linesOfTranscript } from './tokens.js';

const WORD_STYLES: Record<TokenKind, string> = {
  in: 'InformationTok',
  kw: 'KeywordTok',
  st: 'StringTok',
  co: 'CommentTok',
  dv: 'DecValTok',
  fu: 'FunctionTok',
};
/** Those of Typst's own highlighting. */
const COLOURS: Record<TokenKind, string> = {
  in: '74747c',
  kw: 'd73948',
  st: '198810',
  co: '74747c',
  dv: 'b60157',
  fu: '4b69c6',
};

const colouredOutputs = new WeakMap<Draft, Map<string, CodeToken[][]>>();

/**
 * Colours the prompts and the commands of `console`, `pycon` and their kin, which pandoc does not know. A definition of
 * their syntax would do it too, but would cost every conversion a fresh pandoc.
 */
export const transcripts: Step = {
  name: 'transcripts',
  applies: (job) =>
    (/^(html5?|epub3?|docx)$/.test(job.writer) || usesEmbeddedTypst(job)) &&
    !job.isPasted &&
    ['syntax-definitions', 'syntax-highlighting'].every((key) => job.pandoc[key] === undefined),
  // The colours of a notebook's outputs are gone before a filter sees them.
  read(document, draft) {
    const codes = readsNotebook(draft.job)
      ? collect(document.blocks, 'CodeBlock').map(({ c }) => linesOfTerminal(c[1]))
      : [];
    const textOf = (lines: CodeToken[][]): string =>
      lines.map((tokens) => tokens.map(([text]) => text).join('')).join('\n');
    colouredOutputs.set(draft, new Map(codes.flatMap((lines) => (lines ? [[textOf(lines), lines]] : []))));
    return undefined;
  },
  format(document, draft) {
    const { job } = draft;
    const runs: string[] = [];
    const coloured = walkBody(document, {
      CodeBlock(code) {
        const [name = '', ...others] = classesOf(code);
        const lines =
          others.length === 0 &&
          attrOf(code)[2].length === 0 &&
          (name ? linesOfTranscript(name, code.c[1]) : colouredOutputs.get(draft)?.get(code.c[1]));
        if (!lines) return undefined;
        if (job.writer === 'typst') return forTypst(code, lines);
        return job.writer === 'docx' ? forWord(code, lines, job, runs) : forHtml(code, lines);
      },
    });
    if (runs.length > 0) draft.afterWriting(() => editOffice(draft, { docx: (docx) => colourDocx(docx, runs) }));
    return coloured;
  },
};

type Code = NodeOf<'CodeBlock'>;

function forHtml(code: Code, lines: CodeToken[][]): Block {
  const written = ([text, kind]: CodeToken): string =>
    kind ? `<span class="${kind}">${escapeHtml(text)}</span>` : escapeHtml(text);
  const id = idOf(code) && ` id="${escapeHtml(idOf(code))}"`;
  // Pandoc would indent the lines of a raw block along with its page.
  const html = lines.map((tokens) => tokens.map(written).join('')).join('&#10;');
  return RawBlock('html', `<pre${id} class="${classesOf(code)[0] ?? 'terminal'}"><code>${html}</code></pre>`);
}

/** Pandoc writes the paragraph, which may stand in a list, and it then gets these runs. */
function forWord(code: Code, lines: CodeToken[][], job: Job, runs: string[]): Block[] {
  const written = ([text, kind]: CodeToken): string =>
    textRun(text, `<w:rPr><w:rStyle w:val="${kind ? WORD_STYLES[kind] : 'VerbatimChar'}"/></w:rPr>`);
  runs.push(lines.map((tokens) => tokens.map(written).join('')).join('<w:r><w:br/></w:r>'));
  return [blockMark(job, 'transcript', String(runs.length - 1)), withAttr(code, { classes: [] })];
}

function colourDocx({ texts }: Docx, runs: readonly string[]): void {
  for (const mark of texts.flatMap((text) => findAll(text, 'panpress-transcript'))) {
    const paragraph = firstAfter(mark, ({ name }) => name === 'w:p');
    for (const run of elementsIn(paragraph, 'w:r')) remove(run);
    if (paragraph) append(paragraph, runs[Number(mark.attributes.value)] ?? '');
    remove(mark);
  }
}

/** Only the lines with a prompt are set anew, so that the look's rules for long lines still hold for the others. */
function forTypst(code: Code, lines: CodeToken[][]): Block[] {
  const written = ([text, kind]: CodeToken): string =>
    `text(${kind ? `fill: rgb("#${COLOURS[kind]}"), ` : ''}${typstString(text)})`;
  const isTyped = (tokens: CodeToken[]): boolean =>
    tokens.some(([, kind]) => kind) && !/\S{48}/.test(tokens.map(([text]) => text).join(''));
  const typed = lines.flatMap((tokens, index) =>
    isTyped(tokens) ? `"${index + 1}": ${tokens.map(written).join(' + ')}` : [],
  );
  const rule = `#show raw.line: it => (:${typed.join(', ')}).at(str(it.number), default: it)\n`;
  return underTypstRules(rule, [withAttr(code, { classes: [] })]);
}
