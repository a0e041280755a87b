// Finds the works of a LaTeX source: its `.bib` files, or else the list that BibTeX or Biber has made of them.

import path from 'node:path/posix';
import type { Lowering } from '../../resources/latex/lowering.js';
import type { LatexReader } from '../../resources/latex/reader.js';
import type { Draft } from '../../run/draft.js';
import { texOf } from '../../sources/tex/tokens.js';
import { metaOf } from '../../tree/meta.js';
import type { Citation, Document, Meta } from '../../tree/nodes.js';
import { rawTexOf } from '../../tree/text.js';
import { walkDocument } from '../../tree/walk.js';

const NUMBERED =
  /^(plain|abbrv|unsrt|ieeetr|IEEEtran\w*|acm|siam\w*|amsplain|splncs\w*|spmpsci|naturemag\w*|vancouver|apsrev.*|elsarticle-num.*|ACM-Reference-Format|plainurl|abbrvurl|unsrturl)$/;
const IN_ORDER_OF_USE = /unsrt|ieee|nature|vancouver|apsrev|elsarticle|sorting=none/i;

const bblOf = (source: string): string => source.replace(/\.[^./]*$/, '.bbl');

const filesIn = (draft: Draft, names: readonly string[], folder: string): { file: string; isThere: boolean }[] =>
  names.map((name) => {
    const spelled = name
      .trim()
      .replace(/^.* /, '')
      .replace(/(\.bib)?$/, '.bib');
    const found = [folder, '.'].map((one) => path.join(one, spelled)).find((file) => draft.exists(file));
    return { file: found ?? spelled, isThere: found !== undefined };
  });

/** Where the `.bib` files are not shipped, as on arXiv, BibTeX's list takes their place. */
export function withShippedList(draft: Draft, source: string, tex: string): string {
  return tex.replace(/(?<=^[^%\n]*)\\bibliography\s*\{([^}]*)\}/m, (command, names: string) => {
    const hasAll = filesIn(draft, names.split(','), path.dirname(source)).every(({ isThere }) => isThere);
    return !hasAll && draft.exists(bblOf(source)) ? `\\input{${path.basename(bblOf(source))}}` : command;
  });
}

/** Biber's list has the fields of each entry, from which a `.bib` can be made again. */
function bibOfBiber(list: string): string {
  const entries = [...list.matchAll(/\\entry\{(.*?)\}\{(\w+)\}(.*?)\\endentry/gs)].map(([, key, type, body = '']) => {
    const people = [...body.matchAll(/\\name\{(\w+)\}(.*?)\n {0,6}\}\n/gs)].map(([, role, names = '']) => {
      const each = [...names.matchAll(/family=\{(.*)\},(?:\s*familyi.*\s*given=\{(.*)\},)?/g)];
      return [role, each.map(([, family, given]) => (given ? `${family}, ${given}` : family)).join(' and ')];
    });
    const fields = [
      ...body.matchAll(
        /\\(?:field\{(\w+)\}\{(.*)\}|list\{(\w+)\}\{\d+\}\{%\s*\{(.*)\}%|verb\{(doi|url)\}\s*\\verb (.*))/g,
      ),
    ];
    const all = [...people, ...fields.map((match) => match.slice(1).filter(Boolean))];
    return `@${type}{${key},\n${all.map(([name, value]) => `${name} = {${value}}`).join(',\n')}}\n`;
  });
  return entries
    .join('')
    .replace(/\\bibnamedelim\w\s*|\\bibinitdelim\s*/g, ' ')
    .replace(/\\bibrangedash\s*/g, '--');
}

/** Where the works are cited by number, what their list is sorted by. */
function orderOfNumbers(settings: Lowering['settings']): 'use' | 'name' | undefined {
  const [style = '', packages] = [settings.get('bibliographystyle')?.at(-1), settings.get('usepackage') ?? []];
  const biblatex = packages.find((one) => /\bbiblatex$/.test(one));
  const isNumbered =
    biblatex === undefined
      ? NUMBERED.test(path.basename(style)) || packages.some((one) => /\b(numbers|super)\b.*natbib$/.test(one))
      : !/style=(?!numeric|ieee|nature|phys)/.test(biblatex);
  return isNumbered ? (IN_ORDER_OF_USE.test(biblatex ?? style) ? 'use' : 'name') : undefined;
}

/** With natbib's names and years, a bare `\cite` is part of the sentence. */
export function withNatbibsCite(document: Document, settings: Lowering['settings']): Document {
  if (orderOfNumbers(settings) || !settings.get('usepackage')?.some((one) => /\bnatbib$/.test(one))) return document;
  return walkDocument(document, {
    Cite: ({ t, c: [citations, content] }) =>
      rawTexOf(content[0])?.startsWith('\\cite{')
        ? { t, c: [citations.map((one): Citation => ({ ...one, citationMode: { t: 'AuthorInText' } })), content] }
        : undefined,
  });
}

function bibFilesOf(draft: Draft, settings: Lowering['settings'], folder: string): ReturnType<typeof filesIn> {
  const named = (settings.get('bibliography') ?? []).flatMap((one) => one.split(','));
  return filesIn(draft, [...named, ...(settings.get('addbibresource') ?? [])], folder);
}

/** BibTeX finds a key in any letter case, and its entries may use the author's macros. */
export function withKeysOfBibTex(
  document: Document,
  draft: Draft,
  { lowering, expander, source }: LatexReader,
): Document {
  const files = bibFilesOf(draft, lowering.settings, path.dirname(source));
  const bib = files
    .map(({ file, isThere }) => draft.quietly(() => draft.readText(isThere ? file : bblOf(source))))
    .join('\n');
  const macros = [...new Set(bib.match(/\\[a-zA-Z]+/g))].filter(
    (name) => expander.macros.get(name)?.parameters.length === 0,
  );
  draft.facts.macrosOfWorks = Object.fromEntries(macros.map((name) => [name.slice(1), texOf(expander.expand([name]))]));
  const keys: string[] = bib.match(/(?<=@\w+\s*[{(]\s*)[^,\s]+/g) ?? [];
  const spelt = (key: string): string =>
    keys.includes(key) ? key : (keys.find((one) => one.toLowerCase() === key.toLowerCase()) ?? key);
  return walkDocument(document, {
    Cite: ({ t, c }) => ({ t, c: [c[0].map((one) => ({ ...one, citationId: spelt(one.citationId) })), c[1]] }),
  });
}

export function citationFieldsOf(draft: Draft, settings: Lowering['settings'], folder: string): Meta {
  const files = bibFilesOf(draft, settings, folder);
  if (files.length === 0) return {};
  const list = files.every(({ isThere }) => isThere)
    ? undefined
    : draft.quietly(() => draft.readText(bblOf(draft.job.sources[0] ?? '')));
  if (list?.includes('\\entry')) draft.options.bibliography ??= [draft.addFile('works.bib', bibOfBiber(list))];
  return metaOf({
    bibliography: list?.includes('\\entry') ? undefined : files.map(({ file }) => file),
    'cited-by-number': orderOfNumbers(settings),
  });
}
