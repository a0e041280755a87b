import type { RstDirective } from '../../../sources/rst/parts.js';
/** What a reference leads to. */
export type SphinxTarget = {
    source: string;
    id: string;
    title?: string;
};
/** An entry of a table of contents: a page, a section of one, or another site. */
export type TocEntry = {
    title: string;
    source?: string;
    id?: string;
    url?: string;
    children: TocEntry[];
};
export type Toctree = Pick<RstDirective, 'options'> & {
    text: string;
};
interface Pages {
    sources: readonly string[];
    /** Where an absolute name starts. */
    folder: string;
    /** Without a project, pandoc gives the ids. */
    isProject: boolean;
    textOf(file: string): string | undefined;
}
export declare class SphinxIndex {
    private readonly pages;
    private readonly texts;
    private readonly included;
    private readonly byName;
    private all;
    constructor(pages: Pages);
    /** `key` is a domain and a name, as in `label tides`. A name that starts with a dot is the end of one. */
    target(key: string): SphinxTarget | undefined;
    page(name: string, from: string): SphinxTarget | undefined;
    titleOf(source: string): string | undefined;
    /** Whether it is only a part of other pages. */
    isIncluded(source: string): boolean;
    toctreesOf(source: string): Toctree[];
    /** One that names no page has neither a source nor an address. */
    entriesOf({ text, options }: Toctree, from: string): TocEntry[];
    /** What a `toctree` shows in its page: each entry with its sections and its own trees. */
    shown(tree: Toctree, from: string, depth: number, above?: readonly string[]): TocEntry[];
    private pathOf;
    private textOf;
    private targetsIn;
}
export {};
