import type { Draft } from '../../run/draft.js';
import { texOf, tokensOfTex } from '../../sources/tex/tokens.js';
import { idOf, withAttr } from '../../tree/attributes.js';
import { Formula, Header, Plain, RawInline, SPACE } from '../../tree/build.js';
import type { Block, Document, NodeOf, RawNode } from '../../tree/nodes.js';
import { inlinesOf } from '../../tree/text.js';
import { walk, walkBody, walkDocument } from '../../tree/walk.js';
import { withLoneCaptions, withoutFirstLabel } from './floats.js';
import { LatexReader } from './reader.js';
import { fieldOfBlock } from './structure.js';

/** Puts what the TeX means in the place of these nodes. `preamble` may define macros and theorems. */
export async function withRawsRead(
  document: Document,
  raws: readonly RawNode[],
  preamble: string,
  draft: Draft,
): Promise<Document> {
  const reader = new LatexReader(draft);
  const { expander, lowering } = reader;
  reader.source = draft.job.sources[0] ?? '';
  lowering.lower(expander.learn(tokensOfTex(preamble)));
  const documents = await reader.documentsOf(raws.map(({ c }) => expander.expand(tokensOfTex(c[1]))));
  reader.report();
  const blocksOf = (raw: RawNode): Block[] | undefined => {
    const blocks = documents[raws.indexOf(raw)]?.blocks;
    return (
      blocks &&
      walk(walk(blocks, { blocks: withLoneCaptions }), {
        Header: ({ c }) => Header(Math.max(1, Math.min(6, c[0] - 2)), c[2], c[1]),
        Div: (div) => (fieldOfBlock(div) ? div.c[1] : undefined),
      })
    );
  };
  const read = walkDocument(document, {
    RawBlock: blocksOf,
    RawInline(raw) {
      const blocks = blocksOf(raw);
      const inlines = walk(blocks ?? [], { RawBlock: ({ c }) => Plain([RawInline(...c)]) });
      return blocks && [...inlinesOf(inlines), ...(/\s$/.test(raw.c[1]) && blocks.length > 0 ? [SPACE] : [])];
    },
    Math({ c: [kind, tex] }) {
      const tokens = tokensOfTex(tex);
      expander.opening = 'formula';
      return tokens.some((token) => expander.macros.has(token))
        ? Formula(texOf(expander.expand(tokens)), kind.t)
        : undefined;
    },
  });
  return withLabelsInCaptions(read);
}

/** `![A weir \label{fig:weir}](weir.png)` */
function withLabelsInCaptions(document: Document): Document {
  const labelled = <Own extends NodeOf<'Figure' | 'Table'>>(block: Own): Own | undefined => {
    const [id, caption] = withoutFirstLabel(block.c[1][1]);
    if (id === '' || idOf(block) !== '') return undefined;
    const bare = walk(block, { Span: (span) => (idOf(span) === id ? [] : undefined) });
    return withAttr({ t: bare.t, c: (bare.c as unknown[]).with(1, [null, caption]) } as Own, { id });
  };
  return walkBody(document, { Figure: labelled, Table: labelled });
}
