import { toList } from '../../base/json.js';
import { preambleOf } from '../../resources/diagram-preamble.js';
import { isGraph, isMermaid } from '../../resources/diagrams/kinds.js';
import { isEquation } from '../../resources/math/equations.js';
import { parseEach } from '../../run/shared-readings.js';
import { attributeOf, hasClass, idOf, withAttr } from '../../tree/attributes.js';
import { attr, Div, Figure, Para, Plain, RawBlock, RawInline, wordsOf } from '../../tree/build.js';
import { sourceAt } from '../../tree/chapters.js';
import type { Block, Inline, NodeOf } from '../../tree/nodes.js';
import { inlinesOf, isText, rawTexOf, stringify, type TextBlock } from '../../tree/text.js';
import { collect, withInnerBlocks } from '../../tree/walk.js';
import { numberedFigure, numberedListing, numberedTable } from './captions.js';
import { Formulas } from './formulas.js';
import type { Numbering } from './numbering.js';
import { asUnnumbered, numberedSection, numberedTitle } from './sections.js';
import { numberedSubfigures } from './subfigures.js';
import { labelOfId } from './targets.js';
import { bindLabels, isStatement, numberedItems, numberedStatement } from './tex-references.js';

const isDiagram = (code: NodeOf<'CodeBlock'>): boolean => isMermaid(code) || isGraph(code);

function captionOf(code: NodeOf<'CodeBlock'>): string | undefined {
  const given = attributeOf(code, 'caption') ?? attributeOf(code, 'fig-cap');
  return given ?? (isDiagram(code) ? preambleOf(code.c[1]).title : undefined);
}

/** Goes through the blocks in order, and numbers what can be referred to. `spared` is a heading that gets no number. */
export async function numberedBlocks(numbering: Numbering, all: Block[], spared?: Block): Promise<Block[]> {
  const { variables, targets, title } = numbering;
  const formulas = new Formulas(numbering);
  const written = collect(all, 'CodeBlock').flatMap((code) => (idOf(code).includes('lst:') && captionOf(code)) || []);
  const captions = await parseEach(numbering.draft, written, 'markdown');

  function ofDiv(div: NodeOf<'Div'>): Block[] | undefined {
    const [kind, content] = [labelOfId(idOf(div)).slice(0, 4), div.c[1]];
    const [first, last] = [content[0], content.at(-1)];
    if (isStatement(div)) return [numberedStatement(numbering, div, inOrder)];
    if (hasClass(div, 'subequations')) {
      targets.parent = { ...targets.add('eq', idOf(div)), letters: 0 };
      const made = Div(inOrder(content), div.c[0]);
      targets.parent = undefined;
      return [made];
    }
    if (kind === 'tbl:' && first === last && first?.t === 'Table') return numberedTable(numbering, first, div);
    if (kind === 'fig:' && first === last && first?.t === 'Figure') return numberedFigure(numbering, first, div);
    const pictures = collect(toList(first), 'Image');
    if (
      kind === 'fig:' &&
      content.length === 2 &&
      pictures.length === 1 &&
      isText(last) &&
      (first?.t === 'Figure' || (isText(first) && first.c.length === 1))
    )
      return numberedFigure(numbering, Figure(first.t === 'Figure' ? first.c[2] : [Plain(first.c)], last.c), div);
    if ((kind === 'fig:' || hasClass(div, 'subfigures')) && content.length > 1 && isText(last))
      return numberedSubfigures(numbering, div, last.c);
    const isListing = kind === 'lst:' && content.length === 2 && isText(first) && last?.t === 'CodeBlock';
    return isListing ? numberedListing(numbering, last, first.c, div) : undefined;
  }

  function ofCode(code: NodeOf<'CodeBlock'>): Block[] | undefined {
    const caption = captionOf(code);
    if (idOf(code).includes('lst:') && caption)
      return numberedListing(numbering, code, inlinesOf(captions.get(caption) ?? []));
    // A diagram is a figure, whoever draws it later.
    if (!labelOfId(idOf(code)).startsWith('fig:') && !(caption && isDiagram(code))) return undefined;
    const bare = withAttr(code, { id: '', attributes: { caption: undefined, 'fig-cap': undefined } });
    return numberedFigure(numbering, Figure([bare], wordsOf(caption ?? ''), attr(idOf(code), ['diagram'])));
  }

  function ofBlock(block: Block): Block[] {
    if (block === title) return [numberedTitle(numbering, title)];
    if (block.t === 'Header') return numberedSection(numbering, block === spared ? asUnnumbered(block) : block);
    targets.source = sourceAt(block) ?? targets.source;
    const divided = block.t === 'RawBlock' && withoutDivisions(numbering, block);
    if (divided) return divided;
    if (!numbering.numbersCaptions) return [block.t === 'Figure' ? block : withInnerBlocks(block, inOrder)];
    if (block.t === 'OrderedList') return [numberedItems(numbering, block, inOrder)];
    if (block.t === 'Figure') {
      const made = numberedFigure(numbering, block);
      targets.within(targets.all.at(-1), () => bindLabels(numbering, collect([block], 'Span')));
      return made;
    }
    if (block.t === 'RawBlock') {
      const formula = !numbering.isLatex && isEquation(rawTexOf(block));
      if (!formula) formulas.environment(block);
      return formula ? formulas.paragraph(Para([RawInline(...block.c)]) as TextBlock) : [block];
    }
    const whole = block.t === 'Div' ? ofDiv(block) : block.t === 'CodeBlock' ? ofCode(block) : undefined;
    if (whole) return whole;
    if (isText(block) && numbering.askedFor.size > 0) bindLabels(numbering, block.c);
    if (isText(block)) return formulas.paragraph(withInnerBlocks(block, inOrder) as TextBlock);
    return (block.t === 'Table' ? numberedTable(numbering, block) : [block]).map((one) =>
      withInnerBlocks(one, inOrder),
    );
  }

  function inOrder(blocks: Block[]): Block[] {
    const made: Block[][] = [];
    for (let index = 0; index < blocks.length; index++) {
      const pair = variables.isOn('codeBlockCaptions') ? blocks.slice(index, index + 2) : [];
      const code = pair.find((one) => one.t === 'CodeBlock');
      const written = code && pair.map(listingCaptionIn).find(Boolean);
      const isLabelled = code && `${idOf(code)}${stringify(written ?? [])}`.includes('lst:');
      const caption = isLabelled || !numbering.standsIn ? written : undefined;
      made.push(code && caption ? numberedListing(numbering, code, caption) : ofBlock(blocks[index] as Block));
      if (caption) index++;
    }
    return made.flat();
  }

  return inOrder(all);
}

export const DIVISION_COMMAND = /\\(appendix|frontmatter|mainmatter|backmatter)\b/g;

/** Obeys the commands that divide a book. Only LaTeX needs them afterwards. */
function withoutDivisions(numbering: Numbering, raw: NodeOf<'RawBlock'>): Block[] | undefined {
  const tex = rawTexOf(raw) ?? '';
  const commands = [...tex.matchAll(DIVISION_COMMAND)];
  for (const [, name] of commands) {
    if (name === 'appendix') numbering.targets.startAppendix();
    numbering.isOutsideMain = name === 'frontmatter' || name === 'backmatter';
  }
  const rest = numbering.isLatex ? tex : tex.replace(DIVISION_COMMAND, '').trim();
  return commands.length === 0 ? undefined : rest ? [RawBlock(raw.c[0], rest)] : [];
}

/** What follows "Listing:" or ":" in the paragraph beside some code. */
function listingCaptionIn(block: Block): Inline[] | undefined {
  return isText(block) && block.c[0]?.t === 'Str' && /^(Listing)?:$/.test(block.c[0].c) ? block.c.slice(2) : undefined;
}
