import { verbatimFilesOf } from '../../plan/job-traits.js';
import type { Draft } from '../../run/draft.js';
import { reportUnlinked } from '../../run/outputs/pdf-reports.js';
import { percentDecoded } from '../../sources/address.js';
import { type Attributed, attrOf, idOf, urlOf, withAttr } from '../../tree/attributes.js';
import { Header, Plain, RawInline, Span } from '../../tree/build.js';
import type { Document } from '../../tree/nodes.js';
import { isEmptySpan } from '../../tree/text.js';
import { collect, walkBody, walkDocument } from '../../tree/walk.js';

/** Makes ids and links such that Typst accepts them. */
export function withSoundAnchors(document: Document, draft: Draft): Document {
  const taken = new Set<string>();
  // A browser goes to the first of two equal ids, where Typst would refuse the link.
  const isFirst = (node: Attributed): boolean =>
    !taken.has(percentDecoded(idOf(node))) && Boolean(taken.add(percentDecoded(idOf(node))));
  const once = <Own extends Attributed>(node: Own): Own | undefined =>
    idOf(node) === '' || isFirst(node) ? undefined : withAttr(node, { id: '' });
  // The contents repeat a heading, and with it a label inside.
  const parted = walkBody(document, {
    Header({ c: [level, own, content] }) {
      const anchors = content.filter(isEmptySpan);
      return anchors.length > 0
        ? [
            Header(
              level,
              content.filter((one) => !isEmptySpan(one)),
              own,
            ),
            Plain(anchors),
          ]
        : undefined;
    },
  });
  const labelled = walkDocument(parted, {
    // A label belongs to whatever comes before it, so a span's label is given something of its own.
    Span(span) {
      if (idOf(span) === '') return undefined;
      const label = RawInline('typst', `#metadata(none)#label(${JSON.stringify(percentDecoded(idOf(span)))});`);
      return Span(isFirst(span) ? [label, ...span.c[1]] : span.c[1], attrOf(withAttr(span, { id: '' })));
    },
  });
  const single = walkDocument(labelled, { Header: once, Div: once, Figure: once, Table: once });
  const raw = collect(single, 'RawInline', 'RawBlock', 'Math')
    .map(({ c }) => c[1])
    .join('\n');
  const areAllKnown = verbatimFilesOf(draft.job).length === 0;
  return walkDocument(single, {
    Link(link) {
      const url = percentDecoded(urlOf(link));
      if (url === '' || url === '#') return link.c[1];
      // Typst would find these too, but only by setting the whole document once more.
      if (!areAllKnown || !url.startsWith('#') || taken.has(url.slice(1)) || raw.includes(url.slice(1)))
        return undefined;
      if (url !== '#top') reportUnlinked(draft, url);
      return link.c[1];
    },
  });
}
