// Asciidoctor gives running text as HTML.

import { type AbstractBlock, type Inline as AdocInline, Html5Converter } from '@asciidoctor/core';
import AsciiMathParser from 'asciimath2tex';
import { keysByName } from '../../base/collections.js';
import { escapeHtml } from '../../base/escape.js';
import { entryOf, words } from '../../base/json.js';
import { isLocal } from '../../sources/address.js';
import { type Element, parseTree, textIn } from '../../sources/markup.js';
import { urlOf } from '../../tree/attributes.js';
import {
  anchor,
  attr,
  CodeSpan,
  Formula,
  LINE_BREAK,
  Link,
  Para,
  Picture,
  RawInline,
  SPACE,
  Span,
  Str,
  wordsOf,
} from '../../tree/build.js';
import type { Inline } from '../../tree/nodes.js';
import { stringify } from '../../tree/text.js';

const STYLES = keysByName({
  Strong: 'strong b',
  Emph: 'em i',
  Superscript: 'sup',
  Subscript: 'sub',
  Underline: 'u underline',
  Strikeout: 'del s line-through',
});

/** Where a reference to another page, or a picture, leads. */
export interface AdocAddresses {
  page(target: string): { url?: string; title: string };
  picture(target: string): string;
}

export const textOfHtml = (html: string): string => textIn(parseTree(html, 'html', false));

/** These become what `inlinesOfHtml` knows, where Asciidoctor's own HTML would lose their meaning. */
export class InlineConverter extends Html5Converter {
  override async convert_inline_footnote(node: AdocInline): Promise<string> {
    return `<note>${node.text}</note>`;
  }

  override async convert_inline_callout(node: AdocInline): Promise<string> {
    const guard = node.getAttribute('guard');
    return `${typeof guard === 'string' ? guard : ''}(${node.text})`;
  }

  override async convert_inline_quoted(node: AdocInline): Promise<string> {
    return /math$/.test(node.type ?? '')
      ? `<formula kind="${node.type}">${node.text}</formula>`
      : super.convert_inline_quoted(node);
  }

  override async convert_inline_image(node: AdocInline): Promise<string> {
    if (node.type === 'icon') return `[${node.getAttribute('alt')}]`;
    const own = {
      src: node.target,
      folder: node.getAttribute('imagesdir', '', true),
      alt: node.getAttribute('alt'),
      width: node.getAttribute('width'),
    };
    const picture = `<img${Object.entries(own)
      .map(([name, value]) => (value ? ` ${name}="${String(value).replaceAll('"', '&quot;')}"` : ''))
      .join('')}>`;
    return node.getAttribute('link') ? `<a href="${node.getAttribute('link')}">${picture}</a>` : picture;
  }

  override async convert_inline_anchor(node: AdocInline): Promise<string> {
    if (node.type === 'xref' && node.getAttribute('path')) return `<a page="${node.target}">${node.text ?? ''}</a>`;
    // In a book of many sources, a figure has another number than Asciidoctor gives it.
    const id = String(node.getAttribute('refid'));
    const target =
      node.type === 'xref' && !node.text && (node.document.getRefs() as Record<string, AbstractBlock | undefined>)[id];
    const isNumbered =
      target &&
      /^(image|table)$/.test(target.context) &&
      target.title &&
      node.getAttribute('xrefstyle', null, true) === 'short';
    return isNumbered ? `<a href="#${id}" reference="${id}">${target.title}</a>` : super.convert_inline_anchor(node);
  }
}

export const inFolder = (folder: unknown, name: string): string =>
  folder && isLocal(name) && !name.startsWith('/') ? `${String(folder).replace(/\/$/, '')}/${name}` : name;

export function inlinesOfHtml(html: string | null | undefined, addresses: AdocAddresses): Inline[] {
  const ofElement = (element: Element): Inline[] => {
    const {
      name,
      attributes: { id = '', href, page, src, class: role = '', ...others },
    } = element;
    if (name === 'formula') return [formulaOfStem(textIn(element), others.kind, 'InlineMath')];
    const content = within(element);
    const style = entryOf(STYLES, name) ?? entryOf(STYLES, role);
    if (name === 'br') return [LINE_BREAK];
    if (name === 'note') return [{ t: 'Note', c: [Para(content)] }];
    if (name === 'img' && src)
      return [
        Picture(
          wordsOf(others.alt ?? ''),
          addresses.picture(inFolder(others.folder, src)),
          attr(id, [], { width: others.width }),
        ),
      ];
    if (page !== undefined) {
      const { url, title } = addresses.page(page);
      const shown = content.length > 0 ? content : wordsOf(title);
      return url ? [Link(shown, url)] : shown;
    }
    if (href !== undefined)
      return [
        Link(
          content,
          href,
          attr(id, [], others.reference ? { 'reference-type': 'ref+Label', reference: others.reference } : {}),
        ),
      ];
    const lead = id ? [anchor(id)] : [];
    if (name === 'code') return [...lead, ...asCode(content)];
    if (style) return [...lead, { t: style, c: content } as Inline];
    if (/^(span|a|mark|kbd)$/.test(name))
      return [
        ...lead,
        ...(content.length > 0 ? [Span(content, attr('', words(/^(mark|kbd)$/.test(name) ? name : role)))] : []),
      ];
    const typed = Object.entries(element.attributes).map(([key, value]) => ` ${key}="${escapeHtml(value)}"`);
    return [RawInline('html', `<${name}${typed.join('')}>`), ...content, RawInline('html', `</${name}>`)];
  };
  const within = (parent: Element): Inline[] =>
    parent.children.flatMap((child) => (typeof child === 'string' ? piecesOf(child) : ofElement(child)));
  return within(parseTree(html ?? '', 'html', false));
}

const piecesOf = (text: string): Inline[] =>
  (text.match(/[ \t\n]+|[^ \t\n]+/g) ?? []).map((piece) =>
    piece.includes('\n') ? { t: 'SoftBreak' } : /^[ \t]/.test(piece) ? SPACE : Str(piece),
  );

/** Code may have links, emphasis, notes and pictures inside. */
function asCode(content: Inline[]): Inline[] {
  const made: Inline[] = [];
  for (const inline of content) {
    const last = made.at(-1);
    if (inline.t === 'Link') made.push(Link(asCode(inline.c[1]), urlOf(inline)));
    else if (inline.t === 'Emph' || inline.t === 'Strong') made.push({ t: inline.t, c: asCode(inline.c) });
    else if (inline.t === 'Note' || inline.t === 'Image') made.push(inline);
    else if (last?.t === 'Code') made.splice(-1, 1, CodeSpan(last.c[1] + stringify([inline])));
    else made.push(CodeSpan(stringify([inline])));
  }
  return made;
}

export const formulaOfStem = (text: string, kind: unknown, mode: 'InlineMath' | 'DisplayMath'): Inline =>
  Formula(
    kind === 'asciimath'
      ? new (AsciiMathParser as unknown as typeof AsciiMathParser.default)().parse(text)
      : text.replace(/^\s*(?:\\[([](.*)\\[)\]]|\$+([^$]*)\$+)\s*$/s, '$1$2'),
    mode,
  );
