import path from 'node:path';
import { entryOf, words } from '../base/json.js';
import { fileTypeOf } from '../base/paths.js';
import { isLuaFormat } from './spec.js';
import { isAtLeast } from './version-order.js';

export type Trait =
  /** The output is not text. */
  | 'binary'
  /** Pandoc reads a source as bytes. RTF is text, but spells out its own code page. */
  | 'read-as-bytes'
  /** The output holds its images, and does not link to them. */
  | 'holds-images'
  | 'no-images'
  /** Raw HTML stays, though the format is not HTML. */
  | 'keeps-html'
  | 'reference-doc';

interface Format {
  /** Of an output. Chunked HTML is a folder, and a format that pandoc only reads has none. */
  extension?: string;
  /** The extensions from which pandoc infers the format. */
  fileTypes: readonly string[];
  traits: readonly Trait[];
}

/** Formats that are alike. The file types stand for the first of them. */
function row(names: string, extension: string | undefined, fileTypes = '', ...traits: Trait[]): [string, Format][] {
  return words(names).map((name, at) => [name, { extension, fileTypes: at ? [] : words(fileTypes), traits }]);
}

const ZIP: Trait[] = ['binary', 'read-as-bytes', 'holds-images'];

const FORMATS: Readonly<Record<string, Format>> = Object.fromEntries([
  ...row('html html4 html5 dzslides revealjs s5 slideous slidy', 'html', 'html htm xhtml'),
  ...row('chunkedhtml', '', 'zip', 'binary'),
  ...row('epub epub2 epub3', 'epub', 'epub', ...ZIP),
  ...row('docx', 'docx', 'docx', ...ZIP, 'reference-doc'),
  ...row('odt', 'odt', 'odt', ...ZIP, 'reference-doc'),
  ...row('fodt', 'fodt', 'fodt', 'holds-images', 'reference-doc'),
  ...row('pptx', 'pptx', 'pptx', ...ZIP, 'reference-doc'),
  ...row('pdf', 'pdf', 'pdf', 'binary', 'read-as-bytes', 'holds-images'),
  ...row('rtf', 'rtf', 'rtf', 'read-as-bytes', 'holds-images'),
  ...row('fb2', 'fb2', 'fb2', 'holds-images'),
  ...row('icml', 'icml', 'icml', 'holds-images'),
  ...row('ipynb', 'ipynb', 'ipynb', 'holds-images', 'keeps-html'),
  ...row('markdown', 'md', 'md markdown mdx mdown mdwn mkd mkdn mkdown qmd rmd text txt', 'keeps-html'),
  ...row('markdown_github markdown_mmd markdown_phpextra markdown_strict', 'md', '', 'keeps-html'),
  ...row('commonmark commonmark_x gfm markua', 'md', '', 'keeps-html'),
  ...row('djot', 'dj', 'dj', 'keeps-html'),
  ...row('mediawiki', 'wiki', 'wiki', 'keeps-html'),
  ...words('json native org rst textile').flatMap((name) => row(name, name, name, 'keeps-html')),
  ...row('latex beamer', 'tex', 'tex latex ltx'),
  ...row('context', 'tex', 'ctx context'),
  ...row('typst', 'typ', 'typ'),
  ...row('texinfo', 'texi', 'texi texinfo'),
  ...row('asciidoc asciidoc_legacy asciidoctor', 'adoc', 'adoc asciidoc'),
  ...row('docbook docbook4 docbook5', 'xml', 'db docbook'),
  ...row('jats jats_archiving jats_articleauthoring jats_publishing opendocument', 'xml'),
  ...words('tei xml').flatMap((name) => row(name, 'xml', name)),
  ...row('ms', 'ms', 'ms roff'),
  ...words('dokuwiki muse opml t2t').flatMap((name) => row(name, name, name)),
  ...words('haddock jira xwiki').flatMap((name) => row(name, name)),
  ...row('bbcode bbcode_fluxbb bbcode_hubzilla bbcode_phpbb bbcode_steam bbcode_xenforo', 'bbcode'),
  ...row('zimwiki', 'txt'),
  ...row('plain vimdoc', 'txt', '', 'no-images'),
  ...words('ansi man').flatMap((name) => row(name, name, '', 'no-images')),
  ...row('biblatex bibtex', 'bib', 'bib', 'no-images'),
  ...row('csljson', 'json', '', 'no-images', 'keeps-html'),
  ...words('csv pod ris tsv').flatMap((name) => row(name, undefined, name)),
  ...words('doc xlsx').flatMap((name) => row(name, undefined, name, 'read-as-bytes')),
]);

export const OUTPUT_FORMATS: readonly string[] = Object.keys(FORMATS).filter(
  (name) => FORMATS[name]?.extension !== undefined,
);

/** The languages of templates, includes and reference documents, with the extensions and writers that name each. */
const LANGUAGES = {
  HTML: 'html htm html4 html5 xhtml revealjs',
  TeX: 'tex latex beamer sty context',
  Typst: 'typ typst',
  RTF: 'rtf',
  Word: 'docx docm dotx dotm openxml',
  OpenDocument: 'odt ott opendocument',
  PowerPoint: 'pptx potx',
};

const apt = (packages: string): string => `on Ubuntu: sudo apt-get install ${packages}`;
const TEX_BASICS = 'texlive-latex-recommended texlive-fonts-recommended lmodern';

/** For each program that makes PDFs: what pandoc writes for it, how to get it, and the first release that knows it. */
export const PDF_ENGINES: Readonly<Record<string, { writer: string; install: string; since?: string }>> = {
  pdflatex: { writer: 'latex', install: apt(TEX_BASICS) },
  xelatex: { writer: 'latex', install: apt('texlive-xetex lmodern') },
  lualatex: { writer: 'latex', install: apt(`texlive-luatex ${TEX_BASICS}`) },
  latexmk: { writer: 'latex', install: apt(`latexmk ${TEX_BASICS}`) },
  'pdflatex-dev': { writer: 'latex', install: apt('texlive-latex-extra lmodern') },
  'lualatex-dev': { writer: 'latex', install: apt('texlive-luatex texlive-latex-extra lmodern') },
  tectonic: { writer: 'latex', install: 'cargo install tectonic' },
  context: { writer: 'context', install: apt('context') },
  groff: { writer: 'ms', install: apt('groff'), since: '3.7' },
  pdfroff: { writer: 'ms', install: apt('groff ghostscript') },
  weasyprint: { writer: 'html', install: 'pipx install weasyprint' },
  wkhtmltopdf: { writer: 'html', install: apt('wkhtmltopdf') },
  'pagedjs-cli': { writer: 'html', install: 'npm install --global pagedjs-cli', since: '2.17.1' },
  prince: { writer: 'html', install: 'it is sold by YesLogic' },
  typst: { writer: 'typst', install: 'cargo install typst-cli', since: '3.1.2' },
};

export function hasTrait(format: string, trait: Trait): boolean {
  return entryOf(FORMATS, format)?.traits.includes(trait) ?? false;
}

export function extensionOf(format: string): string {
  return entryOf(FORMATS, format)?.extension ?? (isLuaFormat(format) ? 'txt' : format);
}

const FORMAT_OF_FILE_TYPE = new Map(
  Object.entries(FORMATS).flatMap(([name, { fileTypes }]) => fileTypes.map((type) => [type, name] as const)),
);

/** Pandoc takes a file type that it does not know for Markdown. */
export function formatOfSource(file: string): string {
  return FORMAT_OF_FILE_TYPE.get(fileTypeOf(file)) ?? 'markdown';
}

export function hasKnownFileType(file: string): boolean {
  return FORMAT_OF_FILE_TYPE.has(fileTypeOf(file));
}

export function formatOfOutput(file: string): string | undefined {
  const type = fileTypeOf(file);
  const format = /^[1-9]$/.test(type) ? 'man' : (FORMAT_OF_FILE_TYPE.get(type) ?? type);
  return OUTPUT_FORMATS.includes(format) ? format : undefined;
}

/** The program that pandoc takes to make a PDF of what a writer gives. */
export function usualPdfEngine(writer: string, version: string): string {
  if (writer.startsWith('html')) return isAtLeast(version, '3.4') ? 'weasyprint' : 'wkhtmltopdf';
  return entryOf({ context: 'context', ms: 'pdfroff', typst: 'typst' }, writer) ?? 'pdflatex';
}

/** `program` may be a path, typed on any system. */
export function pdfEngineNamed(program: string): (typeof PDF_ENGINES)[string] | undefined {
  return entryOf(PDF_ENGINES, path.win32.parse(program).name);
}

/** What a file extension, or a writer of that name, plainly stands for. */
export function languageNamed(name: string): string | undefined {
  return Object.entries(LANGUAGES).find(([, names]) => words(names).includes(name))?.[0];
}

/** Whether a snippet with this extension, or named after this format, is written in the writer's language. */
export function writesLanguage(writer: string, language: string): boolean {
  const family = (format: string): string => {
    if (format === 'chunkedhtml' || extensionOf(format) === 'epub') return 'html';
    return { docx: 'openxml', odt: 'opendocument', context: 'context' }[format] ?? extensionOf(format);
  };
  const isFamilyName = ['html', 'latex', 'tex', 'markdown', 'md', 'typ', 'openxml', 'opendocument'].includes(language);
  if (language === 'opendocument') return family(writer) === language || writer === language;
  return (
    writer === language || extensionOf(writer) === language || (isFamilyName && family(writer) === family(language))
  );
}

/** Whether pandoc writes the time of the build into such a file. */
export const holdsTime = (format: string): boolean => hasTrait(format, 'binary') || format === 'fb2';
