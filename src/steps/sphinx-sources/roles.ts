import type { Place } from '../../base/diagnostics/diagnostic.js';
import { escapeRegExp } from '../../base/escape.js';
import { entryOf, toList } from '../../base/json.js';
import type { SphinxTarget } from '../../project/generators/sphinx/index-of-pages.js';
import { tableAt, textsAt, valueAt } from '../../project/settings-file.js';
import { placeAmong } from '../../run/locate.js';
import { urlBetween } from '../../sources/address.js';
import { titleAndTarget } from '../../sources/rst/parts.js';
import { attr, CodeSpan, Emph, Link, Span, Str, Strong, wordsOf } from '../../tree/build.js';
import type { Inline } from '../../tree/nodes.js';
import type { SphinxPage } from './page.js';

// What each role of Sphinx becomes. Pandoc gives one that it does not know as code.

const ADDRESSES: Readonly<Record<string, [url: (number: string) => string, lead: string]>> = {
  pep: [(number) => `https://peps.python.org/pep-${number.padStart(4, '0')}/`, 'PEP '],
  rfc: [(number) => `https://datatracker.ietf.org/doc/html/rfc${number}.html`, 'RFC '],
  cve: [(number) => `https://www.cve.org/CVERecord?id=CVE-${number}`, 'CVE '],
  cwe: [(number) => `https://cwe.mitre.org/data/definitions/${number}.html`, 'CWE '],
};
const OF_DOMAINS =
  /^(?:(?:py:)?(func|meth|class|mod|attr|data|exc|obj|const|type|deco)|(c|cpp|js|rst|http):(\w+)|(option|envvar|confval|keyword|token))$/;

export function addressOfTarget({ draft, source }: SphinxPage, target: SphinxTarget): string {
  const page =
    target.source === source && target.id ? '' : urlBetween(draft.absolute(source), draft.absolute(target.source));
  return target.id ? `${page}#${target.id}` : page;
}

const sought = ({ draft, source }: SphinxPage, ...keys: string[]): SphinxTarget | undefined =>
  draft.ask('sphinxTarget', source, JSON.stringify([draft.job.root, ...keys]));

const linked = (page: SphinxPage, content: Inline[], target?: SphinxTarget): Inline[] =>
  target ? [Link(content, addressOfTarget(page, target))] : content;

function placeOfRole(page: SphinxPage, role: string, text: string): Place {
  const written = new RegExp(`${escapeRegExp(role)}[:}]\`${escapeRegExp(text).replace(/\s+/g, '\\s+')}`);
  return placeAmong(page.draft, page.files, written) ?? { file: page.source };
}

/** One whose name Sphinx would not know either gives nothing, outside a project. */
export function inlinesOfRole(given: string, text: string, page: SphinxPage): Inline[] | undefined {
  const role = given.replace(/^external(\+[\w-]+)?:/, '').replace(/^std:/, '');
  const { title, target } = titleAndTarget(text);
  const plain = text.replace(/\\(.)/gs, '$1').replace(/\s+/g, ' ');
  const [pattern, caption] = toList(entryOf(tableAt(page.conf, 'extlinks'), role));
  const [address, lead] = entryOf(ADDRESSES, role) ?? [];
  if (typeof pattern === 'string') {
    const url = pattern.replace('%s', () => target).replaceAll('%%', '%');
    return [
      Link(
        wordsOf(
          title ??
            (typeof caption === 'string'
              ? (caption.includes('%s') ? caption : `${caption}%s`).replace('%s', () => target)
              : url),
        ),
        url,
      ),
    ];
  }
  if (address)
    return [
      Link(
        wordsOf(title ?? lead + target.replace(/#section-/, ' Section ').replace(/#.*/, '')),
        address(target.replace(/#.*/, '')) + (/#.*/.exec(target)?.[0] ?? ''),
      ),
    ];
  if (/^(ref|doc|term|any|numref|eq|math:numref)$/.test(role))
    return referenceOf(role, text, page, given.startsWith('external'));
  if (OF_DOMAINS.test(role)) return objectOf(role, text, page);
  if (role === 'download') return [Link([CodeSpan(title ?? target)], fromPage(page, target))];
  if (/^(file|samp)$/.test(role)) return [CodeSpan(text.replace(/\\(.)|[{}]/gs, '$1').replace(/\s+/g, ' '))];
  if (/^(command|program|makevar|guilabel)$/.test(role))
    return [Strong(wordsOf(plain.replace(/&(?=\S)(&?)/g, role === 'guilabel' ? '$1' : '$&')))];
  if (role === 'menuselection') return [Strong(wordsOf(plain.replaceAll('-->', '‣').replace(/&(?=\S)(&?)/g, '$1')))];
  if (/^(dfn|mimetype|mailheader|manpage|newsgroup)$/.test(role)) return [Emph(wordsOf(plain))];
  if (role === 'regexp') return [CodeSpan(text)];
  if (role === 'kbd') return [Span(wordsOf(plain), attr('', ['kbd']))];
  if (role === 'index') return wordsOf(title ?? target);
  if (role === 'abbr')
    return [Span(wordsOf(plain.replace(/ *\(.*\)$/, '')), attr('', ['abbr'], { title: /\((.*)\)$/.exec(plain)?.[1] }))];
  if (/^(foot)?cite(:|$)/.test(role)) return [citationOf(role, plain)];
  if (!page.isInProject) return undefined;
  page.needsPython(`:${role}:`, placeOfRole(page, role, text));
  return title ? wordsOf(title) : [CodeSpan(plain)];
}

/** An absolute name starts at the folder of the pages. */
export const fromPage = (page: SphinxPage, name: string): string =>
  /^\/[^/]/.test(name) && page.isInProject
    ? urlBetween(page.draft.absolute(page.source), page.draft.absolute(page.pathOf(name)))
    : name;

function citationOf(role: string, keys: string): Inline {
  const rest = { citationPrefix: [], citationSuffix: [], citationNoteNum: 0, citationHash: 0 };
  const citationMode = { t: /:c?ts?$/.test(role) ? 'AuthorInText' : 'NormalCitation' } as const;
  return {
    t: 'Cite',
    c: [keys.split(/ *[,;] */).map((citationId) => ({ ...rest, citationId, citationMode })), wordsOf(`[${keys}]`)],
  };
}

function referenceOf(role: string, text: string, page: SphinxPage, isElsewhere: boolean): Inline[] {
  const { title, target: name } = titleAndTarget(text);
  if (text.startsWith('!')) return wordsOf(text.slice(1));
  const hasSections = textsAt(page.conf, 'extensions').includes('sphinx.ext.autosectionlabel');
  const labels = [`label ${name.toLowerCase()}`, ...(hasSections ? [`section ${name.toLowerCase()}`] : [])];
  const [doc, term] = [`doc ${name}`, `term ${name.toLowerCase()}`];
  const keys =
    {
      doc: [doc],
      term: [term],
      any: [...labels, doc, term, `option ${name}`, ...objectKeys('py', name.replace(/\(\)$/, ''), page)],
    }[role] ?? labels;
  const target = isElsewhere ? undefined : sought(page, ...keys);
  if (!target) {
    const place = placeOfRole(page, role, text);
    const isOfPython =
      isElsewhere ||
      (valueAt(page.conf, 'intersphinx_mapping') !== undefined && (role !== 'doc' || name.includes(':')));
    const message = `:${role}: names "${name}", which is no ${role === 'doc' ? 'page' : role === 'term' ? 'term of a glossary' : 'label'} of this project. Correct the name.`;
    if (/^(genindex|modindex|search)$/.test(name)) page.needsPython(name, place);
    else if (isOfPython || role === 'any') page.needsPython('intersphinx', place);
    else page.draft.report('warning', role === 'doc' ? 'dead-link' : 'unknown-label', message, place);
    return role === 'any' && !title ? [CodeSpan(name)] : wordsOf(title ?? name.replace(/^[\w-]+:(?=\S)/, ''));
  }
  if (!/numref|eq/.test(role))
    return linked(page, wordsOf(title ?? ((role !== 'term' && target.title) || name)), target);
  const type = role !== 'numref' ? 'eqref' : title ? 'ref' : 'ref+Label';
  const number = Link(
    wordsOf(target.title ?? name),
    addressOfTarget(page, target),
    attr('', [], { 'reference-type': type, reference: target.id }),
  );
  const [before = '', after = ''] = title?.replace('{name}', target.title ?? '').split(/%s|\{number\}/) ?? [];
  return title && !/%s|\{number\}/.test(title)
    ? linked(page, wordsOf(before), target)
    : [Str(before), number, Str(after)];
}

const objectKeys = (domain: string, name: string, { scopes }: SphinxPage): string[] =>
  [
    name.replace(/^\./, ''),
    ...[...scopes].map((scope) => `${scope}.${name.replace(/^\./, '')}`),
    ...(name.startsWith('.') ? [name] : []),
  ].map((one) => `${domain} ${one}`);

function objectOf(role: string, text: string, page: SphinxPage): Inline[] {
  const [, python, domain = 'py', other, standard] = OF_DOMAINS.exec(role) ?? [];
  const { title, target: written } = titleAndTarget(text.replace(/^!/, ''));
  const name = written.replace(/^~/, '').replace(/\(\)$/, '');
  const short = written.startsWith('~') ? name.replace(/.*(\.|::)/, '') : name.replace(standard ? /$^/ : /^\./, '');
  const isCalled =
    /^(func|meth)$/.test(python ?? other ?? '') &&
    valueAt(page.conf, 'add_function_parentheses') !== false &&
    !short.endsWith(')');
  const keys = standard
    ? [`${standard} ${name}`, `${standard} ${name.replace(/^\S+ +|=.*/g, '')}`, `label ${name}`]
    : objectKeys(domain, name, page);
  const code = CodeSpan(title?.replace(/^!/, '') ?? `${python === 'deco' ? '@' : ''}${short}${isCalled ? '()' : ''}`);
  return linked(page, [code], text.startsWith('!') ? undefined : sought(page, ...keys));
}
