// Pages that were written apart may each have the same id, which one document cannot.

import { remembered } from '../../base/collections.js';
import { type Attributed, idOf, TAGS_WITH_ATTR, withAttr } from '../../tree/attributes.js';
import { walkSources } from '../../tree/chapters.js';
import { Ids } from '../../tree/ids.js';
import type { Document } from '../../tree/nodes.js';
import { collect } from '../../tree/walk.js';

/** For each source, from the ids that its author gave to those that they have here. */
export type Renamed = Map<string, Map<string, string>>;

/** An id that an earlier source has too gets a number. A label such as `fig:a` is one for the whole project. */
export function withOwnIds(document: Document): { document: Document; renamed: Renamed } {
  const [all, owners, renamed] = [new Ids(), new Map<string, string>(), new Map() as Renamed];
  for (const id of new Set(collect(document.blocks, ...TAGS_WITH_ATTR).map(idOf))) all.take(id);
  const { blocks } = walkSources({ ...document, meta: {} }, (source) => {
    const own = <Node extends Attributed>(node: Node): Node | undefined => {
      const id = idOf(node);
      if (id === '' || id === 'refs' || id.includes(':') || remembered(owners, id, source) === source())
        return undefined;
      const names = remembered(renamed, source(), () => new Map<string, string>());
      return withAttr(node, { id: remembered(names, id, () => all.take(id)) });
    };
    return { Header: own, Span: own, Div: own, Link: own };
  });
  return { document: { ...document, blocks }, renamed };
}
