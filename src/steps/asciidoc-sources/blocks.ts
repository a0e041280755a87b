// Makes pandoc's blocks of Asciidoctor's.

import type { AbstractBlock } from '@asciidoctor/core';
import { entryOf, toList, words } from '../../base/json.js';
import {
  attr,
  CodeBlock,
  Div,
  Figure,
  Header,
  joinedBy,
  LINE_BREAK,
  Link,
  Para,
  Picture,
  Plain,
  RawBlock,
  Str,
  wordsOf,
} from '../../tree/build.js';
import type { Block, Cell, Column, Inline, NodeOf, Row } from '../../tree/nodes.js';
import { sectionOf, titleAbove, withIdAtStart } from '../../tree/sections.js';
import { type AdocAddresses, formulaOfStem, inFolder, inlinesOfHtml, textOfHtml } from './inlines.js';

/** Asciidoctor's types say little of what each kind of block has. */
export interface AdocBlock {
  context: string;
  style: string | null;
  id: string | null;
  title: string | null;
  caption: string | null;
  level: number;
  numbered: boolean;
  sectname: string;
  text: string | null;
  contentModel: string;
  source: string;
  blocks: AdocBlock[];
  roles: string[];
  columns: AdocBlock[];
  rows: Record<'head' | 'body' | 'foot', AdocCell[][]>;
  content(): Promise<string>;
  captionedTitle(): string;
  sectnum(): string;
  getAttribute(name: string, usual?: string | null, isInherited?: boolean): string | null;
  hasOption(name: string): boolean;
}

type AdocCell = Omit<AdocBlock, 'content'> & {
  colspan?: number;
  rowspan?: number;
  innerDocument?: AdocBlock;
  content(): Promise<string[]>;
};

const NUMERALS = {
  loweralpha: 'LowerAlpha',
  upperalpha: 'UpperAlpha',
  lowerroman: 'LowerRoman',
  upperroman: 'UpperRoman',
};
const DIAGRAMS = /^(mermaid|graphviz|plantuml|ditaa)$/;

export class BlockMaker {
  constructor(
    private readonly addresses: AdocAddresses,
    /** The level of a heading with two equals signs. */
    private readonly top: number,
  ) {}

  inlines(html: string | null | undefined): Inline[] {
    return inlinesOfHtml(html, this.addresses);
  }

  /** In their order, since counters count as they are converted. */
  async all(blocks: readonly AdocBlock[]): Promise<Block[]> {
    const made: Block[] = [];
    for (const block of blocks) made.push(...(await this.one(block)));
    return made;
  }

  private async one(block: AdocBlock): Promise<Block[]> {
    const { context, id } = block;
    const { document, attributes } = block as unknown as AbstractBlock;
    document.playbackAttributes(attributes);
    if (context === 'section' || context === 'floating_title')
      return [this.heading(block), ...(await this.all(block.blocks))];
    const title = this.inlines(block.title && block.captionedTitle());
    const titled = await this.titled(block, title);
    const lead = titleAbove(/^(listing|literal)$/.test(context) ? 'code-title' : 'group-title', title);
    return withIdAtStart(id ?? '', titled ?? [...lead, ...(await this.untitled(block))]);
  }

  private heading(block: AdocBlock): Block {
    const { context, caption, numbered, level, sectname } = block;
    const isCounted =
      context === 'section' && numbered && !caption && level <= Number(block.getAttribute('sectnumlevels', '3', true));
    const title = this.inlines(isCounted ? `${block.sectnum()} ${block.title}` : block.captionedTitle());
    const classes = [
      ...(context === 'section' ? [] : ['unlisted']),
      ...(sectname === 'part' ? ['part'] : []),
      ...(isCounted || caption || context !== 'section' ? ['unnumbered'] : []),
    ];
    return Header(Math.min(6, Math.max(1, this.top + level - 1)), title, attr(block.id ?? '', classes));
  }

  private urlOf(block: AdocBlock): string {
    return this.addresses.picture(
      inFolder(block.getAttribute('imagesdir', '', true), block.getAttribute('target') ?? ''),
    );
  }

  private async content(block: AdocBlock): Promise<Block[]> {
    return block.contentModel === 'compound' ? this.all(block.blocks) : [Para(this.inlines(await block.content()))];
  }

  /** The blocks that have a place of their own for a title. */
  private async titled(block: AdocBlock, title: Inline[]): Promise<Block[] | undefined> {
    const { context } = block;
    const plain = this.inlines(block.title);
    if (context === 'admonition')
      return sectionOf([block.getAttribute('name') ?? 'note'], title, await this.content(block));
    if (context === 'sidebar' || (context === 'example' && block.hasOption('collapsible')))
      return title.length > 0
        ? sectionOf(['note'], title, await this.content(block))
        : [{ t: 'BlockQuote', c: await this.content(block) }];
    if (context === 'table') return [await this.table(block, plain)];
    if (context !== 'image') return undefined;
    const [alt, width, link] = ['alt', 'width', 'link'].map((name) => block.getAttribute(name) ?? undefined);
    const url = this.urlOf(block);
    const picture = Picture(wordsOf(textOfHtml(alt ?? '')), url, attr('', [], { width }));
    const shown = link ? Link([picture], link === 'self' ? url : link) : picture;
    return [block.title ? Figure([Plain([shown])], plain) : Para([shown])];
  }

  private async untitled(block: AdocBlock): Promise<Block[]> {
    const { context, style, roles } = block;
    switch (context) {
      case 'listing':
      case 'literal': {
        const language =
          (DIAGRAMS.test(style ?? '') ? style : style === 'source' && block.getAttribute('language')) || '';
        const isNumbered = block.hasOption('linenums') || block.getAttribute('linenums') !== null;
        return [
          CodeBlock(
            textOfHtml(await block.content()),
            attr('', words(`${language} ${isNumbered ? 'numberLines' : ''}`)),
          ),
        ];
      }
      case 'ulist':
        return [{ t: 'BulletList', c: await this.items(block.blocks) }];
      case 'olist':
      case 'colist': {
        const numerals = entryOf(NUMERALS, style ?? '') ?? 'Decimal';
        const numbers = [
          Number(block.getAttribute('start', '1')),
          { t: numerals },
          { t: context === 'colist' ? 'TwoParens' : 'Period' },
        ];
        return [{ t: 'OrderedList', c: [numbers, await this.items(block.blocks)] } as Block];
      }
      case 'dlist': {
        const entries: NodeOf<'DefinitionList'>['c'] = [];
        for (const [terms, item] of block.blocks as unknown as [AdocBlock[], AdocBlock | null][])
          entries.push([
            joinedBy(
              [LINE_BREAK],
              terms.map(({ text }) => this.inlines(text)),
            ),
            await this.items(toList(item)),
          ]);
        return [{ t: 'DefinitionList', c: entries }];
      }
      case 'quote':
      case 'verse': {
        const credit = ['attribution', 'citetitle'].flatMap((name) => block.getAttribute(name) ?? []).join(', ');
        const lines = async (): Promise<Block[]> => [
          Para(this.inlines((await block.content()).replaceAll('\n', '<br>'))),
        ];
        return [
          {
            t: 'BlockQuote',
            c: [
              ...(await (context === 'verse' ? lines() : this.content(block))),
              ...(credit ? [Para(this.inlines(`— ${credit}`))] : []),
            ],
          },
        ];
      }
      case 'stem':
        return [Para([formulaOfStem(block.source, style, 'DisplayMath')])];
      case 'pass':
        return [RawBlock('html', await block.content())];
      case 'thematic_break':
        return [{ t: 'HorizontalRule' }];
      case 'page_break':
        return [RawBlock('latex', '\\newpage')];
      case 'video':
      case 'audio': {
        const host = entryOf(
          { youtube: 'https://www.youtube.com/watch?v=', vimeo: 'https://vimeo.com/' },
          block.getAttribute('poster') ?? '',
        );
        const url = host ? host + block.getAttribute('target') : this.urlOf(block);
        return [Para([Link([Str(url)], url)])];
      }
      case 'toc':
        return [];
      default: {
        const align = /text-(center|right)/.exec(roles.join())?.[1];
        const classes = [...(context === 'example' ? [context] : []), ...roles];
        return classes.length > 0
          ? [Div(await this.content(block), attr('', classes, { align }))]
          : this.content(block);
      }
    }
  }

  private async items(items: readonly AdocBlock[]): Promise<Block[][]> {
    const made: Block[][] = [];
    for (const item of items) {
      const box = item.getAttribute('checkbox') === null ? '' : item.getAttribute('checked') === null ? '☐ ' : '☒ ';
      const text = this.inlines(box + (item.text ?? ''));
      const isTight = item.blocks.every(({ context }) => context.endsWith('list'));
      made.push(
        withIdAtStart(item.id ?? '', [
          ...(text.length > 0 ? [(isTight ? Plain : Para)(text)] : []),
          ...(await this.all(item.blocks)),
        ]),
      );
    }
    return made;
  }

  private async table(table: AdocBlock, caption: Inline[]): Promise<Block> {
    const alignOf = (node: Pick<AdocBlock, 'getAttribute'>): { t: string } => ({
      t: entryOf({ center: 'AlignCenter', right: 'AlignRight' }, node.getAttribute('halign') ?? '') ?? 'AlignDefault',
    });
    const blocksOf = async (cell: AdocCell): Promise<Block[]> => {
      if (cell.innerDocument) return this.all(cell.innerDocument.blocks);
      if (cell.style === 'literal') return [CodeBlock(textOfHtml(cell.text ?? ''))];
      const texts = (await cell.content()).map((html) =>
        this.inlines(cell.style === 'header' ? `<strong>${html}</strong>` : html),
      );
      return texts.map(texts.length > 1 ? Para : Plain);
    };
    const rowsOf = async (part: 'head' | 'body' | 'foot'): Promise<Row[]> => {
      const rows: Row[] = [];
      for (const row of table.rows[part]) {
        const cells: Cell[] = [];
        for (const cell of row)
          cells.push([
            attr(),
            alignOf(cell),
            cell.rowspan ?? 1,
            cell.colspan ?? 1,
            part === 'head' ? [Plain(this.inlines(cell.text))] : await blocksOf(cell),
          ]);
        rows.push([attr(), cells]);
      }
      return rows;
    };
    const widths = table.columns.map((column) => Number(column.getAttribute('colpcwidth')) / 100);
    const areEqual = widths.every((width) => Math.abs(width - (widths[0] ?? 0)) < 0.001);
    const columns = table.columns.map(
      (column, at): Column => [alignOf(column), areEqual ? { t: 'ColWidthDefault' } : { t: 'ColWidth', c: widths[at] }],
    );
    const [head, body, foot] = [await rowsOf('head'), await rowsOf('body'), await rowsOf('foot')];
    return {
      t: 'Table',
      c: [
        attr(),
        [null, caption.length > 0 ? [Plain(caption)] : []],
        columns,
        [attr(), head],
        [[attr(), 0, [], body]],
        [attr(), foot],
      ],
    };
  }
}
