import path from 'node:path';
import { escapeRegExp } from '../../base/escape.js';
import type { LogExplanation, LogExplanations } from './log-entry.js';
import { excerpt, reasonOf } from './wording.js';

const skipped = (contents: string): LogExplanation => ({
  code: 'skipped-content',
  message: `Pandoc does not understand ${excerpt(contents)} here, and left it out.`,
  find: [contents, `<${contents}`],
});

const lineThatStarts = (start: string): RegExp => new RegExp(`^[ \\t>]*${escapeRegExp(start)}`, 'gim');

/** What pandoc logs while it reads a source. */
export const READER_MESSAGES: LogExplanations = {
  DuplicateIdentifier: ({ contents }) => ({
    code: 'duplicate-id',
    message: `The id "${contents}" is used twice, so links reach only the first. Give one of them another id.`,
    find: [new RegExp(`(?:\\{[^{}\\n]*#|\\bid=["']?|\\\\label\\{|:CUSTOM_ID: +)${escapeRegExp(contents)}(?![\\w.:-])`)],
    nth: 2,
    isPast: true,
  }),
  DuplicateLinkReference: ({ contents }) => ({
    code: 'duplicate-link-reference',
    message: `The link reference ${contents} is defined twice, and only one definition counts. Rename or remove one.`,
    find: [lineThatStarts(`${contents}:`), lineThatStarts(`.. _${contents}:`)],
    nth: 2,
  }),
  DuplicateNoteReference: ({ contents }) => ({
    code: 'duplicate-note',
    message: `The footnote [^${contents}] is defined twice, and only one text counts. Give one of them another label.`,
    find: [lineThatStarts(`[^${contents}]:`)],
    nth: 2,
  }),
  NoteDefinedButNotUsed: ({ key }) => ({
    code: 'unused-note',
    message: `Nothing refers to the footnote [^${key}], so it was left out. Refer to it, or remove it.`,
    find: [`[^${key}]:`],
  }),
  ReferenceNotFound: ({ contents }) => {
    const name = contents.replace(/^(?:Key )?"(.*)"$/s, '$1');
    const words = escapeRegExp(name).replaceAll(' ', '\\s+');
    return {
      code: 'missing-reference',
      message: `The reference "${name}" is not defined. Define it, or correct its name.`,
      find: [new RegExp(`\\|${words}\\||${words}[\`\\]]?_(?!\\w)`, 'i'), name],
      // Its position is that of the document's start or end.
      position: {},
    };
  },
  CircularReference: ({ contents }) => ({
    code: 'circular-reference',
    message: `The reference "${contents}" is defined by way of itself. Give it a real target.`,
    find: [`_${contents}:`, `|${contents}|`, contents],
  }),
  CouldNotLoadIncludeFile: ({ path: file }) => ({
    code: 'missing-include',
    message: `The included file ${file} was not found, and its content is missing. Correct the path.`,
    find: [file, `{${file.replace(/\.\w+$/, '')}}`, path.basename(file)],
  }),
  CouldNotParseIncludeFile: ({ path: file }) => ({
    code: 'unparsed-include',
    message: `Pandoc cannot parse the included file ${file}, and left it out. Convert it by itself to see why.`,
    find: [file, path.parse(file).name],
  }),
  UndefinedToggle: ({ contents }) => ({
    code: 'undefined-toggle',
    message: `The toggle "${contents}" is not defined. Add \\newtoggle{${contents}} before its use.`,
    find: [`{${contents}}`],
  }),
  MacroAlreadyDefined: ({ name }) => ({
    code: 'duplicate-macro',
    message: `The macro "${name}" is defined twice, and the first definition counts. Use \\renewcommand to change it.`,
    find: [new RegExp(`\\\\new\\w+\\*?\\s*\\{?\\\\?${escapeRegExp(name.replace(/^\\/, ''))}(?![a-zA-Z])`)],
    nth: 2,
  }),
  DuplicateAttribute: ({ attribute }) => ({
    code: 'duplicate-attribute',
    message: `An element has the attribute "${attribute}" twice, and the second was left out. Remove one.`,
    find: [new RegExp(`\\b${escapeRegExp(attribute)}=[^{}<>]*\\b${escapeRegExp(attribute)}=`), `${attribute}=`],
  }),
  UnclosedDiv: ({ openpos }) => ({
    code: 'unclosed-div',
    message: 'This div is never closed, so it takes in all that follows. Close it with ":::" or "</div>".',
    find: [/^[ \t>]*:::+ *[^\s:]|<div\b/m],
    position: JSON.parse(openpos || '{}'),
  }),
  YamlWarning: ({ message }) => {
    const key = /^Duplicate key: .*?([^.]+)$/.exec(message.trim())?.[1];
    if (key === undefined) return { code: 'doubtful-yaml', message: `Pandoc doubts this YAML: ${reasonOf(message)}.` };
    return {
      code: 'doubtful-yaml',
      message: `The field "${key}" is set twice, and only the last value counts. Remove one.`,
      find: [new RegExp(`^[ \\t-]*${escapeRegExp(key)}:`, 'm')],
      nth: 2,
    };
  },
  UnknownOrgExportOption: ({ option }) => ({
    code: 'unknown-org-option',
    message: `Pandoc does not know the Org export option "${option}", and ignores it. Correct or remove it.`,
    find: [option],
  }),
  UnexpectedXmlElement: ({ element, parent }) => ({
    code: 'unexpected-element',
    message: `<${element}> does not belong in <${parent}>, and was left out. Move or remove it.`,
    find: [`<${element}`],
  }),
  DocxParserWarning: ({ contents }) => ({
    code: 'docx-content',
    message: `Pandoc could not take over a part of this Word file: ${reasonOf(contents)}. Check the result there.`,
  }),
  UnsupportedCodePage: ({ codepage }) => ({
    code: 'garbled-text',
    message: `Pandoc cannot read the code page ${codepage} of this RTF file, and garbles its text. Save it as .docx.`,
    find: [`cpg${codepage}`],
  }),
  NotUTF8Encoded: ({ source }, { diagnostics }) => ({
    code: 'inferred-encoding',
    message: 'This file is not UTF-8, and pandoc read it as Latin-1. Save it as UTF-8.',
    level: diagnostics.some(({ code, file }) => code === 'garbled-text' && file === source) ? 'none' : 'notice',
  }),
  CouldNotDeduceFormat: ({ format }) => ({
    code: 'guessed-format',
    message: `The file's extension names no format, so pandoc took it for ${format}. Set "from" in a defaults file, or --from in "args" (for an output, "to").`,
  }),
  SkippedContent: ({ contents }) => skipped(contents),
  IgnoredElement: ({ contents }) => skipped(contents),
  ParsingUnescaped: ({ contents }) => ({
    code: 'pandoc-info',
    message: `${excerpt(contents)} has a special meaning in LaTeX, and was taken as text.`,
    find: [contents],
  }),
};
