import { type DefaultTreeAdapterTypes as Parsed, parseFragment } from 'parse5';
import type { Element, Node } from './markup.js';

/** The tree that a browser builds of a piece of a page, however its tags are nested. Comments are left out. */
export function parseAsBrowser(html: string): Node[] {
  const nodesOf = (nodes: readonly Parsed.ChildNode[], parent?: Element): Node[] =>
    nodes.flatMap((node): Node[] => {
      if (!('tagName' in node)) return 'value' in node ? [node.value] : [];
      const names = node.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]);
      const element: Element = { name: node.tagName, attributes: Object.fromEntries(names), children: [], parent };
      const place = node.sourceCodeLocation;
      if (place) element.span = [place.startOffset, place.endOffset];
      element.children = nodesOf(node.childNodes, element);
      return [element];
    });
  const body = parseFragment('<div>').childNodes[0] as Parsed.Element;
  return nodesOf(parseFragment(body, html, { sourceCodeLocationInfo: true, scriptingEnabled: false }).childNodes);
}
