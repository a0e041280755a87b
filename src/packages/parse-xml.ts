// Reads XML for editing. Each run of text is an element without a name, so that it has a place too.

import { Parser } from 'htmlparser2';
import { COMMENT, type Element } from '../sources/markup.js';

const UNESCAPED = /<|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/;
const ENTITIES: Readonly<Record<string, string>> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

export interface ParsedXml {
  nodes: Element[];
  /** The declaration and all else before the first element. */
  prolog: string;
  /** The first thing for which an editor would refuse this XML. The parser itself forgives everything. */
  fault?: string;
}

export const prefixOf = (name: string): string => name.slice(0, Math.max(0, name.indexOf(':')));

/** Adds the prefixes that these attributes declare. */
export function prefixesInside(attributes: Element['attributes'], known: readonly string[]): readonly string[] {
  let all = known;
  for (const name in attributes) if (name.startsWith('xmlns:')) all = [...all, name.slice('xmlns:'.length)];
  return all;
}

export const BUILT_IN_PREFIXES: readonly string[] = ['', 'xml', 'xmlns'];

export function parseXml(xml: string): ParsedXml {
  const parsed: ParsedXml = { nodes: [], prolog: '' };
  let open: Element = { name: '', attributes: {}, children: parsed.nodes, parent: undefined };
  const scopes = [BUILT_IN_PREFIXES];
  let [reached, prologEnd] = [0, xml.length];
  let attributes: Element['attributes'] = {};
  const find = (fault: string): void => {
    parsed.fault ??= fault;
  };
  // The parser passes over an end tag that closes nothing, and tells of no such thing.
  const advance = (): void => {
    if (parser.startIndex > reached) find(`${xml.slice(reached, parser.startIndex)} closes nothing`);
    reached = parser.endIndex + 1;
  };
  const decoded = (text: string): string => {
    if (!/[<&]/.test(text)) return text;
    const at = text.search(UNESCAPED);
    if (at >= 0) find(`the "${text[at]}" of "${text.slice(at, at + 20).split('\n')[0]}" is not escaped`);
    return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d+|x[\da-f]+));/gi, (all, name: string, code?: string) =>
      code ? String.fromCodePoint(Math.min(Number(`0${code}`), 0x10ffff)) : (ENTITIES[name] ?? all),
    );
  };
  const add = (name: string, own: Element['attributes']): Element => {
    const element: Element = { name, attributes: own, children: [], parent: open };
    open.children.push(element);
    return element;
  };
  const addComment = (): void => {
    advance();
    // The parser counts the `?>` of an instruction to whatever follows it.
    const source = xml.slice(xml.indexOf('<', parser.startIndex), xml.indexOf('>', parser.endIndex) + 1);
    if (!/^<\?xml\s/.test(source)) add(COMMENT, { source });
  };
  const parser = new Parser(
    {
      onattribute(name, value) {
        if (Object.hasOwn(attributes, name)) find(`an element has ${name} twice`);
        else attributes[name] = decoded(value);
      },
      onopentag(name) {
        advance();
        if (scopes.length === 1) prologEnd = Math.min(prologEnd, xml.indexOf('<', parser.startIndex));
        const known = prefixesInside(attributes, scopes.at(-1) ?? []);
        if (!known.includes(prefixOf(name))) find(`the prefix of ${name} is unknown`);
        for (const used in attributes) if (!known.includes(prefixOf(used))) find(`the prefix of ${used} is unknown`);
        scopes.push(known);
        open = add(name, attributes);
        attributes = {};
      },
      onclosetag(name, isImplied) {
        scopes.pop();
        open = open.parent ?? open;
        const isEmptyTag = reached === parser.endIndex + 1 && xml.startsWith('/>', reached - 2);
        if (isImplied && !isEmptyTag) find(`<${name}> is never closed`);
        advance();
      },
      ontext(written) {
        advance();
        const text = xml.startsWith('<![CDATA[', parser.startIndex) ? written : decoded(written);
        const last = open.children.at(-1) as Element | undefined;
        const { children } = last?.name === '' ? last : add('', {});
        children[0] = ((children[0] as string | undefined) ?? '') + text;
      },
      oncomment: addComment,
      onprocessinginstruction: addComment,
    },
    { xmlMode: true, decodeEntities: false },
  );
  parser.end(xml);
  return { ...parsed, prolog: xml.slice(0, prologEnd) };
}

export const parseNodes = (xml: string): Element[] => [...parseXml(xml).nodes];
