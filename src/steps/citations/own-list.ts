// Citations of a list that the author has written out, as `thebibliography` is.

import { OWN_LIST } from '../../resources/latex/works.js';
import type { Draft } from '../../run/draft.js';
import { attributeOf, hasClass, idOf } from '../../tree/attributes.js';
import { attr, Div, joinedBy, Link, Para, SPACE, Str, wordsOf } from '../../tree/build.js';
import { withMeta } from '../../tree/meta.js';
import type { Citation, Document, Inline, NodeOf } from '../../tree/nodes.js';
import { inlinesOf } from '../../tree/text.js';
import { walkDocument } from '../../tree/walk.js';

export function withOwnList(document: Document, draft: Draft, list: NodeOf<'Div'>): Document {
  const entries = list.c[1].filter((block) => block.t === 'Div');
  const byYear = entries.every((entry) => attributeOf(entry, 'year')) && !document.meta['cited-by-number'];
  const numberOf = (entry: NodeOf<'Div'>): string => attributeOf(entry, 'shown') ?? String(entries.indexOf(entry) + 1);
  const entryFor = (key: string): NodeOf<'Div'> | undefined => entries.find((one) => idOf(one) === `ref-${key}`);
  const shown = ({
    citationId: key,
    citationMode: { t: mode },
    citationPrefix,
    citationSuffix,
  }: Citation): Inline[] => {
    const entry = entryFor(key);
    if (!entry) draft.log.push({ type: 'CiteprocWarning', verbosity: 'WARNING', message: `citation ${key} not found` });
    const [author, year] = ['author', 'year'].map((name) => entry && attributeOf(entry, name));
    const text = !entry
      ? '?'
      : !byYear
        ? numberOf(entry)
        : mode === 'NormalCitation'
          ? `${author} ${year}`
          : (year ?? '');
    const suffix = citationSuffix.length > 0 ? [Str(','), SPACE, ...citationSuffix] : [];
    return [
      ...citationPrefix,
      ...(citationPrefix.length > 0 ? [SPACE] : []),
      entry ? Link(wordsOf(text), `#${idOf(entry)}`) : Str(text),
      ...suffix,
    ];
  };
  const [opening, between, closing] = byYear ? '(;)' : '[,]';
  const bracketed = (citations: readonly Citation[]): Inline[] => [
    Str(opening ?? ''),
    ...joinedBy([Str(between ?? ''), SPACE], citations.map(shown)),
    Str(closing ?? ''),
  ];
  const inText = (citation: Citation): Inline[] => {
    const entry = entryFor(citation.citationId);
    const author = entry && attributeOf(entry, 'author');
    return [...wordsOf(author ? `${author}\u00a0` : ''), ...bracketed([citation])];
  };
  const listed = entries.map((entry) => {
    const lead = byYear ? [] : [Str(`[${numberOf(entry)}]`), SPACE];
    return Div([Para([...lead, ...inlinesOf(entry.c[1], SPACE)])], attr(idOf(entry), ['csl-entry']));
  });
  return walkDocument(withMeta(document, { nocite: undefined }), {
    Div: (div) =>
      idOf(div) === 'refs' && hasClass(div, OWN_LIST) ? Div(listed, attr('refs', ['references'])) : undefined,
    Cite: ({ c: [citations] }) =>
      citations[0]?.citationMode.t === 'AuthorInText'
        ? joinedBy([Str(';'), SPACE], citations.map(inText))
        : bracketed(citations),
  });
}
