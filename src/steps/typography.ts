import { toList } from '../base/json.js';
import { readerOf, readsText } from '../plan/job-traits.js';
import { editSource, textForPandoc } from '../run/inputs/source-text.js';
import { settingOrField } from '../run/inputs/template-variables.js';
import { readersOf } from '../run/outcome.js';
import type { Step } from '../run/step.js';
import type { TextEdit } from '../sources/edited-text.js';
import { insertion, spanOf } from '../sources/edited-text.js';
import type { MarkdownOutline } from '../sources/markdown/outline.js';
import { outlineOf } from '../sources/markdown/outline.js';
import { Str } from '../tree/build.js';
import type { Inline } from '../tree/nodes.js';
import { isSpace, stringify } from '../tree/text.js';
import type { Visitor } from '../tree/walk.js';
import { walkDocument, withTexts } from '../tree/walk.js';

/** Scripts that put no space between words, and the punctuation that goes with them. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー`;
const WIDE_MARKS = String.raw`\u3001-\u303f・\uff01-\uff60`;
const [IS_UNSPACED, IS_WIDE_MARK] = [`${UNSPACED}“”‘’…—`, WIDE_MARKS].map(
  (signs) => new RegExp(`^[${signs}]$`, 'u'),
) as [RegExp, RegExp];
const EAST_ASIAN_LETTER = new RegExp(`^[${UNSPACED}\\p{sc=Hangul}]$`, 'u');
const HAS_EAST_ASIAN = /[\u3001-\ud7ff\uff01-\uff60]/;
/** A letter with no shape, which is gone once pandoc has read. */
const STAND_IN = '\uffa0';

/** What Chinese, Japanese, Korean and French need of a text that was typed as Markdown allows. */
export const typography: Step = {
  name: 'typography',
  applies: (job) =>
    !job.isPasted && /^(html[45]?|chunkedhtml|revealjs|epub[23]?|typst|docx|odt|pptx)$/.test(job.writer),
  prepare(draft) {
    for (const { source, from } of readersOf(draft.job, draft.facts)) {
      const text = draft.job.pandoc.from === undefined && from.startsWith('gfm') ? textForPandoc(draft, source) : '';
      if (text.includes('*') && HAS_EAST_ASIAN.test(text)) editSource(draft, source, emphasisEdits(outlineOf(text)));
    }
  },
  read: (document, { edited }) =>
    [...edited.values()].some(({ text }) => text.includes(STAND_IN))
      ? withTexts(document, (text) => text.replaceAll(STAND_IN, ''))
      : undefined,
  format(given, draft) {
    const isEastAsian = draft.job.sources.some(
      (source) =>
        !readsText(draft.job, source) ||
        readerOf(draft.job) === 'latex' ||
        HAS_EAST_ASIAN.test(textForPandoc(draft, source)),
    );
    const document = isEastAsian ? walkDocument(given, { inlines: withoutLineEnds, listsWith: ['SoftBreak'] }) : given;
    return /^fr\b/i.test(settingOrField(draft, 'lang') ?? '') ? walkDocument(document, FRENCH) : document;
  },
};

/** CommonMark ends no emphasis between a mark and a letter, where these languages put no space. */
function emphasisEdits({ prose }: MarkdownOutline): TextEdit[] {
  const isMark = (sign = ''): boolean => /[\p{P}\p{S}]/u.test(sign);
  const hinders = (inner = '', outer = ''): boolean =>
    isMark(inner) && (EAST_ASIAN_LETTER.test(outer) || (IS_WIDE_MARK.test(inner) && /[\p{L}\p{N}]/u.test(outer)));
  return [...prose.matchAll(/(?<!\*)(\*{1,3})(?![\s*])((?:[^*\n]|\n(?!\s*\n))+?)(?<!\s)\1(?!\*)/g)].flatMap((match) => {
    const [{ start, end }, [, stars = '', inner = '']] = [spanOf(match), match];
    return [
      ...(hinders(inner[0], prose[start - 1]) ? [insertion(start + stars.length, STAND_IN)] : []),
      ...(hinders(inner.at(-1), prose[end]) ? [insertion(end - stars.length, STAND_IN)] : []),
    ];
  });
}

function withoutLineEnds(inlines: Inline[]): Inline[] | undefined {
  const kept = inlines.filter((inline, index) => {
    if (inline.t !== 'SoftBreak') return true;
    const [before, after] = [inlines.slice(0, index).findLast(({ t }) => t !== 'Note'), inlines[index + 1]].map(
      (one) => [...stringify(toList(one))],
    );
    const signs = [before?.at(-1) ?? '', after?.[0] ?? ''];
    const isJoined =
      signs.every((sign) => IS_UNSPACED.test(sign)) && signs.some((sign) => EAST_ASIAN_LETTER.test(sign));
    return !isJoined && !signs.some((sign) => IS_WIDE_MARK.test(sign));
  });
  return kept.length < inlines.length ? kept : undefined;
}

const [NO_BREAK, NARROW] = ['\u00a0', '\u202f'];

/** No line starts with a high mark or a closing guillemet. One that was typed against its word gets its space. */
const FRENCH: Visitor = {
  Quoted: ({ c: [{ t }, content] }) =>
    t === 'DoubleQuote' ? [Str(`«${NO_BREAK}`), ...content, Str(`${NO_BREAK}»`)] : undefined,
  Str: ({ c }) =>
    /[/@&]/.test(c)
      ? undefined
      : Str(
          c
            .replace(/(?<=\p{L})(?=[;!?]+[»)]*$)/u, NARROW)
            .replace(/(?<=\p{L})(?=:$)|(?<=«)(?=\S)|(?<=\S)(?=»)/gu, NO_BREAK),
        ),
  inlines: (inlines) =>
    inlines.map((inline, index) => {
      if (!isSpace(inline)) return inline;
      const [before = '', after = ''] = [inlines[index - 1], inlines[index + 1]].map((one) =>
        one?.t === 'Str' ? one.c : '',
      );
      if (/^[;!?](?![\p{L}\p{N}=])/u.test(after)) return Str(NARROW);
      return /^(:$|»)/.test(after) || before.endsWith('«') ? Str(NO_BREAK) : inline;
    }),
};
