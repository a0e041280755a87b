import type { Disk } from '../base/disk.js';
import type { GeneratorName } from '../formats/generator-names.js';
import { type Includes } from './generators.js';
import { type NavFile } from './navigation.js';
/** One output, and what it is made of. */
interface Page {
    sources: string[];
    target: string;
    format: string;
    output: string;
    hasOwnFormats?: true;
}
/** The options that the answers depend on. */
export interface Choices {
    generator?: GeneratorName;
    encoding?: string;
}
/** Whose syntax a source is in. It holds only what can change a page, since the cache keeps it with each. */
export interface Generator {
    name: GeneratorName;
    /** The settings that show it, and the top of its project. One that the option names may have neither. */
    file?: string;
    top?: string;
    includes?: Includes;
    hasMacros?: boolean;
}
/** What a generator's settings say of the whole. */
export interface About {
    name?: string;
    language?: string;
    /** A path from `folder`, which is that of the pages. */
    logo?: string;
    folder?: string;
    file?: string;
}
/** What is known of the sources before any is read. Paths start from the working directory. It reads each file once. */
export declare class Project<Own extends Page = Page> {
    private readonly cwd;
    private readonly disk;
    private readonly known;
    private readonly bySource;
    private readonly byOutput;
    constructor(cwd: string, disk: Disk);
    /** Absolute. */
    get filesRead(): string[];
    /** The plan adds them, since it needs the order to make them. */
    addPages(pages: readonly Own[]): void;
    /** Of all targets and shards. */
    pagesOf(source: string): readonly Own[];
    /**
     * Where a link to a source leads: to its page in the same target, else in another of the same format. Where one of the
     * two was given formats of its own, any page is better than none.
     */
    pageOf(source: string, from: Page): Own | undefined;
    pageAt(output: string): Own | undefined;
    generatorOf(source: string, choices: Choices): Generator;
    about(source: string, choices: Choices): About;
    navigation(file: string, choices: Choices): NavFile;
    /** The file that orders these sources, which lie below `root`, and whether it is worth a page itself. */
    navFileFor(root: string, sources: readonly string[], choices: Choices): {
        file: string;
        isPage: boolean;
    } | undefined;
    /** The nearest settings above a source count, unless it lies outside the folder of their pages. */
    private find;
    private shownIn;
    private settings;
    /** A folder and those above it, as far as they may be read. */
    private foldersFrom;
    /** By the listing, so that `_Sidebar.md` is not `_sidebar.md` on any system. */
    private readonly isThere;
    private namesIn;
    private absolute;
    private once;
}
export {};
