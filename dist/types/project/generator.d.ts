import type { Json, JsonObject } from '../base/json.js';
import type { ComponentPage, Components } from '../sources/components/shapes.js';
import type { TextEdit } from '../sources/edited-text.js';
import type { MarkdownOutline } from '../sources/markdown/outline.js';
import type { NavEntry } from './navigation.js';
import type { SettingsFile } from './settings-file.js';
/** A file in the folder of pages. */
export interface PageFile {
    /** From the working directory. */
    source: string;
    /** From the folder of pages, and the same without its extension. */
    name: string;
    stem: string;
    /** Its front matter. */
    fields: JsonObject;
}
/** One project, for its generator to look at. Paths start from its `top`, unless they are sources. */
export interface ProjectView {
    /** The file or folder that shows the generator. */
    readonly mark: string;
    readonly settings: Json;
    /** The folder of its pages. */
    readonly folder: string;
    readonly pages: readonly PageFile[];
    /** The first of these files that there is. */
    read(...files: string[]): (SettingsFile & {
        file: string;
    }) | undefined;
    namesIn(folder: string): string[];
    /** A path from the top, as one from the working directory. */
    inTop(name: string): string;
    /** The text of a file, from the working directory. */
    textOf(file: string): string | undefined;
    /** The source that a path from the folder of pages or an address of the site stands for. */
    sourceOf(name: string): string | undefined;
    /** The pages below a folder of pages, ordered and labelled by their front matter. */
    entriesIn(folder: string): NavEntry[];
}
/** Paths start from the folder of the settings. */
interface Includes {
    /** Where included files are sought. */
    folders: string[];
    /** The names of the files that every page ends with. */
    appended: string[];
}
/** The settings that change how a page is read. */
export interface Dialect {
    includes?: Includes;
    /** Whether a plugin runs Jinja in its pages. */
    hasMacros?: boolean;
    hasDocstrings?: true;
    /** For each language, how a line of code starts that is not shown. */
    hiddenLines?: Record<string, string>;
}
/** What a project says of itself. Paths start from the folder of pages. */
export type Facts = Partial<Record<'name' | 'subtitle' | 'version' | 'date' | 'language' | 'repository', string>> & {
    authors?: string[];
    logo?: string;
    cover?: string;
    bibliography?: string[];
    csl?: string;
    /** Set where the project is a book, whose navigation lists all of it: what the generator gives numbers to. */
    numbers?: 'pages' | 'headings' | 'none';
};
export interface GeneratorSpec {
    /** The files or folders that show it, from the top of its project. */
    files: readonly string[];
    /** For a file whose name other tools use too. */
    confirms?(settings: {
        text: string;
    }, file: string): boolean;
    /** Its settings, where they are not all of the file that shows it. */
    settingsOf?(own: Json, project: Pick<ProjectView, 'read' | 'mark'>): Json | undefined;
    /** The folder of its pages, where that is not the top. */
    folder?(project: Pick<ProjectView, 'settings' | 'mark' | 'namesIn'>): string;
    /** A wider folder, from that of the settings, whose files are in its syntax too: a blog, or other languages. */
    readsAll?: string;
    /** The extensions of its pages, where they are not Markdown. */
    pageTypes?(settings: Json): string[];
    /** Set where notebooks are pages too. */
    hasNotebooks?: true;
    about?(project: ProjectView): Facts;
    dialect?(settings: Json): Dialect;
    /** Whether a file is only a part of pages, or is there for the generator alone. */
    isPart?(page: PageFile, project: ProjectView): boolean;
    /** Why a page is not meant to be published, if so. It ends the sentence "It was left out, since …". */
    whyUnpublished?(page: PageFile, project: ProjectView): string | false;
    /** Set where a page with no title of its own is headed by its name. */
    headsPages?: true;
    /** The file that orders the pages, or the order itself, where that is not the folders'. */
    navigation?(project: ProjectView): string | NavEntry[] | undefined;
    /** The label and the place of a folder of pages, in the form of front matter. */
    fieldsOfFolder?(folder: string, project: ProjectView): JsonObject;
    /** A page's address from the site's top. One that ends in `/` is a folder. */
    routeOf?(page: PageFile, project: ProjectView): string;
    /** The path that the site is served below, which links may start with. */
    base?(settings: Json): string | undefined;
    /** Old addresses, each with an address or a page's name that it leads to. */
    redirects?(project: ProjectView): [from: string, to: string][];
    /** Set where a link may name a file anywhere in the project by the end of its path. */
    findsByName?: true;
    /** The folders whose files are served as they are. */
    staticFolders?(settings: Json): string[];
    /** What a page's template code may name. */
    variables?(project: ProjectView): JsonObject;
    /** The fields that a page takes from others, which its template code may name too. */
    inherited?(page: PageFile, project: ProjectView): JsonObject;
    components?: Components;
    /** Turns its other marks into Markdown, once the components are gone. */
    marks?(outline: MarkdownOutline, page: ComponentPage): TextEdit[];
}
export declare const endings: (stem: string, ...extensions: string[]) => string[];
export declare const yamlFiles: (stem: string) => string[];
export declare const dataFiles: (stem: string) => string[];
export declare const scriptFiles: (stem: string) => string[];
/** `guide/` for `guide/index`, and `guide/tides/` for `guide/tides`. */
export declare const asFolderRoute: (stem: string) => string;
/** `owner/name` stands for a repository on GitHub. */
export declare const repositoryUrlOf: (given: string | undefined) => string | undefined;
/** Whether a pattern has this file, or a folder that it is in. */
export declare const isAtOrBelow: (name: string, pattern: string) => boolean;
export declare const hasUnderscore: ({ name }: PageFile) => boolean;
export declare const isMarkedDraft: ({ fields }: PageFile) => string | false;
/** The redirects that these fields of front matter ask for. */
export declare const aliasesIn: ({ pages }: ProjectView, field: string) => [string, string][];
export {};
