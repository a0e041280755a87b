export type Attr = [id: string, classes: string[], attributes: [name: string, value: string][]];
type Target = [url: string, title: string];
type Caption = [short: Inline[] | null, long: Block[]];
type Choice<Name extends string = string> = {
    t: Name;
};
export interface Citation {
    citationId: string;
    citationPrefix: Inline[];
    citationSuffix: Inline[];
    citationMode: Choice<'AuthorInText' | 'SuppressAuthor' | 'NormalCitation'>;
}
export type Cell = [attr: Attr, align: Choice, rows: number, columns: number, content: Block[]];
export type Row = [attr: Attr, cells: Cell[]];
export type Column = [align: Choice, width: {
    t: 'ColWidth' | 'ColWidthDefault';
    c?: number;
}];
type Rows = [attr: Attr, rows: Row[]];
type Body = [attr: Attr, headColumns: number, head: Row[], body: Row[]];
type Emphasis = {
    t: 'Emph' | 'Underline' | 'Strong' | 'Strikeout' | 'Superscript' | 'Subscript' | 'SmallCaps';
    c: Inline[];
};
interface InlineContents {
    Str: string;
    Quoted: [kind: Choice<'SingleQuote' | 'DoubleQuote'>, content: Inline[]];
    Cite: [citations: Citation[], content: Inline[]];
    Code: [attr: Attr, text: string];
    Math: [kind: Choice<'DisplayMath' | 'InlineMath'>, tex: string];
    RawInline: [format: string, text: string];
    Link: [attr: Attr, content: Inline[], target: Target];
    Image: [attr: Attr, description: Inline[], target: Target];
    Note: Block[];
    Span: [attr: Attr, content: Inline[]];
}
interface BlockContents {
    Plain: Inline[];
    Para: Inline[];
    LineBlock: Inline[][];
    CodeBlock: [attr: Attr, text: string];
    RawBlock: [format: string, text: string];
    BlockQuote: Block[];
    OrderedList: [numbers: [start: number, style: Choice, delimiter: Choice], items: Block[][]];
    BulletList: Block[][];
    DefinitionList: [term: Inline[], definitions: Block[][]][];
    Header: [level: number, attr: Attr, content: Inline[]];
    Table: [attr: Attr, caption: Caption, columns: Column[], head: Rows, bodies: Body[], foot: Rows];
    Figure: [attr: Attr, caption: Caption, content: Block[]];
    Div: [attr: Attr, content: Block[]];
}
interface MetaContents {
    MetaMap: Meta;
    MetaList: MetaValue[];
    MetaBool: boolean;
    MetaString: string;
    MetaInlines: Inline[];
    MetaBlocks: Block[];
}
type Tagged<Contents> = {
    [Tag in keyof Contents]: {
        t: Tag;
        c: Contents[Tag];
    };
}[keyof Contents];
export type Inline = Tagged<InlineContents> | Emphasis | {
    t: 'Space';
} | {
    t: 'SoftBreak';
} | {
    t: 'LineBreak';
};
export type Block = Tagged<BlockContents> | {
    t: 'HorizontalRule';
};
export type MetaValue = Tagged<MetaContents>;
export type Meta = {
    readonly [field: string]: MetaValue | undefined;
};
export type TreeNode = Inline | Block;
export type Tag = TreeNode['t'];
export type NodeOf<Name extends Tag> = Extract<TreeNode, {
    t: Name;
}>;
export type RawNode = NodeOf<'RawInline' | 'RawBlock'>;
/** A file in pandoc's media bag. */
export interface Medium {
    type: string;
    bytes: Uint8Array;
}
export interface Document {
    meta: Meta;
    blocks: Block[];
    /** The files that came inside a source or from a filter, by the address that the document gives each. */
    media: ReadonlyMap<string, Medium>;
}
export {};
