import path from 'node:path';
import { escapeRegExp } from '../../base/escape.js';
import { isUrl } from '../../base/paths.js';
import { SCRATCH } from '../../engine/engine.js';
import { percentDecoded } from '../../sources/address.js';
import type { Needle } from '../../sources/find-line.js';
import type { Draft } from '../draft.js';
import { locate } from '../locate.js';
import type { LogExplanation, LogExplanations, LogFields } from './log-entry.js';
import { badMathematics } from './log-math.js';
import { excerpt, reasonOf } from './wording.js';

const NOT_AN_IMAGE = /\.(css|m?js|html?|woff2?|[ot]tf|eot|json|bib|csl|ya?ml)([?#]|$)/i;
const LANG: readonly Needle[] = [/^lang:/m];

const info = (message: string, about = ''): LogExplanation => ({
  code: 'pandoc-info',
  message,
  // Our own files and filters are nothing that the user asked for.
  level: about.startsWith(SCRATCH) ? 'none' : 'info',
});

/** Pandoc escapes a path as a URL, and our fixes may have put a folder before it. */
function spellingsOf(file: string): string[] {
  const unescaped = percentDecoded(file);
  return [unescaped, file, path.posix.basename(unescaped), path.posix.basename(file)];
}

function aboutImage(code: LogExplanation['code'], file: string, draft: Draft, fault: string): LogExplanation {
  const find = spellingsOf(file);
  const isPointer = draft.diagnostics.some(
    (known) => known.code === 'lfs-pointer' && known.message.includes(find[2] ?? ''),
  );
  const name = file.startsWith('data:') ? 'in a data: URL' : find[0];
  return { code, message: `The image ${name} ${fault}`, find, level: isPointer ? 'none' : undefined };
}

function unfetched(fields: LogFields, draft: Draft): LogExplanation {
  const fault = isUrl(fields.path)
    ? 'could not be fetched. Check the address, or keep a copy in the repository.'
    : 'was not found. Correct the path, or add its folder to "resource-path".';
  if (!NOT_AN_IMAGE.test(fields.path)) return aboutImage('missing-image', fields.path, draft, fault);
  const find = spellingsOf(fields.path);
  return { code: 'missing-resource', message: `The file ${find[0]} ${fault}`, find };
}

function citationWarning({ message }: LogFields): LogExplanation {
  const key = /^citation (.+) not found/s.exec(message)?.[1];
  if (key === undefined) return { code: 'citation-warning', message: `Citations may be wrong: ${reasonOf(message)}.` };
  return {
    code: 'missing-citation',
    message: `No bibliography has an entry "${key}". Correct the key, add the entry, or write \\@ for a plain @.`,
    find: [
      new RegExp(`(?<![\\w\\\\\`])@\\{?${escapeRegExp(key)}(?![\\p{L}\\d_]|[:.#$%&+?<>~/-][\\p{L}\\d_])`, 'u'),
      new RegExp(`cite\\w*\\*?(?:\\[[^\\]]*\\])*\\{(?:[^{}]*,)?\\s*${escapeRegExp(key)}\\s*[,}]`),
    ],
  };
}

function notRendered({ contents }: LogFields): LogExplanation {
  const element = JSON.parse(contents || '{}') as { t?: string; c?: unknown[] };
  const [format, raw] = element.t?.startsWith('Raw') ? (element.c ?? []).map(String) : [];
  const what = raw === undefined ? `an element of the kind ${element.t}` : `the raw ${format} ${excerpt(raw)}`;
  const message = `This format cannot hold ${what}, so it was left out.`;
  return { code: 'skipped-content', message, find: [raw ?? ''] };
}

/** What pandoc logs while filters run and it writes. */
export const WRITER_MESSAGES: LogExplanations = {
  CouldNotFetchResource: unfetched,
  CouldNotDetermineImageSize({ path: file }, draft) {
    const fault = 'has no size that pandoc can read. Save it again, or give it a width and a height.';
    return aboutImage('bad-image', file, draft, fault);
  },
  CouldNotDetermineMimeType: ({ path: file }, draft) =>
    aboutImage('bad-image', file, draft, 'is of no type that pandoc knows. Give it the extension of its format.'),
  CouldNotConvertImage({ path: file, message }, draft) {
    const fault = message.includes('rsvg-convert')
      ? 'needs a PNG copy in this format. Install rsvg-convert for a native pandoc, or use a PNG.'
      : `could not be converted: ${reasonOf(message)}. Use a PNG or a JPEG.`;
    return aboutImage('image-not-converted', file, draft, fault);
  },
  CouldNotConvertTeXMath: badMathematics,
  CiteprocWarning: citationWarning,
  CouldNotParseCSS: ({ message }) => ({
    code: 'bad-css',
    message: `Pandoc cannot parse a stylesheet, so the files that it names are not embedded: ${reasonOf(message)}.`,
  }),
  CouldNotHighlight: ({ message }) => ({
    code: 'not-highlighted',
    message: `A code block was left without highlighting: ${reasonOf(message)}. Check its language and syntax definition.`,
  }),
  InvalidLang: ({ lang }) => ({
    code: 'bad-language',
    message: `"${lang}" is no language tag. Set "lang" to one such as en-US, de or zh-Hans.`,
    find: [new RegExp(`lang\\b.*${escapeRegExp(lang)}`)],
  }),
  CouldNotLoadTranslations: ({ lang, message }, draft) => ({
    code: 'missing-translation',
    message: `Pandoc has no words such as "Figure" and "Abstract" in the language ${lang}. If you need them, check "lang", or add translations/${lang}.yaml to the data directory.`,
    find: LANG,
    // A language that pandoc lacks is no fault of the user's. A translations file that it cannot parse is.
    level: draft.facts.isLanguageOurs ? 'info' : /not found|yaml: *$/.test(message) ? 'notice' : undefined,
  }),
  NoTranslation: ({ term }, draft) => ({
    code: 'missing-translation',
    message: `Pandoc has no word for "${term}" in the document's language. Add it to translations/LANG.yaml in the data directory.`,
    find: LANG,
    // Writers ask for this word whether or not there is an abstract.
    level:
      draft.facts.isLanguageOurs || (term === 'Abstract' && locate(draft, { find: /^abstract:/m }).line === undefined)
        ? 'info'
        : undefined,
  }),
  MissingCharacter: ({ message }) => {
    const character = /There is no (\S+)/u.exec(message)?.[1] ?? '';
    const text = `The font has no ${character ? `character ${character}` : 'glyph for a character'}, so the PDF lacks it. Set "mainfont" to a font that has it.`;
    return { code: 'missing-glyph', message: text, find: [character] };
  },
  MakePDFWarning: ({ message }) => ({
    code: 'pdf-engine-warning',
    message: `The PDF engine warns: ${reasonOf(message)}.`,
  }),
  UnsupportedPdfStandard: ({ pretty }) => ({
    code: 'pdf-engine-warning',
    message: `LaTeX cannot meet the PDF standard ${/'(.*)'/.exec(pretty)?.[1] ?? 'asked for'}. Change "pdfstandard".`,
    find: [/^pdfstandard:/m],
  }),
  PowerpointTemplateWarning: ({ contents }) => ({
    code: 'incomplete-reference-doc',
    message: `The reference presentation lacks something: ${reasonOf(contents)}. Start it from pandoc's own reference.pptx.`,
  }),
  ATXHeadingInLHS: ({ contents }) => ({
    code: 'unusual-conversion',
    message: `Literate Haskell has no "#" headings, so ${excerpt(contents)} became a paragraph. Use --markdown-headings=setext and two levels.`,
    find: [contents],
  }),
  UnusualConversion: ({ message }) => ({
    code: 'unusual-conversion',
    message: `This conversion may not do what you mean: ${reasonOf(message)}. Check "from" and "to".`,
  }),
  Deprecated: ({ thing, message }, { job }) => ({
    code: 'deprecated',
    message: `Pandoc will drop ${thing}. ${reasonOf(message) || 'Stop using it'}.`,
    // Settings reach pandoc in our spelling, so a flag that the user's own list lacks is of our making.
    level:
      thing.startsWith('--') && !job.pandoc['command-line']?.some((flag) => flag.startsWith(thing))
        ? 'info'
        : undefined,
  }),
  EnvironmentVariableUndefined: ({ variable }) => ({
    code: 'undefined-variable',
    message: `The variable ${variable} has no value, and counts as empty. Set it, or remove it from the defaults file.`,
  }),
  IgnoredIOError: ({ contents }) => ({
    code: 'file-system',
    message: `Pandoc went on without a file that it could not use: ${reasonOf(contents)}.`,
  }),
  ScriptingWarning: ({ message, source }) => ({
    code: 'filter-warning',
    message: `A filter warns: ${message.trim()}`,
    level: source.startsWith(SCRATCH) || source.startsWith('panpress/') ? 'info' : undefined,
  }),
  ScriptingInfo: ({ message }) => info(`A filter says: ${message.trim()}`),
  NoTitleElement: () => info('The page has no title, so pandoc named it after the file. Set "title" or "pagetitle".'),
  NoLangSpecified: () => info('The document does not say what language it is in. Set "lang".'),
  Fetching: ({ path: file }) => info(`Pandoc fetched ${file}.`, file),
  Extracting: ({ path: file }) => info(`Pandoc extracted ${file}.`, file),
  LoadedResource: ({ from }) => info(`Pandoc read ${from}.`, from),
  RunningFilter: ({ path: file }) => info(`Pandoc ran the filter ${file}.`, file),
  FilterCompleted: ({ path: file }) => info(`The filter ${file} finished.`, file),
  MakePDFInfo: ({ description }) => info(`On the way to the PDF: ${reasonOf(description)}.`),
  InlineNotRendered: notRendered,
  BlockNotRendered: notRendered,
};
