import path from 'node:path';
import { stemOf } from '../../base/paths.js';
import type { Archive } from '../../packages/archive.js';
import { resolvePart } from '../../packages/parts.js';
import { escapeXml, remove } from '../../packages/xml-edits.js';
import type { Draft } from '../../run/draft.js';
import { percentDecoded } from '../../sources/address.js';
import { edited, insertion, replacing, type TextEdit } from '../../sources/edited-text.js';
import { descendants, type Element, findAll, parseTree, textIn } from '../../sources/markup.js';
import { fieldText } from '../../tree/meta.js';
import { BookPage } from './page.js';

type Pages = Map<string, BookPage>;

const MOST_NAMED = 3;
const DOCTYPE_WITH_DTD = /(<!DOCTYPE\s+svg)\s+(PUBLIC\s+"[^"]*"|SYSTEM)\s+"[^"]*"/;

export async function mendBook(draft: Draft, archive: Archive): Promise<void> {
  const pages = new Map<string, BookPage>();
  for (const name of archive.names.filter((one) => one.endsWith('.xhtml')))
    pages.set(name, new BookPage((await archive.text(name)) ?? ''));
  const packageFile = archive.names.find((name) => name.endsWith('.opf')) ?? '';
  await archive.edit(packageFile, (opf) => completed(draft, opf, path.posix.dirname(packageFile), pages));
  const title = textIn(findAll(parseTree((await archive.text(packageFile)) ?? '', 'xml', false), 'dc:title')[0] ?? '');
  const files = new Set(archive.names);
  const outside = new Set<string>();
  for (const [name, page] of pages) {
    for (const link of page.links) {
      mendLink(link, name, pages, files, outside);
      if (!name.endsWith('/nav.xhtml')) continue;
      for (const span of findAll(link, 'span')) if (textIn(span).trim() === '') remove(span);
      // The entry of a heading that is only a logo, or of the text before the first heading.
      if (textIn(link).trim() === '') link.children = [title];
    }
    await archive.edit(name, () => page.text);
  }
  await archive.editAll(/\.ncx$/, (ncx, name) => withoutDeadFragments(ncx, path.posix.dirname(name), pages));

  // Graphviz and Illustrator name a DTD, which a book may not.
  await archive.editAll(/\.svg$/, (svg) => svg.replace(DOCTYPE_WITH_DTD, '$1'));

  // The check of links has warned of those that lead nowhere at all.
  const live = [...outside].filter(
    (address) => /\.epub$/.test(address) || draft.outputs.has(besideOutput(draft, address)),
  );
  if (live.length === 0) return;
  const named = live.slice(0, MOST_NAMED).join(', ') + (live.length > MOST_NAMED ? ' and others' : '');
  const message = `A book cannot link to a file outside it, so the links to ${named} are plain text. Give a web address, or put the sources into one book with "combine".`;
  draft.report('notice', 'unprintable-link', message);
}

/** The contents for old readers list a heading that pandoc wrote without its id, as inside raw HTML. */
function withoutDeadFragments(ncx: string, folder: string, pages: Pages): string {
  const edits = findAll(parseTree(ncx, 'xml', false), 'content').flatMap((entry) => {
    const [file = '', id] = (entry.attributes.src ?? '').split('#', 2);
    const isDead = id !== undefined && !pages.get(resolvePart(folder, file))?.ids.has(percentDecoded(id));
    return isDead ? replacing(entry, `<content src="${escapeXml(file)}" />`) : [];
  });
  return edited(ncx, edits);
}

const besideOutput = ({ job }: Draft, address: string): string => path.posix.join(job.output, '..', address);

/** A link leads to the web, or to a place that the book has. Otherwise it is none. */
function mendLink({ attributes }: Element, from: string, pages: Pages, files: Set<string>, outside: Set<string>): void {
  const href = (attributes.href ?? '').replace(/^\/\//, 'https://');
  const unlink = (): void => {
    for (const name of Object.keys(attributes)) if (!/^(id|class|title|style)$/.test(name)) delete attributes[name];
  };
  if (/^[a-z][a-z\d+.-]+:/i.test(href)) {
    if (!URL.canParse(href) || /^(javascript|file|data):/i.test(href)) return void unlink();
    const [address = '', ...fragment] = href.trim().split('#');
    const encoded = (text: string): string => text.replace(/[ "<>\\^`{|}[\]#]|%(?![\da-f]{2})/gi, encodeURIComponent);
    attributes.href = encoded(address) + (fragment.length > 0 ? `#${encoded(fragment.join('#'))}` : '');
    return;
  }
  const [file = '', id] = href.split('#', 2).map(percentDecoded);
  const target = file === '' ? from : resolvePart(path.posix.dirname(from), file);
  if (!files.has(target)) outside.add(file);
  if (files.has(target) && (!id || pages.get(target)?.ids.has(id))) return;
  // Pandoc does not know in which chapter an anchor of raw HTML has ended up.
  const [home] = [...pages].find(([, page]) => file === '' && page.ids.has(id ?? '')) ?? [];
  if (home) attributes.href = path.posix.relative(path.posix.dirname(from), home) + href;
  else if (file !== '' && files.has(target)) attributes.href = href.replace(/#.*/, '');
  else unlink();
}

function completed(draft: Draft, opf: string, folder: string, pages: Pages): string {
  const { job } = draft;
  const tree = parseTree(opf, 'xml', false);
  const edits: TextEdit[] = [];
  const replace = (element: Element, text: string): number => edits.push(replacing(element, text));
  const day = /^\d{4}-\d\d-\d\d/.exec(fieldText(draft.document.meta.date) ?? '')?.[0];
  for (const element of descendants(tree)) {
    const { name, attributes } = element;
    const isDate = name === 'dc:date' || attributes.property === 'dcterms:date';
    if (isDate && textIn(element).trim() === '')
      replace(element, day && name === 'dc:date' ? `<dc:date>${day}</dc:date>` : '');
    const page = name === 'item' && job.writer !== 'epub2' && pages.get(resolvePart(folder, attributes.href ?? ''));
    if (!page) continue;
    const properties = [...(attributes.properties?.match(/\bnav\b/) ?? []), ...page.properties].join(' ');
    const tag = opf.slice(...(element.span ?? [])).replace(/ properties="[^"]*"/, '');
    if (properties !== (attributes.properties ?? ''))
      replace(element, properties ? tag.replace(/ ?\/>$/, ` properties="${properties}" />`) : tag);
  }
  const at = findAll(tree, 'dc:identifier')[0]?.span?.[0];
  const title = stemOf(job.sources.length === 1 ? (job.sources[0] ?? '') : job.output);
  if (at !== undefined && findAll(tree, 'dc:title').length === 0)
    edits.push(insertion(at, `<dc:title>${escapeXml(title)}</dc:title>`));
  return edited(opf, edits);
}
