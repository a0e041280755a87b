// Turns pandoc's page into a page of a site, with slots for all that depends on the other pages.

import { readAsset } from '../../base/assets.js';
import { escapeHtml } from '../../base/escape.js';
import { FRAME_MARK } from '../../formats/site-marks.js';
import type { Phrases } from '../../resources/phrases.js';
import { phrasesFor } from '../../resources/phrases.js';
import { edited, insertion, replacing, type TextEdit } from '../../sources/edited-text.js';
import { closest, descendants, type Element, findAll, type Node, parseTree, textIn } from '../../sources/markup.js';

/** A heading and the text below it, for the search. The first has no id. */
type Section = [id: string, heading: string, text: string];

export type PageFacts = { title: string; lang: string; stylesheets: string[]; sections: Section[] };

export const SLOTS = [
  'head',
  'root',
  'title',
  'suffix',
  'logo',
  'search',
  'nav',
  'downloads',
  'previous',
  'next',
] as const;
export type Slots = Record<(typeof SLOTS)[number], string>;

/** Characters of private use pass through every template and option as they are. */
export const slotOf = (name: string): string => `\u{f8f0}${name}\u{f8f1}`;

export const framed = (html: string): string => FRAME_MARK + html + FRAME_MARK;

export function withSlots(page: string, slots: Slots): string {
  return page.replace(new RegExp(slotOf(`(${SLOTS.join('|')})`), 'gu'), (_, name: keyof Slots) => slots[name]);
}

const HEADING = /^h[1-6]$/;
const UNREAD = /^(script|style|nav|annotation|template|head)$/;
const INLINE = /^(a|span|em|strong|b|i|u|s|del|ins|mark|code|kbd|sub|sup|small|abbr|q)$/;
const squeezed = (text: string): string =>
  text
    .replace(/\u{f8f0}\w+\u{f8f1}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
const idOf = ({ attributes, parent }: Element): string =>
  attributes.id ?? (parent?.name === 'section' ? parent.attributes.id : undefined) ?? '';
const isNote = ({ attributes }: Element): boolean => /\bfootnote-(ref|back)\b/.test(attributes.class ?? '');
const isNumber = ({ attributes }: Element): boolean => attributes.class === 'header-section-number';
const isFrame = ({ attributes }: Element): boolean => /^brand-(header|footer)$/.test(attributes.class ?? '');

function wordsOfHeading(heading: Element, isLeftOut = isNote): string {
  const wordsIn = (node: Node): string =>
    typeof node === 'string' ? node : isNote(node) || isLeftOut(node) ? '' : node.children.map(wordsIn).join('');
  return squeezed(wordsIn(heading));
}

function factsOf(tree: Element, given?: string): PageFacts {
  const content = findAll(tree, 'main')[0] ?? tree;
  const headings = descendants(content).filter(
    (one) => HEADING.test(one.name) && wordsOfHeading(one) && !closest(one, 'nav'),
  );
  const first = headings.find(({ name }) => name === 'h1') ?? (given ? undefined : headings[0]);
  const title = first ? wordsOfHeading(first, isNumber) : (given ?? squeezed(textIn(findAll(tree, 'title')[0] ?? '')));
  const sections: Section[] = [['', title, '']];
  const read = (node: Node): void => {
    if (typeof node === 'string') (sections.at(-1) as Section)[2] += node;
    else if (node === first || UNREAD.test(node.name) || isNote(node) || isFrame(node)) return;
    else if (HEADING.test(node.name) && idOf(node)) sections.push([idOf(node), wordsOfHeading(node), '']);
    else for (const child of INLINE.test(node.name) ? node.children : [' ', ...node.children, ' ']) read(child);
  };
  read(content);
  return {
    title,
    lang: findAll(tree, 'html')[0]?.attributes.lang ?? '',
    stylesheets: findAll(findAll(tree, 'head')[0], 'link').flatMap(
      ({ attributes: { rel, href } }) => (rel === 'stylesheet' && href) || [],
    ),
    sections: sections.map(([id, heading, text]) => [id, heading, squeezed(text)]),
  };
}

/** A page of the user's template has its slots already. `name` is that of a page with no title. */
export function pageForSite(
  written: string,
  hasOwnTemplate: boolean,
  name?: string,
): { page: string; facts: PageFacts } {
  // Else a document could hide its words from a comparison.
  const page = written.replaceAll(FRAME_MARK, '');
  const tree = parseTree(page, 'html', false);
  const facts = factsOf(tree, name);
  if (hasOwnTemplate) return { page, facts };
  const [elements, phrases] = [descendants(tree), phrasesFor(facts.lang)];
  const headings = elements.filter(
    (one) => HEADING.test(one.name) && idOf(one) && !closest(one, 'nav', 'a', 'summary'),
  );
  const edits: TextEdit[] = headings.map((one) =>
    insertion(
      page.lastIndexOf('</', one.span?.[1] ? one.span[1] - 1 : 0),
      `<a class="heading-link" href="#${escapeHtml(idOf(one))}" aria-label="${phrases.sectionLink}"></a>`,
    ),
  );
  // The contents stand beside the page.
  const contents = elements.find(({ name, attributes }) => name === 'nav' && /TOC$/.test(attributes.id ?? ''));
  if (contents) edits.push(replacing(contents, ''));
  const linked = edited(page, edits);
  const [opening, closing] = [linked.indexOf('<body>', linked.indexOf('</head>')), linked.lastIndexOf('</body>')];
  const isTitled = elements.some(({ attributes }) => attributes.id?.endsWith('title-block-header'));
  const head = linked
    .slice(0, opening)
    .replace(/<html(?![^>]*\slang="[^"])([^>]*?)(?: lang="" xml:lang="")?>/, '<html$1 lang="en">')
    .replace(/(?<=<title>)[^<]*/, (own) => `${isTitled ? own : escapeHtml(facts.title)}${slotOf('suffix')}`)
    .replace('</style>', `</style>\n  ${slotOf('head')}`);
  const body = inTemplate(
    linked.slice(opening + '<body>'.length, closing),
    phrases,
    contentsOf(headings, isTitled, phrases.contents),
  );
  return { page: `${head}<body class="site">\n${body}${linked.slice(closing)}`, facts };
}

export function inTemplate(body: string, { skip, menu }: Phrases, contents = ''): string {
  return readAsset('steps/site/template.html').replace(
    /\$(\w+)\$/g,
    (_, name: string) => ({ body, contents, skip, menu })[name] ?? slotOf(name),
  );
}

/** The two highest levels of headings. */
function contentsOf(all: readonly Element[], isTitled: boolean, title: string): string {
  const headings = all.filter((one) => wordsOfHeading(one) && !closest(one, 'blockquote', 'li', 'td'));
  // One that stands above all others names the page.
  if (!isTitled && headings.slice(1).every(({ name }) => name > (headings[0]?.name ?? ''))) headings.shift();
  const levels = [...new Set(headings.map(({ name }) => name))].sort().slice(0, 2);
  const items = headings
    .filter(({ name }) => levels.includes(name))
    .map(
      (one) =>
        `<li${one.name === levels[0] ? '' : ' class="lower"'}><a href="#${escapeHtml(idOf(one))}">${escapeHtml(wordsOfHeading(one))}</a></li>`,
    );
  const list = `<details open><summary>${title}</summary><ul>\n${items.join('\n')}\n</ul></details>`;
  return framed(items.length < 2 ? '' : `<nav class="site-contents" aria-label="${title}">${list}</nav>`);
}
