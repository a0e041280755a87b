import path from 'node:path';
import { defaultTreeAdapter as adapter, html, type DefaultTreeAdapterTypes as Parsed, parse, serialize } from 'parse5';
import { percentDecoded } from '../../sources/address.js';
import { wordsIn } from '../changes/excerpt.js';
import { hunksBetween } from '../changes/hunks.js';
import type { Side } from '../sides/side.js';
import { pictureAddress } from './files.js';

/** These run, load or lead elsewhere. The frame's sandbox and the page's policy forbid that once more. */
const LEFT_OUT = /^(script|meta|base|link|iframe|frame|object|embed|noscript|template)$/;
const UNMARKED = /^(head|style|svg|math|textarea|select)$/;
const MARKS = `mark.panpress-old, mark.panpress-new { color: #111; outline: 1px solid #0003 }
mark.panpress-old { background: #ffc9c4 } mark.panpress-new { background: #a9ebbc }`;

/** The two sides of a page, each standing alone, with the words that only it has marked. */
export async function markedPages(sides: readonly Side[], names: readonly string[]): Promise<(string | undefined)[]> {
  const pages: ({ root: Parsed.Document; texts: Parsed.TextNode[]; words: string[] } | undefined)[] = [];
  for (const [index, side] of sides.entries()) {
    const name = names[index] as string;
    const bytes = await side.files.get(name)?.();
    const root = bytes && parse(Buffer.from(bytes).toString(), { scriptingEnabled: false });
    const texts: Parsed.TextNode[] = [];
    if (root) await makeStandAlone(root, (url) => fileOf(side, name, url), texts, true);
    pages.push(
      root && { root, texts, words: texts.flatMap(({ value }) => wordsIn(value).filter((word) => word.trim())) },
    );
  }
  const [old, now] = pages;
  const hunks = old && now ? hunksBetween(old.words, now.words) : [];
  return pages.map((page, side) => {
    const changed = new Set<number>();
    for (const hunk of hunks)
      for (let at = side ? hunk.newStart : hunk.oldStart; at < (side ? hunk.newEnd : hunk.oldEnd); at++)
        changed.add(at);
    if (page) mark(page.texts, changed, side ? 'panpress-new' : 'panpress-old');
    return page && `${serialize(page.root)}<style>${MARKS}</style>`;
  });
}

async function fileOf(side: Side, page: string, url: string): Promise<{ name: string; bytes: Uint8Array } | undefined> {
  const name = path.posix.join(path.posix.dirname(page), percentDecoded(url.replace(/[?#].*/, '')));
  const bytes = await side.files.get(name)?.();
  return bytes && { name, bytes };
}

async function makeStandAlone(
  parent: Parsed.ParentNode,
  read: (url: string) => ReturnType<typeof fileOf>,
  texts: Parsed.TextNode[],
  isMarkable: boolean,
): Promise<void> {
  for (const node of [...parent.childNodes]) {
    if (adapter.isTextNode(node) && isMarkable) texts.push(node);
    if (!adapter.isElementNode(node)) continue;
    const attribute = (name: string): string => node.attrs.find((one) => one.name === name)?.value ?? '';
    const sheet =
      node.tagName === 'link' && /stylesheet/i.test(attribute('rel')) ? await read(attribute('href')) : undefined;
    if (sheet) {
      const style = adapter.createElement('style', html.NS.HTML, [{ name: 'media', value: attribute('media') }]);
      adapter.insertText(style, Buffer.from(sheet.bytes).toString().replaceAll('</', '<\\/'));
      adapter.insertBefore(parent, style, node);
    }
    if (LEFT_OUT.test(node.tagName)) {
      adapter.detachNode(node);
      continue;
    }
    const picture =
      node.tagName === 'img' && !attribute('src').startsWith('data:') ? await read(attribute('src')) : undefined;
    const source = attribute('src').startsWith('data:')
      ? attribute('src')
      : picture && pictureAddress(picture.name, picture.bytes);
    node.attrs = node.attrs.filter(({ name }) => !/^(on|src|poster|ping|action|formaction|background)/.test(name));
    for (const one of node.attrs) if (one.name === 'href' && !one.value.startsWith('#')) one.value = '#';
    if (source) node.attrs.push({ name: 'src', value: source });
    await makeStandAlone(node, read, texts, isMarkable && !UNMARKED.test(node.tagName));
  }
}

function mark(texts: readonly Parsed.TextNode[], changed: ReadonlySet<number>, className: string): void {
  let at = 0;
  for (const node of texts) {
    const runs: { text: string; isChanged: boolean }[] = [];
    for (const word of wordsIn(node.value)) {
      const last = runs.at(-1);
      const isChanged = word.trim() ? changed.has(at++) : Boolean(last?.isChanged) && changed.has(at);
      if (last?.isChanged === isChanged) last.text += word;
      else runs.push({ text: word, isChanged });
    }
    if (!node.parentNode || !runs.some(({ isChanged }) => isChanged)) continue;
    for (const { text, isChanged } of runs) {
      const element = adapter.createElement('mark', html.NS.HTML, [{ name: 'class', value: className }]);
      adapter.insertText(element, text);
      adapter.insertBefore(node.parentNode, isChanged ? element : adapter.createTextNode(text), node);
    }
    adapter.detachNode(node);
  }
}
