import { escapeRegExp } from '../base/escape.js';

/** The words of a title, without its markup. */
export const plainAsciidoc = (text: string): string =>
  text.replace(/\[\[.*?\]\]|pass:\w*\[(.*?)\]|(?<!\w)([`*_+]+)(.*?)\2(?!\w)/g, '$1$3').trim();

/** What a reference with no text of its own says: the title of the page, or of the section that has this id. */
export function titleInAsciidoc(text: string, id = ''): string | undefined {
  const headings = Array.from(text.matchAll(/^((?:\[.*\]\n)*)(=+) +(.*)/gm), ([, above = '', marks, title = '']) => ({
    above,
    marks,
    title: plainAsciidoc(title),
  }));
  const slugOf = (words: string): string => words.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');
  const section =
    id &&
    headings.find(
      ({ above, title }) => new RegExp(`[[#]${escapeRegExp(id)}[\\],.%]`).test(above) || slugOf(title) === slugOf(id),
    );
  return (section || undefined)?.title ?? /^:reftext: +(.*)/m.exec(text)?.[1] ?? headings[0]?.title;
}
