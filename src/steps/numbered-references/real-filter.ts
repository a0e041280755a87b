// Where pandoc-crossref itself does the numbering.

import { countOneMore } from '../../base/collections.js';
import { escapeRegExp } from '../../base/escape.js';
import { referenceIn } from '../../resources/math/equations.js';
import type { Draft } from '../../run/draft.js';
import { locate } from '../../run/locate.js';
import { RawBlock, Str } from '../../tree/build.js';
import type { Document, Inline } from '../../tree/nodes.js';
import { rawTexOf } from '../../tree/text.js';
import { walkDocument } from '../../tree/walk.js';
import { labelMeantBy } from './citing.js';

/** It knows no `\ref`, and LaTeX alone would resolve that. */
export function withReferencesAsCitations(document: Document): Document {
  return walkDocument(document, {
    RawInline(raw) {
      const { label: citationId = '', isBracketed } = referenceIn(rawTexOf(raw)) ?? {};
      if (!labelMeantBy(citationId)) return undefined;
      const rest = { citationPrefix: [], citationSuffix: [], citationNoteNum: 0, citationHash: 0 };
      const cite: Inline = { t: 'Cite', c: [[{ citationId, citationMode: { t: 'SuppressAuthor' }, ...rest }], []] };
      return isBracketed ? [Str('('), cite, Str(')')] : cite;
    },
  });
}

export function afterRealFilter(document: Document, draft: Draft): Document | undefined {
  draft.afterWriting(() => {
    const seen = new Map<string, number>();
    draft.printed = draft.printed.replace(/^Undefined cross-reference: (.*)\r?\n?/gm, (_, label: string) => {
      const message = `@${label} refers to no label of this document. Put {#${label}} after what it means.`;
      const find = new RegExp(`[@{]${escapeRegExp(label)}(?![\\w-])`, 'i');
      draft.report('warning', 'unknown-label', message, locate(draft, { find, nth: countOneMore(seen, label) }));
      return '';
    });
  });
  // Its numbers are part of the captions, and Typst would add its own.
  const rule = RawBlock('typst', '#set figure(numbering: none)\n');
  return draft.job.writer === 'typst' ? { ...document, blocks: [rule, ...document.blocks] } : undefined;
}
