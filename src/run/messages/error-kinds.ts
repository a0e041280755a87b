import path from 'node:path';
import { toList } from '../../base/json.js';
import { readsText } from '../../plan/job-traits.js';
import type { Draft } from '../draft.js';
import { citationFilesOf } from '../inputs/citation-files.js';
import { originalOf, placeAt } from '../locate.js';
import { type ErrorExplanation, type ErrorKinds, saying } from './error-explanation.js';
import { bibliographyError, dataFileError, jsonFaultLine, templateError, xmlFault, yamlError } from './error-files.js';
import { luaError, programError } from './error-filters.js';
import { SETTINGS_ERRORS } from './error-settings.js';
import { reasonOf } from './wording.js';

function filterError(draft: Draft, [printed = '', name = '', text = '']: readonly string[]): ErrorExplanation {
  const isProgram =
    /^(Could not find executable|Filter returned error status)/.test(text) ||
    draft.options.filters?.some((filter) => filter.type === 'json' && filter.path === name);
  return isProgram ? programError(draft, name, text, printed) : luaError(draft, name, text);
}

function missingFile(draft: Draft, [name = '']: readonly string[]): ErrorExplanation {
  const isImage = /\.(a?png|jpe?g|gif|svg|webp|bmp|tiff?|eps)$/i.test(name);
  return {
    code: isImage ? 'missing-image' : 'missing-resource',
    message: `The ${isImage ? 'image' : 'file'} ${name} was not found. Correct the path, or add its folder to "resource-path".`,
    ...placeAt(draft, {}, { find: [name, path.basename(name), `: ${path.parse(name).name}`] }),
  };
}

function damagedArchive(draft: Draft): ErrorExplanation {
  const file = readsText(draft.job) ? draft.job.pandoc['reference-doc'] : undefined;
  const message = `This ${file ? 'reference document' : 'file'} is empty, damaged, or not of the format that its name says. Open it, and save it again in that format.`;
  return { code: 'damaged-file', message, ...(file ? { file } : {}) };
}

function syntaxError(draft: Draft, [source = '', line = '', rest = '']: readonly string[]): ErrorExplanation {
  // After its reason, pandoc shows the line and a caret.
  const fault = reasonOf(rest.replace(/\n.*\n *\^\s*$/, '').replace('unexpected ()', 'something is not closed'));
  const unclosed = /expecting \\end(\{.*?\})/.exec(fault)?.[1];
  const place = placeAt(draft, { source, line: Number(line) }, { find: unclosed ? [`\\begin${unclosed}`] : [] });
  const message = unclosed
    ? `\\begin${unclosed} is never closed. Add \\end${unclosed}, or check the braces after it.`
    : `Pandoc cannot parse this: ${fault}. Correct it, or check that "from" is the file's format.`;
  return { code: 'bad-syntax', message, ...place };
}

function styleError(draft: Draft, [text = '']: readonly string[]): ErrorExplanation {
  const { fault, line } = xmlFault(text);
  const file = citationFilesOf(draft).find(({ key }) => key === 'csl')?.file;
  const message = `The citation style cannot be used: ${fault}. Download the .csl file again, as raw XML.`;
  return { code: 'bad-citation-style', message, ...(file ? { file, line } : {}) };
}

/** The first that fits counts. */
export const ERROR_KINDS: ErrorKinds = [
  [/(.*)^Error running filter '?([^\n]*?)'?:\n(.*)/ms, filterError],
  [/^Error running Lua:\n(.*)/ms, (draft, [text = '']) => luaError(draft, undefined, text)],
  [
    /^Error reading bibliography file '?(.*?)'?:\n([\s\S]*)/m,
    (draft, [file = '', text = '']) => bibliographyError(draft, file, text),
  ],
  [
    /^(Error parsing YAML metadata|YAML parse exception|Unknown alias|Non-string key|expected YAML object)/m,
    (draft, _groups, text) => yamlError(draft, text),
  ],
  [
    /^Could not determine bibliography format for '?(.*?)'?$/m,
    (draft, [file = '']) => ({
      code: 'bad-bibliography',
      message: 'The extension of this bibliography names no format. Use .bib, .bibtex, .json, .yaml or .ris.',
      file: originalOf(draft, file),
    }),
  ],
  [/^Citeproc\w+:? (.*)/ms, styleError],
  [
    /^Error compiling template '?"(.*?)" \(line (\d+), column \d+\):(.*)/ms,
    (draft, [name = '', line, text = '']) => templateError(draft, name, Number(line), text),
  ],
  [/^Error compiling template (.*)/ms, saying('bad-template', 'The template does not compile: %. Correct it.')],
  [
    /^No template defined in (.*)/m,
    saying('bad-template', 'The writer % has no template. Set "template", or "standalone: false".'),
  ],
  [/^Could not find data file '?(.*?)'?$/m, (draft, [file = '']) => dataFileError(draft, file)],
  [/^Could not find metadata file '?(.*?)'?$/m, missingFile],
  [/^File '?(.*?)'? not found in resource path/m, missingFile],
  [/^(?:pandoc\S*: )?(.*?): \w+: does not exist/m, missingFile],
  [
    /^(?:pandoc\S*: )?(.*?): \w+: (permission denied|resource exhausted|inappropriate type|invalid argument)/m,
    (_draft, [file, cause]) => ({
      code: 'file-system',
      message: `Pandoc could not use ${file}: ${cause}. Check that it is a file that may be read, and that the disk has room.`,
    }),
  ],
  [
    /^Could not fetch '?(\S+?)'?$/m,
    saying('fetch-failed', '% could not be fetched. Check the address, or keep a copy in the repository.'),
  ],
  [
    /^UTF-8 decoding error in '?(.*?)'? at byte|Cannot decode byte|^Unsupported charset/m,
    (draft, [file]) => ({
      code: 'unknown-encoding',
      message: 'Pandoc met text that is not UTF-8, here or in a file that this one names. Save that file as UTF-8.',
      ...(file ? { file: originalOf(draft, file) } : {}),
    }),
  ],
  [
    /central directory signature|^couldn't (parse|unpack|extract) (docx|odt|epub|pptx|xlsx)|^Could not unzip/im,
    damagedArchive,
  ],
  [
    /^Include file loop at (?:"(.*)" )?\(line (\d+)/m,
    (draft, [source, line]) => ({
      code: 'include-cycle',
      message: 'Files include each other without end. Remove one include.',
      ...placeAt(draft, { source, line: Number(line) }, { find: [/include/i] }),
    }),
  ],
  [
    /^Loop encountered in expanding macro '?\\?(.*?)'?$/m,
    (draft, [name]) => ({
      code: 'macro-loop',
      message: `The macro \\${name} expands to itself without end. Define it without its own name.`,
      ...placeAt(draft, {}, { find: [`\\${name}`] }),
    }),
  ],
  [
    /^(?:ipynb decoding|JSON parse) error: (.*)/ms,
    (draft, [text = '']) => {
      const line = jsonFaultLine(draft, draft.job.sources[0] ?? '');
      const message = line
        ? 'This is not valid JSON. Check the commas, quotes and brackets here.'
        : `This JSON is no document that pandoc can read: ${reasonOf(text)}. Check "files" and "from".`;
      return { code: 'bad-syntax', message, line };
    },
  ],
  [
    /^Invalid XML(?: in '?(.*?)'?)?:\n([\s\S]*)/m,
    (draft, [part, text = '']) => {
      const { fault, line } = xmlFault(text);
      const message = `This is not valid XML${part ? ` in ${part}` : ''}: ${fault}. Correct it.`;
      return { code: 'bad-syntax', message, ...(part ? {} : placeAt(draft, { line })) };
    },
  ],
  [
    /^(?:Could not parse syntax definition|ParseError \{errorContexts|.*Missing syntax)/m,
    (draft) => ({
      code: 'bad-highlighting',
      message: 'Pandoc cannot read a syntax definition. Check that it is valid XML for KDE, with all that it includes.',
      file: toList(draft.job.pandoc['syntax-definitions']).map(String)[0],
    }),
  ],
  [
    /^Could not read highlighting theme '?(.*?)'?$/m,
    (draft, [file = '']) => ({
      code: 'bad-highlighting',
      message: 'This is no highlighting theme. Start from what "pandoc --print-highlight-style pygments" prints.',
      file: originalOf(draft, file),
    }),
  ],
  [
    /^Unknown highlight-style '?(.*?)'?$/m,
    saying(
      'bad-highlighting',
      'There is no highlighting style "%". Use one such as pygments, tango or kate, or a .theme file.',
    ),
  ],
  [/^(?:Error at )?(?:"(.*?)" )?\(line (\d+), column \d+\):\n([\s\S]*)/m, syntaxError],
  ...SETTINGS_ERRORS,
];
