import type { Disk } from '../base/disk.js';
import type { Json } from '../base/json.js';
import type { GeneratorName } from '../formats/generator-names.js';
import { Docs } from './docs.js';
import type { ProgramParsers } from './files.js';
import { ProjectFiles } from './files.js';
import type { Dialect, Facts } from './generator.js';
import { type NavFile } from './navigation.js';
import { type Question } from './questions.js';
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
export interface Generator extends Dialect {
    name: GeneratorName;
    /** The settings that show it, and the top of its project. One that the option names may have neither. */
    file?: string;
    top?: string;
    folder?: string;
}
/** What a generator's settings say of the whole, with the folder of its pages and the file that says it. */
export type About = Facts & {
    folder?: string;
    file?: string;
};
/** What is known of the sources before any is read. Paths start from the working directory. It reads each file once. */
export declare class Project<Own extends Page = Page> {
    private readonly cwd;
    private readonly disk;
    private readonly skipped;
    private readonly parsers?;
    private readonly known;
    private readonly bySource;
    /** For the sources whose outputs have moved or gone since the project is known: where they were, without an extension. */
    readonly formerPages: Map<string, string>;
    private readonly byOutput;
    constructor(cwd: string, disk: Disk, skipped?: readonly string[], parsers?: ProgramParsers | undefined);
    /** Absolute. */
    get filesRead(): string[];
    get lacksScriptParser(): boolean;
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
    /** What a page asks of its project. The cache asks again. */
    answer(question: Question, source: string, about: string, choices: Choices & {
        nav?: string;
    }): Json;
    /** `file` is one that a job has as its `nav`. */
    navigation(file: string, choices: Choices): NavFile;
    /** The order that a generator's settings or the front matter give, by a name that `navigation` knows. */
    workedOutNavFor(root: string, sources: readonly string[], choices: Choices): string | undefined;
    /** The project at the top of the working directory, or else the largest a little below it. */
    mainDocs(choices: Choices): Docs | undefined;
    /** The file that orders these sources, which lie below `root`, and whether it is worth a page itself. */
    navFileFor(root: string, sources: readonly string[], choices: Choices): {
        file: string;
        isPage: boolean;
    } | undefined;
    /** The nearest settings above a source count, unless it lies outside the folder of their pages. */
    docsOf(source: string, choices: Choices): Docs | undefined;
    filesFor({ encoding }: Choices): ProjectFiles;
    private shownIn;
    private once;
}
export {};
